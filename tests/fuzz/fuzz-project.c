/* Any bytes as a project file. What opens must save and reopen unchanged. */
#include "formats/project/project-file.h"
#include "fuzz/fuzz.h"

static void
check_round_trip (const GsProject *project)
{
  g_autoptr (GBytes) saved = gs_project_serialize (project);
  g_autoptr (GError) error = NULL;
  g_autoptr (GsProject) reopened = gs_project_parse (saved, "saved", GS_READ_WITH_PROBLEMS, &error);

  if (reopened == NULL)
    g_error ("%s", error->message);

  g_autoptr (GBytes) saved_again = gs_project_serialize (reopened);

  g_assert (g_bytes_equal (saved, saved_again));
}

int
LLVMFuzzerTestOneInput (const uint8_t *data, size_t size)
{
  g_autoptr (GBytes) xml = g_bytes_new_static (data, size);
  g_autoptr (GError) error = NULL;
  g_autoptr (GsProject) project = gs_project_parse (xml, "input", GS_READ_WITH_PROBLEMS, &error);

  if (project == NULL)
    {
      g_assert (g_str_has_prefix (error->message, "input:"));
      return 0;
    }
  check_round_trip (project);
  return 0;
}
