/* What the targets for counts, workbooks and pastes do with what they have read. */
#pragma once

#include "formats/counts/columns.h"
#include "formats/counts/peak-output.h"
#include "formats/counts/scenarios.h"
#include "formats/project/project-file.h"
#include "model/validate.h"

/* Solving takes far longer than reading. */
#define GS_FUZZ_INPUTS_PER_SOLVE 16

/* What was imported must save, open again and, where it has its lanes, be solved. */
static inline void
gs_fuzz_solve (const GsProject *project)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GBytes) saved = gs_project_serialize (project);
  g_autoptr (GsProject) reopened = gs_project_parse (saved, "saved", GS_READ_WITH_PROBLEMS, &error);
  g_autoptr (GPtrArray) problems = gs_validate_scenario (project, 0);
  g_autoptr (GsResult) result =
      reopened != NULL && problems->len == 0 ? gs_solve (reopened, 0, NULL, &error) : NULL;

  if (error != NULL)
    g_error ("%s", error->message);
  g_assert (result == NULL || isfinite (result->rating.delay_s));
}

static inline void
gs_fuzz_count (GBytes *bytes)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GsCountFile) file = gs_count_file_parse (bytes, "input", NULL, &error);
  g_autoptr (GArray) columns = file != NULL ? gs_count_file_list_columns (file, 0, NULL) : NULL;
  g_autoptr (GsCount) count = file != NULL ? gs_count_file_read_day (file, 0, NULL, &error) : NULL;
  guint index = 0;

  if (count == NULL)
    {
      g_assert (g_str_has_prefix (error->message, "input:") && g_utf8_validate (error->message, -1, NULL));
      return;
    }

  g_autoptr (GArray) peaks = gs_count_find_peaks (count);
  g_autofree char *json = gs_peaks_to_json (count, peaks);
  g_autoptr (GsProject) project = gs_project_new_for_count (count);
  const GsPeak *peak = &g_array_index (peaks, GsPeak, 0);

  g_assert (columns->len > 0 && *json == '{');
  g_assert (!gs_is_set (peak->phf) || (peak->phf > 0.249 && peak->phf < 1.001));

  if (gs_project_add_peak (project, count, peak, GS_SAME_NAME_KEEP, &index, NULL)
      && g_bytes_hash (bytes) % GS_FUZZ_INPUTS_PER_SOLVE == 0)
    gs_fuzz_solve (project);
}
