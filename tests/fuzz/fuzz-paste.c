/* Any bytes as the clipboard's text. */
#include "formats/counts/paste.h"
#include "fuzz/carry-on.h"
#include "fuzz/fuzz.h"
#include "support/fixtures.h"

int
LLVMFuzzerTestOneInput (const uint8_t *data, size_t size)
{
  g_autofree char *text = g_strndup (size > 0 ? (const char *) data : "", size);
  g_autoptr (GError) error = NULL;
  g_autoptr (GsPaste) paste = gs_paste_parse (text, &error);

  g_assert ((paste == NULL) == (error != NULL));
  if (paste != NULL && paste->scenarios->len > 0 && g_str_hash (text) % GS_FUZZ_INPUTS_PER_SOLVE == 0)
    {
      g_autoptr (GsProject) project = gs_test_example ();

      gs_pasted_scenario_apply (&g_array_index (paste->scenarios, GsPastedScenario, 0),
                                gs_project_scenario (project, 0));
      gs_fuzz_solve (project);
    }
  return 0;
}
