/* The end of the timing sheet: warnings, import notes and charts. */
#include "draw/sheet/sections.h"

#include "draw/chart/chart.h"

#include <glib/gi18n.h>

#define CHART_HEIGHT_PT 144.0
#define CHART_GAP_PT 18.0

static void
add_warning_list (GsPager *pager, const char *title, const GPtrArray *warnings)
{
  const char *const severities[] = { [GS_SEVERITY_ADVICE] = NULL,
                                     [GS_SEVERITY_BROKEN_LIMIT] = _ ("Breaks a limit:"),
                                     [GS_SEVERITY_UNSAFE] = _ ("Unsafe:") };

  gs_pager_subheading (pager, title);
  if (warnings->len == 0)
    gs_pager_paragraph (pager, _ ("None"));
  for (guint i = 0; i < warnings->len; i++)
    {
      const GsWarning *warning = warnings->pdata[i];

      gs_pager_bullet (pager, severities[warning->severity], warning->text);
    }
}

static void
add_plan_warnings (GsPager *pager, const GsReportedPlan *plan, gboolean is_only_plan)
{
  g_autofree char *existing_title = g_strdup_printf ("%s · %s", plan->name, _ ("Existing timing"));

  add_warning_list (pager, is_only_plan && plan->existing == NULL ? NULL : plan->name,
                    plan->proposed->warnings);
  if (plan->existing != NULL)
    add_warning_list (pager, existing_title, plan->existing->warnings);
  if (plan->existing_error != NULL)
    {
      gs_pager_subheading (pager, existing_title);
      gs_pager_bullet (pager, _ ("Not rated:"), plan->existing_error);
    }
}

void
gs_sheet_add_warnings (GsPager *pager, const GsReport *report)
{
  const GPtrArray *notes = report->project->import_notes;

  gs_pager_heading (pager, _ ("Warnings"));
  if (report->project->logo_png != NULL && report->logo == NULL)
    gs_pager_bullet (pager, NULL, _ ("The logo is left out, since it is not a PNG image that can be read."));
  for (guint i = 0; i < report->n_plans; i++)
    add_plan_warnings (pager, &report->plans[i], report->n_plans == 1);

  if (notes->len > 0)
    gs_pager_heading (pager, _ ("Notes from the import"));
  for (guint i = 0; i < notes->len; i++)
    gs_pager_bullet (pager, NULL, notes->pdata[i]);
}

static void
paint_chart (cairo_t *cr, const GsTheme *theme, double width, double height, gconstpointer chart)
{
  gs_chart_draw (chart, cr, theme, &(GsChartSize){ width, height, GS_SMALL_PT }, GS_NO_STOP);
}

/* Two abreast, and all on one page. */
static void
add_chart_grid (GsPager *pager, const GPtrArray *charts)
{
  double width = (pager->width - CHART_GAP_PT) / 2;
  double row_height = CHART_HEIGHT_PT + GS_BLOCK_GAP_PT;
  double height = ceil (charts->len / 2.0) * row_height;

  gs_pager_reserve (pager, height - GS_BLOCK_GAP_PT);
  for (guint i = 0; i < charts->len; i++)
    gs_sheet_page_add_picture (pager->page,
                               (cairo_rectangle_t){ pager->x + (i % 2) * (width + CHART_GAP_PT),
                                                    pager->y + floor (i / 2.0) * row_height, width,
                                                    CHART_HEIGHT_PT },
                               paint_chart, charts->pdata[i], NULL);
  pager->y += height;
}

void
gs_sheet_add_charts (GsPager *pager, const GsReport *report)
{
  if (report->n_sweeps == 0)
    return;
  if (report->n_plans > 1)
    gs_pager_new_page (pager, report->plans[report->sweep_scenario].name);
  gs_pager_heading (pager, _ ("Sensitivity"));
  for (guint i = 0; i < report->n_sweeps; i++)
    {
      gs_pager_subheading (pager, gs_sweep_parameter_label (report->sweep_parameters[i]));
      add_chart_grid (pager, report->sweep_charts[i]);
    }
}
