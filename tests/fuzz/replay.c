/* Runs a fuzz target once on each file in the given folders, as a test without libFuzzer. */
#include "fuzz/fuzz.h"
#include "support/fixtures.h"

static guint
replay (const char *path)
{
  g_autoptr (GDir) folder = g_dir_open (path, 0, NULL);
  g_autofree char *contents = NULL;
  gsize size = 0;
  guint n_files = 0;

  if (folder == NULL && g_file_get_contents (path, &contents, &size, NULL))
    {
      g_test_message ("%s", path);
      g_assert_cmpint (LLVMFuzzerTestOneInput ((const uint8_t *) contents, size), ==, 0);
      return 1;
    }
  for (const char *name = NULL; folder != NULL && (name = g_dir_read_name (folder)) != NULL;)
    {
      g_autofree char *child = g_build_filename (path, name, NULL);

      n_files += replay (child);
    }
  return n_files;
}

static void
test_replay (gconstpointer data)
{
  guint n_files = 0;

  for (const char *const *folder = data; *folder != NULL; folder++)
    n_files += replay (*folder);
  g_assert_cmpuint (n_files, >, 0);
}

int
main (int argc, char **argv)
{
  gs_test_init (&argc, &argv);
  g_test_add_data_func ("/fuzz/seeds-and-findings", argv + 1, test_replay);
  return g_test_run ();
}
