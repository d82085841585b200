/* An open project's file. */
#include "app/origin.h"

#include "formats/file-io.h"
#include "formats/project/project-file.h"
#include "formats/utdf/utdf.h"

#include <glib/gi18n.h>
#include <string.h>

#define HEAD_BYTES 4096

/* Leaves room for an extension within 255 bytes, at up to four bytes a character. */
#define MAX_NAME_CHARACTERS 60

void
gs_origin_clear (GsOrigin *origin)
{
  g_clear_pointer (&origin->path, g_free);
  g_clear_pointer (&origin->checksum, g_free);
  g_clear_pointer (&origin->save_name, g_free);
}

GsOrigin
gs_origin_copy (const GsOrigin *origin)
{
  return (GsOrigin){ g_strdup (origin->path), g_strdup (origin->checksum), g_strdup (origin->save_name) };
}

GsProject *
gs_origin_load (GsOrigin *origin, const char *path, GError **error)
{
  g_autoptr (GBytes) xml = gs_file_read (path, GS_MAX_PROJECT_BYTES, error);
  g_autofree char *name = g_filename_display_basename (path);
  GsProject *project = xml != NULL ? gs_project_parse (xml, name, GS_READ_WITH_PROBLEMS, error) : NULL;

  if (project != NULL)
    {
      origin->path = g_strdup (path);
      origin->checksum = g_compute_checksum_for_bytes (G_CHECKSUM_SHA256, xml);
    }
  return project;
}

/* Contents, not times: a touched file is no conflict, and two writes in one clock tick still are. */
gboolean
gs_origin_has_changed (const GsOrigin *origin)
{
  if (origin->checksum == NULL || !g_file_test (origin->path, G_FILE_TEST_IS_REGULAR))
    return FALSE;

  g_autoptr (GBytes) xml = gs_file_read (origin->path, GS_MAX_PROJECT_BYTES, NULL);
  g_autofree char *checksum = xml != NULL ? g_compute_checksum_for_bytes (G_CHECKSUM_SHA256, xml) : NULL;

  return g_strcmp0 (checksum, origin->checksum) != 0;
}

gboolean
gs_origin_save (GsOrigin *origin, GsSnapshot *snapshot, GError **error)
{
  g_autoptr (GsProject) project = gs_project_copy (gs_snapshot_project (snapshot));

  for (guint i = 0; i < project->scenarios->len; i++)
    gs_project_store_result (project, i, gs_snapshot_peek (snapshot, i));

  g_autoptr (GBytes) xml = gs_project_serialize (project);

  if (gs_origin_has_changed (origin))
    {
      g_set_error_literal (error, G_IO_ERROR, G_IO_ERROR_WRONG_ETAG, _ ("The file has changed on disk."));
      return FALSE;
    }
  if (!gs_file_write (origin->path, xml, error))
    return FALSE;
  g_free (origin->checksum);
  origin->checksum = g_compute_checksum_for_bytes (G_CHECKSUM_SHA256, xml);
  return TRUE;
}

char *
gs_file_name_from_text (const char *text)
{
  text += strspn (text, ".~ ");

  char *name = g_utf8_substring (text, 0, MIN (g_utf8_strlen (text, -1), MAX_NAME_CHARACTERS));

  /* Agencies keep their files on Windows shares, which refuse all of these. */
  return g_strchomp (g_strdelimit (name, "/\\:*?\"<>|", '-'));
}

char *
gs_origin_suggest_stem (const GsOrigin *origin, const GsProject *project)
{
  const char *file = origin->path != NULL ? origin->path : origin->save_name;

  if (file == NULL)
    {
      g_autofree char *title = gs_intersection_title (&project->intersection);

      return gs_file_name_from_text (title);
    }

  char *stem = g_filename_display_basename (file);
  char *dot = strrchr (stem, '.');

  if (dot != NULL && dot != stem)
    *dot = '\0';
  return stem;
}

static GBytes *
read_head (const char *path)
{
  g_autoptr (GFile) file = g_file_new_for_path (path);
  g_autoptr (GFileInputStream) stream = g_file_read (file, NULL, NULL);

  return stream != NULL ? g_input_stream_read_bytes (G_INPUT_STREAM (stream), HEAD_BYTES, NULL, NULL) : NULL;
}

static gboolean
has_project_root (GBytes *head)
{
  gsize length = 0;
  const char *bytes = g_bytes_get_data (head, &length);
  g_autoptr (GString) text = g_string_new (NULL);

  /* Without its zero bytes, UTF-16 reads as ASCII. */
  for (gsize i = 0; i < length; i++)
    if (bytes[i] != '\0')
      g_string_append_c (text, bytes[i]);
  return strstr (text->str, "<greensplit") != NULL;
}

GsFileKind
gs_file_guess_kind (const char *path)
{
  g_autoptr (GBytes) head = g_file_test (path, G_FILE_TEST_IS_REGULAR) ? read_head (path) : NULL;

  if (head == NULL || has_project_root (head))
    return GS_FILE_PROJECT;
  if (gs_utdf_sniff (head))
    return GS_FILE_UTDF;

  /* A project damaged beyond recognition is still better explained by the project reader. */
  return g_str_has_suffix (path, ".greensplit") ? GS_FILE_PROJECT : GS_FILE_COUNT;
}
