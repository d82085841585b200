/* The timing sheet: its order, its header and footer, and the PDF. */
#include "draw/sheet/sheet.h"

#include "config.h"
#include "draw/sheet/sections.h"
#include "draw/stream.h"

#include <cairo-pdf.h>
#include <glib/gi18n.h>

#define POINTS_PER_MM (72 / 25.4)
#define MARGIN_PT (15 * POINTS_PER_MM)
#define HEADER_PT 18.0
#define BANNER_PT 17.0
#define FOOTER_PT 16.0
#define MOST_BANNER_CHARACTERS 40

struct GsSheet
{
  GsReport *report; /* the pages' pictures point into it */
  GPtrArray *pages;
  GsPaper paper;
  GDateTime *time;
  char *title;
};

void
gs_paper_size (GsPaper paper, double *width_pt, double *height_pt)
{
  *width_pt = paper == GS_PAPER_A4 ? 210 * POINTS_PER_MM : 8.5 * 72;
  *height_pt = paper == GS_PAPER_A4 ? 297 * POINTS_PER_MM : 11 * 72;
}

/* NULL if every plan is sound. */
static char *
banner_text (const GsReport *report)
{
  g_autoptr (GArray) unsound = gs_report_unsound_plans (report);
  g_autofree char *names = gs_name_plans (unsound);
  g_autofree char *shortened = gs_shorten (names, MOST_BANNER_CHARACTERS);

  if (unsound->len == 0)
    return NULL;
  /* Translators: %s is such as "Plan 2" or "Plans 1–3, 5". */
  return g_strdup_printf (ngettext ("NOT FOR INSTALLATION: %s does not meet the limits",
                                    "NOT FOR INSTALLATION: %s do not meet the limits", unsound->len),
                          shortened);
}

static void
add_line_part (GsSheetPage *page, cairo_rectangle_t line, double from, double to, GsTextStyle style,
               const char *text)
{
  style.size = GS_SMALL_PT;
  style.width = (to - from) * line.width;
  style.max_lines = 1;
  gs_sheet_page_add_text (page, &style, GS_DARK_GRAY, line.x + from * line.width, line.y, text);
}

static void
add_header (const GsSheet *sheet, GsSheetPage *page, double width, const char *banner)
{
  cairo_rectangle_t line = { MARGIN_PT, MARGIN_PT, width, 0 };

  add_line_part (page, line, 0, 0.54, (GsTextStyle){ .bold = TRUE }, sheet->title);
  add_line_part (page, line, 0.56, 1, (GsTextStyle){ .align = GS_ALIGN_END }, page->subject);
  line.y += 11.5;
  gs_sheet_page_add_line (page, GS_BLACK, GS_THIN_PT, line);
  if (banner == NULL)
    return;
  line.height = BANNER_PT - 1;
  gs_sheet_page_add_fill (page, GS_BLACK, line);
  gs_sheet_page_add_text (page, &(GsTextStyle){ GS_KEYED_PT, TRUE, GS_ALIGN_CENTER, width, 1 }, GS_WHITE,
                          line.x, line.y + 2, banner);
}

static void
add_footer (const GsSheet *sheet, guint index, const cairo_rectangle_t *body, const char *file_name)
{
  GsSheetPage *page = sheet->pages->pdata[index];
  cairo_rectangle_t line = { body->x, body->y + body->height + 4, body->width, 0 };
  g_autofree char *name = file_name != NULL ? g_filename_display_basename (file_name) : g_strdup ("");
  g_autofree char *date = g_date_time_format (sheet->time, "%Y-%m-%d");
  g_autofree char *origin = g_strdup_printf ("%s · Greensplit %s", date, GS_VERSION);
  g_autofree char *number = g_strdup_printf (_ ("Page %u of %u"), index + 1, sheet->pages->len);

  gs_sheet_page_add_line (page, GS_BLACK, GS_THIN_PT, line);
  line.y += 2;
  add_line_part (page, line, 0, 0.35, (GsTextStyle){ 0 }, g_strdelimit (name, "\t\n\r", ' '));
  add_line_part (page, line, 0.36, 0.64, (GsTextStyle){ .align = GS_ALIGN_CENTER }, origin);
  add_line_part (page, line, 0.65, 1, (GsTextStyle){ .align = GS_ALIGN_END }, number);
}

static gboolean
add_sections (GsPager *pager, const GsReport *report, GCancellable *cancellable, GError **error)
{
  const char *all_plans = report->n_plans > 1 ? _ ("All plans") : report->plans[0].name;

  gs_pager_new_page (pager, all_plans);
  gs_sheet_add_controller_pages (pager, report);
  for (guint i = 0; i < report->n_plans; i++)
    {
      if (g_cancellable_set_error_if_cancelled (cancellable, error))
        return FALSE;
      gs_sheet_add_analysis (pager, report, &report->plans[i]);
    }
  if (report->n_plans > 1)
    gs_pager_new_page (pager, all_plans);
  gs_sheet_add_intervals (pager, report);
  gs_sheet_add_assumptions (pager, report);
  gs_sheet_add_warnings (pager, report);
  gs_sheet_add_charts (pager, report);
  return TRUE;
}

static gboolean
lay_out (GsSheet *sheet, const char *file_name, GCancellable *cancellable, GError **error)
{
  g_autoptr (GsPen) pen = gs_pen_new (TRUE);
  g_autofree char *banner = banner_text (sheet->report);
  double top = MARGIN_PT + HEADER_PT + (banner != NULL ? BANNER_PT : 0);
  double width = 0;
  double height = 0;

  gs_paper_size (sheet->paper, &width, &height);

  GsPager pager = {
    .pen = pen,
    .pages = sheet->pages,
    .body = { MARGIN_PT, top, width - 2 * MARGIN_PT, height - MARGIN_PT - FOOTER_PT - top },
  };

  if (!add_sections (&pager, sheet->report, cancellable, error))
    return FALSE;
  for (guint i = 0; i < sheet->pages->len; i++)
    {
      add_header (sheet, sheet->pages->pdata[i], pager.body.width, banner);
      add_footer (sheet, i, &pager.body, file_name);
    }
  return TRUE;
}

GsSheet *
gs_sheet_new (const GsProject *project, const GPtrArray *results, const GsSheetOptions *options,
              GCancellable *cancellable, GError **error)
{
  GsReport *report = gs_report_new (project, results, options, cancellable, error);

  if (report == NULL)
    return NULL;

  g_autoptr (GsSheet) sheet = g_new0 (GsSheet, 1);

  sheet->report = report;
  sheet->pages = g_ptr_array_new_with_free_func ((GDestroyNotify) gs_sheet_page_free);
  sheet->paper = options->paper;
  sheet->title = gs_intersection_title (&project->intersection);
  sheet->time = options->unix_time != 0 ? g_date_time_new_from_unix_local (options->unix_time) : NULL;
  if (sheet->time == NULL)
    sheet->time = g_date_time_new_now_local ();
  return lay_out (sheet, options->file_name, cancellable, error) ? g_steal_pointer (&sheet) : NULL;
}

void
gs_sheet_free (GsSheet *sheet)
{
  g_ptr_array_unref (sheet->pages);
  gs_report_free (sheet->report);
  g_date_time_unref (sheet->time);
  g_free (sheet->title);
  g_free (sheet);
}

guint
gs_sheet_count_pages (const GsSheet *sheet)
{
  return sheet->pages->len;
}

void
gs_sheet_draw_page (const GsSheet *sheet, guint page, cairo_t *cr)
{
  g_return_if_fail (page < sheet->pages->len);

  gs_sheet_page_draw (sheet->pages->pdata[page], cr);
}

static void
describe_pdf (const GsSheet *sheet, cairo_surface_t *surface)
{
  g_autoptr (GDateTime) utc = g_date_time_to_utc (sheet->time);
  g_autofree char *date = g_date_time_format (utc, "%Y-%m-%dT%H:%M:%SZ");
  g_autofree char *title = g_strdup_printf (_ ("Signal timing sheet: %s"), sheet->title);

  cairo_pdf_surface_set_metadata (surface, CAIRO_PDF_METADATA_TITLE, title);
  cairo_pdf_surface_set_metadata (surface, CAIRO_PDF_METADATA_CREATOR, "Greensplit " GS_VERSION);
  cairo_pdf_surface_set_metadata (surface, CAIRO_PDF_METADATA_CREATE_DATE, date);
}

GBytes *
gs_sheet_to_pdf (const GsSheet *sheet, GCancellable *cancellable, GError **error)
{
  g_autoptr (GByteArray) bytes = g_byte_array_new ();
  double width = 0;
  double height = 0;

  gs_paper_size (sheet->paper, &width, &height);

  cairo_surface_t *surface = cairo_pdf_surface_create_for_stream (gs_stream_append, bytes, width, height);
  cairo_t *cr = cairo_create (surface);

  describe_pdf (sheet, surface);
  for (guint i = 0; i < sheet->pages->len && !g_cancellable_is_cancelled (cancellable); i++)
    {
      gs_sheet_draw_page (sheet, i, cr);
      cairo_show_page (cr);
    }
  if (!gs_stream_finish (cr, error) || g_cancellable_set_error_if_cancelled (cancellable, error))
    return NULL;
  return g_byte_array_free_to_bytes (g_steal_pointer (&bytes));
}
