/* An open project's file and its draft. */
#include "app/draft.h"
#include "formats/project/project-file.h"
#include "support/edits.h"
#include "support/fixtures.h"

#include <glib/gstdio.h>

static char *folder;

static char *
write_file (const char *name, const char *contents, gssize length)
{
  char *path = g_build_filename (folder, name, NULL);

  g_assert_true (g_file_set_contents (path, contents, length, NULL));
  return path;
}

static void
test_a_changed_file_is_not_overwritten (void)
{
  g_autofree char *example = gs_test_read_text ("cases/example.greensplit");
  g_autofree char *path = write_file ("a.greensplit", example, -1);
  g_auto (GsOrigin) origin = { 0 };
  g_autoptr (GError) error = NULL;
  g_autoptr (GsSnapshot) snapshot = gs_snapshot_new (gs_origin_load (&origin, path, NULL));

  g_free (write_file ("a.greensplit", example, -1));
  g_assert_false (gs_origin_has_changed (&origin));
  g_assert_nonnull (gs_snapshot_solve (snapshot, 0, NULL, NULL));
  g_assert_true (gs_origin_save (&origin, snapshot, NULL));
  g_assert_false (gs_origin_has_changed (&origin));

  g_autoptr (GsProject) saved = gs_project_load (path, GS_READ_SOLVABLE, NULL);
  g_autofree char *after = NULL;

  g_assert_true (gs_project_has_current_plan (saved, 0));
  g_free (write_file ("a.greensplit", "theirs", -1));
  g_assert_false (gs_origin_save (&origin, snapshot, &error));
  g_assert_error (error, G_IO_ERROR, G_IO_ERROR_WRONG_ETAG);
  g_assert_true (g_file_get_contents (path, &after, NULL, NULL));
  g_assert_cmpstr (after, ==, "theirs");
  g_unlink (path);
  g_assert_false (gs_origin_has_changed (&origin));
}

static GsFileKind
kind_of (const char *name, const char *contents, gssize length)
{
  g_autofree char *path = write_file (name, contents, length);
  GsFileKind kind = gs_file_guess_kind (path);

  g_unlink (path);
  return kind;
}

static void
test_a_file_is_known_by_its_content (void)
{
  const char *project = "<?xml version=\"1.0\"?>\n<greensplit version=\"1\">";
  gsize length = 0;
  g_autofree char *utf16 = g_convert (project, -1, "UTF-16", "UTF-8", NULL, &length, NULL);

  g_assert_cmpint (kind_of ("a.csv", project, -1), ==, GS_FILE_PROJECT);
  g_assert_cmpint (kind_of ("a.txt", utf16, (gssize) length), ==, GS_FILE_PROJECT);
  g_assert_cmpint (kind_of ("a.greensplit", "", -1), ==, GS_FILE_PROJECT);
  g_assert_cmpint (kind_of ("a.csv", "[Network]\nNetwork Settings\nRECORDNAME,DATA\nUTDFVERSION,8\n", -1), ==,
                   GS_FILE_UTDF);
  g_assert_cmpint (kind_of ("a.csv", "Time,NBL,NBT\n07:00,1,2\n", -1), ==, GS_FILE_COUNT);
}

static void
test_a_suggested_name_stays_in_its_folder (void)
{
  g_autoptr (GsProject) project = gs_test_example ();

  gs_text_set (project->intersection.name, "../US 60/SR 87: \"ramp\" ");

  g_autofree char *stem = gs_origin_suggest_stem (&(GsOrigin){ 0 }, project);

  g_assert_cmpstr (stem, ==, "-US 60-SR 87- -ramp-");
}

static void
test_a_draft_is_offered_once_its_owner_is_gone (void)
{
  g_autoptr (GsSnapshot) snapshot = gs_snapshot_new (gs_test_example ());
  g_auto (GsOrigin) origin = { .path = g_strdup ("/signals/caf\xe9.greensplit"),
                               .checksum = g_strdup ("abc") };
  g_auto (GsOrigin) recovered_origin = { 0 };
  GsDraft *draft = gs_draft_new ();

  gs_draft_keep (draft, snapshot, &origin);
  gs_draft_free (draft);
  draft = gs_draft_claim_orphan ();
  g_assert_nonnull (draft);
  g_assert_null (gs_draft_claim_orphan ());

  g_autoptr (GsProject) recovered = gs_draft_load (draft, &recovered_origin, NULL);

  g_assert_cmpfloat (gs_project_scenario (recovered, 0)->flows[GS_SBT].volume_vph, ==, 1200);
  g_assert_cmpstr (recovered_origin.path, ==, origin.path);
  g_assert_cmpstr (recovered_origin.checksum, ==, "abc");
  gs_draft_discard (draft);
  gs_draft_free (draft);
  g_assert_null (gs_draft_claim_orphan ());
}

int
main (int argc, char **argv)
{
  folder = g_dir_make_tmp ("greensplit-XXXXXX", NULL);
  g_setenv ("XDG_STATE_HOME", folder, TRUE);
  gs_test_init (&argc, &argv);
  g_test_add_func ("/files/a-changed-file-is-not-overwritten", test_a_changed_file_is_not_overwritten);
  g_test_add_func ("/files/a-file-is-known-by-its-content", test_a_file_is_known_by_its_content);
  g_test_add_func ("/files/a-suggested-name-stays-in-its-folder", test_a_suggested_name_stays_in_its_folder);
  g_test_add_func ("/files/a-draft-is-offered-once-its-owner-is-gone",
                   test_a_draft_is_offered_once_its_owner_is_gone);

  int status = g_test_run ();
  g_autofree char *own = g_build_filename (folder, "greensplit", NULL);
  g_autofree char *drafts = g_build_filename (own, "drafts", NULL);

  g_rmdir (drafts);
  g_rmdir (own);
  g_rmdir (folder);
  g_free (folder);
  return status;
}
