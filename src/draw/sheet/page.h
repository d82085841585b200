/* A laid-out page: a list of things to draw, in points from the corner of the paper. */
#pragma once

#include "draw/pen.h"
#include "draw/theme.h"

#define GS_BLACK 0x000000
#define GS_DARK_GRAY 0x444444
#define GS_MID_GRAY 0xaaaaaa
#define GS_LIGHT_GRAY 0xececec
#define GS_WHITE 0xffffff

/* Paints with the origin at the corner of its box. */
typedef void (*GsPictureFunc) (cairo_t *cr, const GsTheme *theme, double width, double height,
                               gconstpointer data);

typedef struct
{
  char *subject; /* for the header */
  GArray *items;
} GsSheetPage;

GsSheetPage *gs_sheet_page_new (const char *subject);
void gs_sheet_page_free (GsSheetPage *page);

/* Colors are 0xRRGGBB. */
void gs_sheet_page_add_text (GsSheetPage *page, const GsTextStyle *style, guint color, double x, double y,
                             const char *text);
void gs_sheet_page_add_fill (GsSheetPage *page, guint color, cairo_rectangle_t box);

/* The outline of a box; with no height or no width, a rule. */
void gs_sheet_page_add_line (GsSheetPage *page, guint color, double line_width, cairo_rectangle_t box);

/* `destroy` may be NULL for data that outlives the page. */
void gs_sheet_page_add_picture (GsSheetPage *page, cairo_rectangle_t box, GsPictureFunc paint, gpointer data,
                                GDestroyNotify destroy);

void gs_sheet_page_draw (const GsSheetPage *page, cairo_t *cr);
