/* Blocks that several parts of the timing sheet use. */
#include "draw/sheet/sections.h"

#include "draw/table/rating-cells.h"

#include <glib/gi18n.h>

#define MOST_NAMED_IN_ALERT 3

static void
paint_drawing (cairo_t *cr, const GsTheme *theme, double width, double height, gconstpointer options)
{
  gs_draw_intersection (cr, options, theme, (cairo_rectangle_t){ 0, 0, width, height });
}

void
gs_sheet_add_drawing (GsPager *pager, const GsReport *report, const GsReportedPlan *plan, GsFigure figure,
                      cairo_rectangle_t box)
{
  GsDrawingOptions options = {
    .project = report->project,
    .scenario = plan->index,
    .result = plan->proposed,
    .figure = figure,
    .is_plain = figure == GS_FIGURE_PHASE,
    .font_family = GS_PAPER_FONT_FAMILY,
    .font_size = GS_SMALL_PT,
  };

  gs_sheet_page_add_picture (pager->page, box, paint_drawing, g_memdup2 (&options, sizeof options), g_free);
}

void
gs_sheet_add_diagram (GsPager *pager, const GsReport *report, const char *name, const GsResult *result,
                      GsDiagramOptions options)
{
  g_autofree char *caption = gs_result_caption (name, result);

  options.rings = report->project->design.rings;
  options.intersection = &report->project->intersection;
  gs_pager_diagram (pager, caption, result->status != GS_STATUS_EVALUATED && !gs_result_is_sound (result),
                    &result->plan, options);
}

void
gs_sheet_add_distinct_tables (GsPager *pager, const GsReport *report, const char *title,
                              GsPlanTableFunc build)
{
  g_autoptr (GsPlanGroups) groups = gs_plan_groups_new ();

  for (guint i = 0; i < report->n_plans; i++)
    {
      g_autoptr (GsTable) table = build (report, &report->plans[i]);
      g_autofree char *text = gs_table_to_text (table);

      if (table->rows->len > 0)
        gs_plan_groups_add (groups, text, i);
    }
  for (guint i = 0; i < groups->plans->len; i++)
    {
      const GArray *plans = groups->plans->pdata[i];
      g_autoptr (GsTable) table = build (report, &report->plans[g_array_index (plans, guint, 0)]);
      g_autofree char *names = gs_name_plans (plans);
      g_autofree char *named_title = g_strdup_printf ("%s · %s", title, names);

      gs_pager_subheading (pager, plans->len < report->n_plans ? named_title : title);
      gs_pager_table (pager, table, (GsTableLook){ 0 });
    }
}

static void
append_fault (GString *text, const GsReportedPlan *plan)
{
  const GsResult *result = plan->proposed;
  g_autoptr (GString) groups = g_string_new (NULL);

  for (guint i = 0; i < result->site.n_groups; i++)
    if (result->rating.groups[i].breaks_limit)
      g_string_append_printf (groups, "%s%s", groups->len > 0 ? ", " : "", result->site.groups[i].name);

  g_string_append_printf (text, "%s%s. ", text->len > 0 ? "\n" : "", plan->name);
  g_string_append (text, result->status == GS_STATUS_INFEASIBLE
                             ? _ ("No timing meets the limits; the closest is shown.")
                             : _ ("It breaks a limit; see the warnings."));
  if (groups->len > 0)
    {
      g_string_append_c (text, ' ');
      g_string_append_printf (text, _ ("Over the v/c limit: %s."), groups->str);
    }
}

void
gs_sheet_add_alert (GsPager *pager, const GsReport *report, const GArray *unsound_plans)
{
  g_autoptr (GString) text = g_string_new (NULL);
  gboolean is_infeasible = FALSE;

  for (guint i = 0; i < unsound_plans->len; i++)
    {
      const GsReportedPlan *plan = &report->plans[g_array_index (unsound_plans, guint, i)];

      is_infeasible |= plan->proposed->status == GS_STATUS_INFEASIBLE;
      if (unsound_plans->len <= MOST_NAMED_IN_ALERT)
        append_fault (text, plan);
    }
  if (unsound_plans->len > MOST_NAMED_IN_ALERT)
    {
      g_autofree char *names = gs_name_plans (unsound_plans);

      /* Translators: %s is such as "Plans 1–3, 5". */
      g_string_printf (text, _ ("These break their limits, as their own pages explain: %s."), names);
    }
  if (unsound_plans->len > 0)
    gs_pager_alert (pager,
                    is_infeasible ? _ ("INFEASIBLE: DO NOT INSTALL") : _ ("BREAKS A LIMIT: DO NOT INSTALL"),
                    text->str);
}
