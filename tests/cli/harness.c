/* Runs shell commands as a user would, in a scratch folder with greensplit-cli on the path. */
#include "harness.h"

#include "support/fixtures.h"

#include <glib/gstdio.h>
#include <sys/wait.h>

void
gs_run_free (GsRun *run)
{
  g_free (run->out);
  g_free (run->err);
  json_array_unref (run->objects);
  g_free (run);
}

static void
parse_objects (GsRun *run)
{
  g_auto (GStrv) lines = g_strsplit (run->out, "\n", -1);

  run->objects = json_array_new ();
  for (guint i = 0; lines[i] != NULL; i++)
    if (lines[i][0] == '{')
      {
        g_autoptr (GError) error = NULL;
        JsonNode *object = json_from_string (lines[i], &error);

        if (object == NULL)
          g_error ("%s in %s", error->message, lines[i]);
        json_array_add_element (run->objects, object);
      }
}

GsRun *
gs_shell (int status, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);

  g_autofree char *command = g_strdup_vprintf (format, arguments);
  const char *words[] = { "/bin/sh", "-c", command, NULL };
  g_autoptr (GError) error = NULL;
  GsRun *run = g_new0 (GsRun, 1);
  int wait_status = 0;

  va_end (arguments);
  if (!g_spawn_sync (NULL, (char **) words, NULL, G_SPAWN_DEFAULT, NULL, NULL, &run->out, &run->err,
                     &wait_status, &error))
    g_error ("%s", error->message);
  if (!WIFEXITED (wait_status) || WEXITSTATUS (wait_status) != status)
    {
      g_test_message ("“%s” gave status %d, not %d: %s", command, WEXITSTATUS (wait_status), status,
                      run->err);
      g_test_fail ();
    }
  g_assert_false (g_regex_match_simple ("\\b(nan|inf)\\b", run->out, G_REGEX_CASELESS | G_REGEX_RAW, 0));
  parse_objects (run);
  return run;
}

void
gs_shell_check (int status, const char *command, const char *part)
{
  g_autoptr (GsRun) run = gs_shell (status, "%s", command);
  g_autofree char *both = g_strconcat (run->out, run->err, NULL);

  gs_test_assert_contains (both, part);
}

static void
export_folder (const char *variable, const char *relative_path)
{
  g_autofree char *path = gs_test_path (relative_path);

  g_setenv (variable, path, TRUE);
}

static void
run_in_scratch_folder (gconstpointer data)
{
  void (*const *test) (void) = data;
  g_autofree char *scratch = g_dir_make_tmp ("greensplit-test-XXXXXX", NULL);
  g_autofree char *path =
      g_strdup_printf ("%s/../src/cli:%s", g_getenv ("G_TEST_BUILDDIR"), g_getenv ("PATH"));

  g_setenv ("PATH", path, TRUE);
  export_folder ("CASES", "cases");
  export_folder ("EXAMPLES", "../data/examples");
  if (scratch == NULL || g_chdir (scratch) != 0)
    g_error ("there is no scratch folder");
  gs_run_free (gs_shell (0, "cat \"$CASES/example.greensplit\" >example.greensplit"));
  (*test) ();

  g_autofree char *quoted = g_shell_quote (scratch);

  g_assert_cmpint (g_chdir ("/"), ==, 0);
  gs_run_free (gs_shell (0, "rm -rf %s", quoted));
}

void
gs_shell_add_test (const char *path, void (*test) (void))
{
  g_test_add_data_func_full (path, g_memdup2 (&test, sizeof test), run_in_scratch_folder, g_free);
}

void
gs_shell_edit_example (const char *const *edits)
{
  g_autofree char *text = gs_test_edit_example (edits);

  g_assert_true (g_file_set_contents ("edited.greensplit", text, -1, NULL));
}

static JsonNode *
query (const GsRun *run, const char *path)
{
  g_autoptr (JsonNode) root = json_node_init_array (json_node_alloc (), run->objects);
  g_autoptr (GError) error = NULL;
  JsonNode *matches = json_path_query (path, root, &error);

  if (matches == NULL)
    g_error ("%s", error->message);
  return matches;
}

char *
gs_run_find (const GsRun *run, const char *path)
{
  g_autoptr (JsonNode) matches = query (run, path);
  g_autofree char *array = json_to_string (matches, FALSE);

  return g_strndup (array + 1, strlen (array) - 2);
}

void
gs_run_assert (const GsRun *run, const char *path, const char *expected)
{
  g_autofree char *found = gs_run_find (run, path);

  g_assert_cmpstr (g_strdelimit (found, "\"", '\''), ==, expected);
}

double
gs_run_number (const GsRun *run, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);

  g_autofree char *path = g_strdup_vprintf (format, arguments);
  g_autoptr (JsonNode) matches = query (run, path);
  JsonArray *numbers = json_node_get_array (matches);
  double sum = 0;

  va_end (arguments);
  if (json_array_get_length (numbers) == 0)
    g_test_fail_printf ("nothing matches %s", path);
  for (guint i = 0; i < json_array_get_length (numbers); i++)
    sum += json_array_get_double_element (numbers, i);
  return sum;
}
