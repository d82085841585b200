/* Sets blocks one under another, starting new pages as they fill. */
#pragma once

#include "draw/diagram/diagram.h"
#include "draw/sheet/page.h"

/* In points. Nothing is smaller than the small size. */
#define GS_SMALL_PT 8.0
#define GS_BODY_PT 9.0
#define GS_KEYED_PT 10.0
#define GS_BLOCK_GAP_PT 8.0
#define GS_THIN_PT 0.35
#define GS_THICK_PT 0.8

typedef struct
{
  GsPen *pen;
  GPtrArray *pages;       /* of GsSheetPage */
  GsSheetPage *page;      /* the last of them */
  cairo_rectangle_t body; /* between header and footer */

  /* The column being filled. */
  double x;
  double width;
  double y;
  double bottom;

  /* Headings wait for the block under them, so that none is left at the foot of a page. */
  char *heading;
  char *subheading;

  const char *continuation; /* set where a page ends early, if there is room; may be NULL */
} GsPager;

/* A NULL subject keeps that of the page before. */
void gs_pager_new_page (GsPager *pager, const char *subject);

/* Makes room for a block, on a new page if need be, and sets the headings that wait for it. The block
 * then starts at `pager->y`. */
void gs_pager_reserve (GsPager *pager, double height);

/* A column beside others, between these distances from the left, that starts where the pager stands. It never
 * starts a page: reserve its room first. */
GsPager gs_pager_column (const GsPager *pager, double from, double to);

void gs_pager_heading (GsPager *pager, const char *text);
void gs_pager_subheading (GsPager *pager, const char *text);

void gs_pager_text (GsPager *pager, GsTextStyle style, guint color, const char *text);
void gs_pager_paragraph (GsPager *pager, const char *text);
void gs_pager_note (GsPager *pager, const char *text);

/* A list item; `label` is bold and may be NULL. */
void gs_pager_bullet (GsPager *pager, const char *label, const char *text);

/* A heavy box with a white on black title. */
void gs_pager_alert (GsPager *pager, const char *title, const char *text);

/* The plan's diagram across the column, under a caption that is white on black when `is_alarming`. */
void gs_pager_diagram (GsPager *pager, const char *caption, gboolean is_alarming, const GsPlan *plan,
                       GsDiagramOptions options);
