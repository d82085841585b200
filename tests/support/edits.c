/* The text of the paper's example with changes. */
#include "edits.h"

#include "fixtures.h"

#include <string.h>

char *
gs_test_read_text (const char *relative_path)
{
  g_autofree char *path = gs_test_path (relative_path);
  g_autoptr (GError) error = NULL;
  char *text = NULL;

  if (!g_file_get_contents (path, &text, NULL, &error))
    g_error ("%s", error->message);
  return text;
}

char *
gs_test_edit_example (const char *const *edits)
{
  char *text = gs_test_read_text ("cases/example.greensplit");

  for (; edits[0] != NULL; edits += 2)
    {
      g_autoptr (GRegex) pattern = g_regex_new (edits[0], G_REGEX_DOTALL, 0, NULL);
      g_autofree char *before = text;

      if (!g_regex_match (pattern, before, 0, NULL))
        g_error ("the example has no match for %s", edits[0]);
      text = g_regex_replace (pattern, before, -1, 0, edits[1], 0, NULL);
    }
  return text;
}

void
gs_test_assert_contains (const char *text, const char *part)
{
  if (text == NULL || strstr (text, part) == NULL)
    {
      g_test_message ("“%s” is missing from: %s", part, text != NULL ? text : "NULL");
      g_test_fail ();
    }
}
