/* Sets blocks one under another. */
#include "draw/sheet/pager.h"

#define HEADING_PT 13.0
#define SPACE_OVER_HEADING_PT 10.0
#define SPACE_UNDER_HEADING_PT 9.0
#define SPACE_AROUND_SUBHEADING_PT 3.0
#define PARAGRAPH_GAP_PT 3.0
#define BULLET_INDENT_PT 10.0
#define ALERT_PADDING_PT 4.0
#define CAPTION_PT 13.0

/* So that any paragraph fits on a page. */
#define MOST_LINES 45

void
gs_pager_new_page (GsPager *pager, const char *subject)
{
  if (pager->continuation != NULL && pager->y + CAPTION_PT <= pager->bottom)
    gs_sheet_page_add_text (pager->page, &(GsTextStyle){ .size = GS_SMALL_PT, .bold = TRUE }, GS_BLACK,
                            pager->x, pager->y + 2, pager->continuation);

  pager->page = gs_sheet_page_new (subject != NULL ? subject : pager->page->subject);
  g_ptr_array_add (pager->pages, pager->page);
  pager->x = pager->body.x;
  pager->width = pager->body.width;
  pager->y = pager->body.y;
  pager->bottom = pager->body.y + pager->body.height;
}

static GsTextStyle
heading_style (const GsPager *pager, double size)
{
  return (GsTextStyle){ .size = size, .bold = TRUE, .width = pager->width, .max_lines = 3 };
}

static double
heading_height (GsPager *pager, const char *text, double size, double space)
{
  GsTextStyle style = heading_style (pager, size);

  return text != NULL ? gs_pen_measure (pager->pen, &style, text).height + space : 0;
}

static void
set_heading (GsPager *pager, const char *text, double size, double space_over, double space_under)
{
  GsTextStyle style = heading_style (pager, size);

  if (pager->y > pager->body.y)
    pager->y += space_over;
  gs_sheet_page_add_text (pager->page, &style, GS_BLACK, pager->x, pager->y, text);
  pager->y += heading_height (pager, text, size, space_under);
}

void
gs_pager_reserve (GsPager *pager, double height)
{
  g_autofree char *heading = g_steal_pointer (&pager->heading);
  g_autofree char *subheading = g_steal_pointer (&pager->subheading);

  height += heading_height (pager, heading, HEADING_PT, SPACE_OVER_HEADING_PT + SPACE_UNDER_HEADING_PT);
  height += heading_height (pager, subheading, GS_KEYED_PT, 2 * SPACE_AROUND_SUBHEADING_PT);
  if (pager->y + height > pager->bottom && pager->y > pager->body.y)
    gs_pager_new_page (pager, NULL);

  if (heading != NULL)
    {
      set_heading (pager, heading, HEADING_PT, SPACE_OVER_HEADING_PT, SPACE_UNDER_HEADING_PT);
      gs_sheet_page_add_line (
          pager->page, GS_BLACK, GS_THICK_PT,
          (cairo_rectangle_t){ pager->x, pager->y - SPACE_UNDER_HEADING_PT + 2, pager->width, 0 });
    }
  if (subheading != NULL)
    set_heading (pager, subheading, GS_KEYED_PT, heading != NULL ? 0 : SPACE_AROUND_SUBHEADING_PT,
                 SPACE_AROUND_SUBHEADING_PT);
}

GsPager
gs_pager_column (const GsPager *pager, double from, double to)
{
  return (GsPager){ .pen = pager->pen,
                    .page = pager->page,
                    .body = pager->body,
                    .x = pager->x + from,
                    .width = to - from,
                    .y = pager->y,
                    .bottom = INFINITY };
}

void
gs_pager_heading (GsPager *pager, const char *text)
{
  g_free (pager->heading);
  pager->heading = g_strdup (text);
}

void
gs_pager_subheading (GsPager *pager, const char *text)
{
  g_free (pager->subheading);
  pager->subheading = g_strdup (text);
}

/* Returns the top of the text. */
static double
set_text (GsPager *pager, GsTextStyle style, guint color, double indent, const char *text)
{
  style.width = pager->width - indent;
  style.max_lines = style.max_lines > 0 ? style.max_lines : MOST_LINES;

  double height = gs_pen_measure (pager->pen, &style, text).height;

  gs_pager_reserve (pager, height);
  gs_sheet_page_add_text (pager->page, &style, color, pager->x + indent, pager->y, text);
  pager->y += height + PARAGRAPH_GAP_PT;
  return pager->y - height - PARAGRAPH_GAP_PT;
}

void
gs_pager_text (GsPager *pager, GsTextStyle style, guint color, const char *text)
{
  set_text (pager, style, color, 0, text);
}

void
gs_pager_paragraph (GsPager *pager, const char *text)
{
  gs_pager_text (pager, (GsTextStyle){ .size = GS_BODY_PT }, GS_BLACK, text);
}

void
gs_pager_note (GsPager *pager, const char *text)
{
  gs_pager_text (pager, (GsTextStyle){ .size = GS_SMALL_PT }, GS_DARK_GRAY, text);
}

void
gs_pager_bullet (GsPager *pager, const char *label, const char *text)
{
  GsTextStyle bold = { .size = GS_BODY_PT, .bold = TRUE };
  double indent =
      BULLET_INDENT_PT + (label != NULL ? gs_pen_measure (pager->pen, &bold, label).width + 4 : 0);
  double top = set_text (pager, (GsTextStyle){ .size = GS_BODY_PT }, GS_BLACK, indent, text);

  gs_sheet_page_add_text (pager->page, &bold, GS_BLACK, pager->x + 1, top, "•");
  if (label != NULL)
    gs_sheet_page_add_text (pager->page, &bold, GS_BLACK, pager->x + BULLET_INDENT_PT, top, label);
}

void
gs_pager_alert (GsPager *pager, const char *title, const char *text)
{
  double inner_width = pager->width - 2 * ALERT_PADDING_PT;
  GsTextStyle title_style = { .size = GS_KEYED_PT, .bold = TRUE, .width = inner_width, .max_lines = 2 };
  GsTextStyle text_style = { .size = GS_BODY_PT, .width = inner_width, .max_lines = 8 };
  double title_height = gs_pen_measure (pager->pen, &title_style, title).height + ALERT_PADDING_PT;
  double height = title_height + gs_pen_measure (pager->pen, &text_style, text).height + 2 * ALERT_PADDING_PT;

  gs_pager_reserve (pager, height);
  gs_sheet_page_add_fill (pager->page, GS_BLACK,
                          (cairo_rectangle_t){ pager->x, pager->y, pager->width, title_height });
  gs_sheet_page_add_line (
      pager->page, GS_BLACK, 1.5,
      (cairo_rectangle_t){ pager->x + 0.75, pager->y + 0.75, pager->width - 1.5, height - 1.5 });
  gs_sheet_page_add_text (pager->page, &title_style, GS_WHITE, pager->x + ALERT_PADDING_PT,
                          pager->y + ALERT_PADDING_PT / 2, title);
  gs_sheet_page_add_text (pager->page, &text_style, GS_BLACK, pager->x + ALERT_PADDING_PT,
                          pager->y + title_height + ALERT_PADDING_PT * 0.8, text);
  pager->y += height + GS_BLOCK_GAP_PT;
}

static void
paint_diagram (cairo_t *cr, const GsTheme *theme, double width, double height, gconstpointer diagram)
{
  gs_diagram_draw (diagram, cr, theme, NULL);
}

void
gs_pager_diagram (GsPager *pager, const char *caption, gboolean is_alarming, const GsPlan *plan,
                  GsDiagramOptions options)
{
  options.width = pager->width;
  options.font_size = GS_SMALL_PT;
  options.is_paper = TRUE;

  GsDiagram *diagram = gs_diagram_new (plan, &options);
  double height = gs_diagram_height (diagram);
  double inset = is_alarming ? ALERT_PADDING_PT : 0;
  GsTextStyle style = { .size = GS_BODY_PT, .bold = TRUE, .width = pager->width - 2 * inset, .max_lines = 1 };

  gs_pager_reserve (pager, CAPTION_PT + height);
  if (is_alarming)
    gs_sheet_page_add_fill (pager->page, GS_BLACK,
                            (cairo_rectangle_t){ pager->x, pager->y, pager->width, CAPTION_PT - 1 });
  gs_sheet_page_add_text (pager->page, &style, is_alarming ? GS_WHITE : GS_BLACK, pager->x + inset,
                          pager->y + 0.7, caption);
  gs_sheet_page_add_picture (pager->page,
                             (cairo_rectangle_t){ pager->x, pager->y + CAPTION_PT, pager->width, height },
                             paint_diagram, diagram, (GDestroyNotify) gs_diagram_free);
  pager->y += CAPTION_PT + height + GS_BLOCK_GAP_PT / 2;
}
