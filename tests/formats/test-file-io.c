/* What a file keeps when it is written again. */
#include "formats/file-io.h"
#include "support/fixtures.h"

#include <glib/gstdio.h>
#include <string.h>
#include <sys/xattr.h>
#include <unistd.h>

static gboolean
write_text (const char *path, const char *text)
{
  g_autoptr (GBytes) bytes = g_bytes_new (text, strlen (text));

  return gs_file_write (path, bytes, NULL);
}

static void
test_links_stay_links (void)
{
  g_autofree char *text = NULL;

  g_mkdir ("folder", 0700);
  g_assert_no_errno (symlink ("folder/second", "first"));
  g_assert_no_errno (symlink ("../target", "folder/second"));
  g_assert_no_errno (symlink ("circle", "circle"));
  g_assert_true (write_text ("first", "new"));
  g_assert_true (g_file_test ("target", G_FILE_TEST_IS_REGULAR));
  g_assert_true (write_text ("first", "again"));
  g_assert_true (g_file_get_contents ("target", &text, NULL, NULL));
  g_assert_cmpstr (text, ==, "again");
  g_assert_false (write_text ("circle", "new"));
  g_unlink ("first");
  g_unlink ("folder/second");
  g_unlink ("target");
  g_unlink ("circle");
  g_rmdir ("folder");
}

/* Giving a file away takes privileges, and not every file system has attributes. */
static void
test_access_is_kept (void)
{
  GStatBuf status;

  g_assert_true (write_text ("shared", "old"));
  g_chmod ("shared", 0660);

  gboolean is_given_away = chown ("shared", 1234, 2345) == 0;
  gboolean has_attribute = setxattr ("shared", "user.tag", "abc", 3, 0) == 0;

  g_assert_true (write_text ("shared", "new"));
  g_assert_no_errno (g_stat ("shared", &status));
  g_assert_cmpuint (status.st_mode & 0777, ==, 0660);
  g_assert_true (!is_given_away || (status.st_uid == 1234 && status.st_gid == 2345));
  g_assert_true (!has_attribute || getxattr ("shared", "user.tag", NULL, 0) == 3);
  g_unlink ("shared");
}

int
main (int argc, char **argv)
{
  gs_test_init (&argc, &argv);

  g_autofree char *folder = g_dir_make_tmp ("greensplit-XXXXXX", NULL);

  g_assert_no_errno (g_chdir (folder));
  g_test_add_func ("/file-io/links-stay-links", test_links_stay_links);
  g_test_add_func ("/file-io/access-is-kept", test_access_is_kept);

  int status = g_test_run ();

  g_rmdir (folder);
  return status;
}
