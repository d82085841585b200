/* Page one: title block, intersection, phases, plans, diagrams and sign-off. */
#include "draw/sheet/controller-tables.h"
#include "draw/sheet/sections.h"

#include <glib/gi18n.h>
#include <string.h>

#define DRAWING_WIDTH_PT 276.0
#define LEAST_TITLE_BLOCK_PT 164.0
#define USUAL_TITLE_BLOCK_PT 210.0
#define MOST_TITLE_BLOCK_PT 270.0
#define COLUMN_GAP_PT 12.0
#define LOGO_WIDTH_PT 110.0
#define LOGO_HEIGHT_PT 30.0
#define TITLE_PT 16.0
#define SMALLEST_TITLE_PT 13.0
#define LABEL_WIDTH_PT 124.0
#define FIELD_LABEL_PT 10.0
#define FIELD_LINE_PT 13.0
#define LEAST_NOTES_PT 34.0
#define SIGNATURE_ROW_PT 16.0
#define SIGN_OFF_HEAD_PT 10.0
#define SIGN_OFF_PT (SIGN_OFF_HEAD_PT + 4 * SIGNATURE_ROW_PT)
#define SEAL_WIDTH_PT 112.0

static const GsTextStyle small_print = { .size = GS_SMALL_PT };

static void
paint_logo (cairo_t *cr, const GsTheme *theme, double width, double height, gconstpointer data)
{
  cairo_surface_t *logo = (cairo_surface_t *) data;

  cairo_scale (cr, width / cairo_image_surface_get_width (logo),
               height / cairo_image_surface_get_height (logo));
  cairo_set_source_surface (cr, logo, 0, 0);
  cairo_paint (cr);
}

static void
add_masthead (GsPager *pager, const GsReport *report)
{
  const char *text = _ ("SIGNAL TIMING SHEET");
  cairo_rectangle_t logo = { pager->x, pager->y, 0, 0 };

  if (report->logo != NULL)
    {
      double aspect = (double) cairo_image_surface_get_width (report->logo)
                      / cairo_image_surface_get_height (report->logo);

      logo.width = fmin (LOGO_WIDTH_PT, LOGO_HEIGHT_PT * aspect);
      logo.height = logo.width / aspect;
      gs_sheet_page_add_picture (pager->page, logo, paint_logo, report->logo, NULL);
    }

  double indent = report->logo != NULL ? logo.width + GS_BLOCK_GAP_PT : 0;
  GsTextStyle style = { .size = GS_KEYED_PT, .bold = TRUE, .width = pager->width - indent };
  double text_height = gs_pen_measure (pager->pen, &style, text).height;
  double height = fmax (text_height, logo.height);

  gs_sheet_page_add_text (pager->page, &style, GS_DARK_GRAY, pager->x + indent,
                          pager->y + (height - text_height) / 2, text);
  pager->y += height + 2;
}

static void
add_title (GsPager *pager, const GsIntersection *intersection)
{
  g_autofree GsIntersection *unnamed = g_memdup2 (intersection, sizeof *intersection);
  g_autofree char *title = gs_intersection_title (intersection);
  gboolean has_street = FALSE;
  GsTextStyle style = { .size = TITLE_PT, .bold = TRUE, .width = pager->width };

  /* Smaller type, where that keeps it on one line or it takes several anyway. */
  while (style.size > SMALLEST_TITLE_PT && gs_pen_measure (pager->pen, &style, title).height > 2 * style.size)
    style.size--;
  style.max_lines = 3;
  gs_pager_text (pager, style, GS_BLACK, title);

  unnamed->name[0] = '\0';
  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    has_street |= intersection->approaches[d].present && intersection->approaches[d].street[0] != '\0';

  g_autofree char *streets = gs_intersection_title (unnamed);

  pager->y -= 2;
  if (has_street && strcmp (streets, title) != 0)
    gs_pager_text (pager, (GsTextStyle){ .size = GS_KEYED_PT, .max_lines = 2 }, GS_BLACK, streets);
  pager->y += 3;
}

/* Returns its height. The line under it is there to write on. */
static double
measure_field (GsPager *pager, const char *value, const GsTextStyle *style)
{
  return FIELD_LABEL_PT + fmax (gs_pen_measure (pager->pen, style, value).height + 1, FIELD_LINE_PT);
}

static void
add_fields (GsPager *pager, const GsTitleBlock *block)
{
  const char *const fields[][2][2] = {
    { { _ ("Agency"), block->agency }, { _ ("Signal number"), block->signal_number } },
    { { _ ("Controller type"), block->controller }, { _ ("Operation"), _ ("Pretimed, isolated") } },
    { { _ ("Effective date"), block->effective_date }, { _ ("Revision"), block->revision } },
  };
  double width = (pager->width - COLUMN_GAP_PT) / 2;
  GsTextStyle style = { .size = GS_KEYED_PT, .width = width, .max_lines = 2 };

  for (guint row = 0; row < G_N_ELEMENTS (fields); row++)
    {
      double height = fmax (measure_field (pager, fields[row][0][1], &style),
                            measure_field (pager, fields[row][1][1], &style));

      for (guint side = 0; side < 2; side++)
        {
          double x = pager->x + side * (width + COLUMN_GAP_PT);

          gs_sheet_page_add_text (pager->page, &small_print, GS_DARK_GRAY, x, pager->y, fields[row][side][0]);
          gs_sheet_page_add_text (pager->page, &style, GS_BLACK, x, pager->y + FIELD_LABEL_PT,
                                  fields[row][side][1]);
          gs_sheet_page_add_line (pager->page, GS_BLACK, GS_THIN_PT,
                                  (cairo_rectangle_t){ x, pager->y + height, width, 0 });
        }
      pager->y += height + 3;
    }
}

static void
add_labeled_box (GsPager *pager, const char *label, cairo_rectangle_t box)
{
  gs_sheet_page_add_line (pager->page, GS_BLACK, GS_THIN_PT, box);
  gs_sheet_page_add_text (pager->page, &small_print, GS_DARK_GRAY, box.x + 3, box.y + 2, label);
}

/* The drawing numbers the phases of the plan that has the most. */
static const GsReportedPlan *
fullest_plan (const GsReport *report)
{
  const GsReportedPlan *fullest = report->plans;

  for (guint i = 1; i < report->n_plans; i++)
    if (report->plans[i].plan.n_phases > fullest->plan.n_phases)
      fullest = &report->plans[i];
  return fullest;
}

static void
add_phase_drawing (GsPager *pager, const GsReport *report, cairo_rectangle_t box)
{
  const GsReportedPlan *plan = fullest_plan (report);
  GsTextStyle style = { GS_SMALL_PT, FALSE, GS_ALIGN_CENTER, box.width, 1 };
  g_autofree char *caption =
      report->n_plans > 1
          ? g_strdup_printf (_ ("Phases of plan %u; permitted in parentheses"), plan->index + 1)
          : g_strdup (_ ("Phases; permitted in parentheses"));

  box.height -= FIELD_LABEL_PT + 1;
  gs_sheet_add_drawing (pager, report, plan, GS_FIGURE_PHASE, box);
  gs_sheet_page_add_text (pager->page, &style, GS_DARK_GRAY, box.x, box.y + box.height + 1, caption);
}

/* Returns whether the project's notes fit in, with room left to write. */
static gboolean
add_field_notes (GsPager *pager, const char *notes, cairo_rectangle_t box)
{
  GsTextStyle style = { .size = GS_BODY_PT, .width = box.width - 6 };
  gboolean fits =
      gs_pen_measure (pager->pen, &style, notes).height <= box.height - FIELD_LABEL_PT - FIELD_LINE_PT;

  add_labeled_box (pager, _ ("Field notes"), box);
  if (fits)
    gs_sheet_page_add_text (pager->page, &style, GS_BLACK, box.x + 3, box.y + FIELD_LABEL_PT + 2, notes);
  return fits;
}

/* Returns whether the project's notes found room in it. */
static gboolean
add_title_block (GsPager *pager, const GsReport *report, double height)
{
  g_autoptr (GArray) unsound_plans = gs_report_unsound_plans (report);
  GsPager left = gs_pager_column (pager, 0, pager->width - DRAWING_WIDTH_PT - COLUMN_GAP_PT);

  add_masthead (&left, report);
  add_title (&left, &report->project->intersection);
  gs_sheet_add_alert (&left, report, unsound_plans);
  add_fields (&left, &report->project->title_block);
  left.y += 3;

  double bottom = fmax (left.y + LEAST_NOTES_PT, pager->y + height);
  gboolean holds_notes = add_field_notes (pager, report->project->title_block.notes,
                                          (cairo_rectangle_t){ left.x, left.y, left.width, bottom - left.y });

  add_phase_drawing (pager, report,
                     (cairo_rectangle_t){ left.x + left.width + COLUMN_GAP_PT, pager->y, DRAWING_WIDTH_PT,
                                          bottom - pager->y });
  pager->y = bottom + GS_BLOCK_GAP_PT;
  return holds_notes;
}

static void
add_sign_off (GsPager *pager, const GsTitleBlock *block, double top)
{
  const char *const rows[][2] = { { _ ("Prepared by"), block->prepared_by },
                                  { _ ("Checked by"), block->checked_by },
                                  { _ ("Approved by"), block->approved_by },
                                  { _ ("Installed by"), "" } };
  const char *const headings[] = { _ ("Name"), _ ("Signature"), _ ("Date") };
  const double shares[] = { 0.17, 0.52, 0.84, 1 };
  double width = pager->width - SEAL_WIDTH_PT;

  for (guint column = 0; column < G_N_ELEMENTS (headings); column++)
    {
      double x = pager->x + shares[column] * width;
      double line_width = (shares[column + 1] - shares[column]) * width - GS_BLOCK_GAP_PT;
      GsTextStyle name = { .size = GS_BODY_PT, .width = line_width, .max_lines = 1 };

      gs_sheet_page_add_text (pager->page, &small_print, GS_DARK_GRAY, x, top + 1, headings[column]);
      for (guint row = 0; row < G_N_ELEMENTS (rows); row++)
        {
          double y = top + SIGN_OFF_HEAD_PT + (row + 1) * SIGNATURE_ROW_PT;

          gs_sheet_page_add_line (pager->page, GS_BLACK, GS_THIN_PT,
                                  (cairo_rectangle_t){ x, y, line_width, 0 });
          if (column > 0)
            continue;
          gs_sheet_page_add_text (pager->page, &small_print, GS_BLACK, pager->x, y - 10.5, rows[row][0]);
          gs_sheet_page_add_text (pager->page, &name, GS_BLACK, x, y - 11.5, rows[row][1]);
        }
    }
  gs_sheet_page_add_text (pager->page, &(GsTextStyle){ .size = GS_KEYED_PT, .bold = TRUE }, GS_BLACK,
                          pager->x, top, _ ("Sign-off"));
  add_labeled_box (pager, _ ("Seal"),
                   (cairo_rectangle_t){ pager->x + width, top, SEAL_WIDTH_PT, SIGN_OFF_PT });
}

static void
add_tables (GsPager *pager, const GsReport *report)
{
  g_autoptr (GsTable) settings = gs_phase_settings_table (report);
  g_autoptr (GsTable) splits = gs_plan_splits_table (report);
  GsTableLook look = { .label_width = LABEL_WIDTH_PT, .is_ruled = TRUE };

  gs_pager_table (pager, settings, look);
  gs_pager_table (pager, splits, look);
}

static void
add_diagram (GsPager *pager, const GsReport *report, const GsReportedPlan *plan)
{
  gs_sheet_add_diagram (pager, report, plan->name, plan->proposed,
                        (GsDiagramOptions){ .scale_s = report->longest_cycle_s });
}

/* What the tables and the diagrams leave of the page. If not every diagram fits, none is counted on. */
static double
title_block_height (const GsPager *pager, const GsReport *report)
{
  GsPager trial = gs_pager_column (pager, 0, pager->width);

  trial.page = gs_sheet_page_new ("");
  trial.y += GS_BLOCK_GAP_PT;
  add_tables (&trial, report);

  double beside_tables = pager->bottom - trial.y - FIELD_LINE_PT;

  for (guint i = 0; i < report->n_plans && trial.y < pager->bottom; i++)
    add_diagram (&trial, report, &report->plans[i]);
  gs_sheet_page_free (trial.page);

  double beside_all = pager->bottom - trial.y;

  if (beside_all >= LEAST_TITLE_BLOCK_PT)
    return fmin (beside_all, MOST_TITLE_BLOCK_PT);
  return beside_tables >= LEAST_TITLE_BLOCK_PT ? fmin (beside_tables - 1, MOST_TITLE_BLOCK_PT)
                                               : USUAL_TITLE_BLOCK_PT;
}

void
gs_sheet_add_controller_pages (GsPager *pager, const GsReport *report)
{
  const GsTitleBlock *block = &report->project->title_block;

  /* The sign-off keeps the foot of page one, however many plans there are. */
  GsPager foot = gs_pager_column (pager, 0, pager->width);
  double sign_off_top = pager->bottom - SIGN_OFF_PT - 2;

  pager->bottom = sign_off_top - 2;
  pager->continuation = _ ("Continued on the next page.");

  gboolean holds_notes = add_title_block (pager, report, title_block_height (pager, report));

  add_tables (pager, report);
  for (guint i = 0; i < report->n_plans; i++)
    add_diagram (pager, report, &report->plans[i]);
  if (!holds_notes && block->notes[0] != '\0')
    {
      gs_pager_subheading (pager, _ ("Notes"));
      gs_pager_paragraph (pager, block->notes);
    }
  pager->continuation = NULL;
  add_sign_off (&foot, block, sign_off_top);
}
