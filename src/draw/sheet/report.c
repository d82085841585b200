/* Everything that the timing sheet tells. */
#include "draw/sheet/report.h"

#include "draw/chart/sweep-charts.h"
#include "draw/table/rating-cells.h"

#include <glib/gi18n.h>
#include <string.h>

#define MOST_NAME_CHARACTERS 48

/* A small file can hold a huge picture. */
#define MOST_LOGO_PIXELS (4096.0 * 4096.0)
#define PNG_SIZE_OFFSET 16

typedef struct
{
  const guint8 *data;
  gsize size;
} Unread;

static cairo_status_t
read_bytes (void *closure, unsigned char *buffer, unsigned int length)
{
  Unread *unread = closure;

  if (length > unread->size)
    return CAIRO_STATUS_READ_ERROR;
  memcpy (buffer, unread->data, length);
  unread->data += length;
  unread->size -= length;
  return CAIRO_STATUS_SUCCESS;
}

static cairo_surface_t *
read_logo (GBytes *png)
{
  Unread unread = { g_bytes_get_data (png, NULL), g_bytes_get_size (png) };
  guint32 size[2];

  if (unread.size < PNG_SIZE_OFFSET + sizeof size)
    return NULL;
  memcpy (size, unread.data + PNG_SIZE_OFFSET, sizeof size);
  if ((double) GUINT32_FROM_BE (size[0]) * GUINT32_FROM_BE (size[1]) > MOST_LOGO_PIXELS)
    return NULL;

  cairo_surface_t *logo = cairo_image_surface_create_from_png_stream (read_bytes, &unread);

  if (cairo_surface_status (logo) != CAIRO_STATUS_SUCCESS)
    g_clear_pointer (&logo, cairo_surface_destroy);
  return logo;
}

char *
gs_shorten (const char *text, guint most_characters)
{
  if (g_utf8_strlen (text, -1) <= (glong) most_characters)
    return g_strdup (text);

  g_autofree char *start = g_utf8_substring (text, 0, (glong) most_characters - 1);

  return g_strconcat (g_strchomp (start), "…", NULL);
}

static char *
name_plan (const GsScenario *scenario, guint index)
{
  g_autofree char *name = gs_shorten (scenario->name, MOST_NAME_CHARACTERS);

  if (name[0] == '\0')
    return g_strdup_printf (_ ("Plan %u"), index + 1);
  /* Translators: a timing plan's number and name, as in "Plan 2: PM peak". */
  return g_strdup_printf (_ ("Plan %u: %s"), index + 1, name);
}

static void
study_plan (GsReportedPlan *plan, const GsProject *project, guint index, GsResult *proposed,
            GCancellable *cancellable)
{
  g_autoptr (GError) error = NULL;

  plan->index = index;
  plan->scenario = gs_project_scenario (project, index);
  plan->name = name_plan (plan->scenario, index);
  plan->proposed = gs_result_ref (proposed);
  plan->plan = gs_plan_for_display (&proposed->plan);
  if (plan->scenario->existing.n_phases > 0)
    plan->existing = gs_evaluate (project, index, &plan->scenario->existing, &error);
  if (error != NULL)
    plan->existing_error = g_strdup (error->message);
  plan->webster = gs_webster_baseline (project, index, proposed);
  plan->reasons = gs_explain (project, index, proposed, cancellable);
  plan->remedies = gs_find_remedies (project, index, proposed, cancellable);
}

static gboolean
add_charts (GsReport *report, const GsSheetOptions *options, GCancellable *cancellable, GError **error)
{
  report->sweep_scenario = MIN (options->sweep_scenario, report->n_plans - 1);
  for (guint i = 0; i < MIN (options->n_sweeps, GS_N_SWEEP_PARAMETERS); i++)
    {
      report->sweep_parameters[i] = options->sweeps[i].parameter;
      report->sweep_charts[i] = gs_sweep_charts (report->project, report->sweep_scenario, &options->sweeps[i],
                                                 NULL, cancellable, error);
      if (report->sweep_charts[i] == NULL)
        return FALSE;
      report->n_sweeps++;
    }
  return TRUE;
}

GsReport *
gs_report_new (const GsProject *project, const GPtrArray *results, const GsSheetOptions *options,
               GCancellable *cancellable, GError **error)
{
  g_autoptr (GPtrArray) solved = results == NULL ? gs_solve_all (project, cancellable, error) : NULL;

  results = results != NULL ? results : solved;
  if (results == NULL)
    return NULL;
  g_assert (results->len == project->scenarios->len && results->len > 0);

  g_autoptr (GsReport) report = g_new0 (GsReport, 1);

  report->project = gs_project_copy (project);
  report->plans = g_new0 (GsReportedPlan, results->len);
  for (guint i = 0; i < results->len; i++)
    {
      study_plan (&report->plans[report->n_plans++], report->project, i, results->pdata[i], cancellable);
      if (g_cancellable_set_error_if_cancelled (cancellable, error))
        return NULL;
      report->longest_cycle_s = fmax (report->longest_cycle_s, report->plans[i].plan.cycle_s);
    }
  if (project->logo_png != NULL)
    report->logo = read_logo (project->logo_png);
  return add_charts (report, options, cancellable, error) ? g_steal_pointer (&report) : NULL;
}

void
gs_report_free (GsReport *report)
{
  for (guint i = 0; i < report->n_plans; i++)
    {
      GsReportedPlan *plan = &report->plans[i];

      g_free (plan->name);
      g_free (plan->existing_error);
      g_clear_pointer (&plan->proposed, gs_result_unref);
      g_clear_pointer (&plan->existing, gs_result_unref);
      g_clear_pointer (&plan->webster, gs_result_unref);
      g_clear_pointer (&plan->reasons, g_ptr_array_unref);
      g_clear_pointer (&plan->remedies, g_ptr_array_unref);
    }
  for (guint i = 0; i < report->n_sweeps; i++)
    g_ptr_array_unref (report->sweep_charts[i]);
  g_clear_pointer (&report->logo, cairo_surface_destroy);
  gs_project_free (report->project);
  g_free (report->plans);
  g_free (report);
}

GArray *
gs_report_unsound_plans (const GsReport *report)
{
  GArray *indices = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint i = 0; i < report->n_plans; i++)
    if (!gs_result_is_sound (report->plans[i].proposed))
      g_array_append_val (indices, i);
  return indices;
}
