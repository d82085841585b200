/* A sheet seen so that time runs down its rows: as it is, or transposed. */
#pragma once

#include "formats/counts/cells/cells.h"
#include "formats/counts/layout/clock.h"
#include "formats/counts/layout/words.h"

typedef struct
{
  const GsCells *cells;
  gboolean is_transposed;
  GsDateOrder date_order;
} GsView;

/* From `first` up to, and without, `end`. */
typedef struct
{
  guint first;
  guint end;
} GsSpan;

typedef enum
{
  GS_CONTENT_BLANK, /* also a dash or a star */
  GS_CONTENT_NUMBER,
  GS_CONTENT_TEXT,
} GsContent;

guint gs_view_n_rows (const GsView *view);
guint gs_view_row_length (const GsView *view, guint row);
const char *gs_view_text (const GsView *view, guint row, guint column);

/* `number` may be NULL. */
GsContent gs_view_content (const GsView *view, guint row, guint column, double *number);
gboolean gs_view_clock (const GsView *view, guint row, guint column, GsClock *clock);
GsWords gs_view_words (const GsView *view, guint row, guint column);

/* The rest speak of the sheet as the user sees it. */
guint gs_view_line (const GsView *view, guint row, guint column);

/* "C12", or "Trucks!C12" in a workbook. The caller frees it. */
char *gs_view_cell_name (const GsView *view, guint row, guint column);

/* "C", or "12" where the view is transposed. */
GsCellName gs_view_column_name (const GsView *view, guint column);

/* What a stretch of one row is made of. */
typedef struct
{
  guint n_texts;
  guint n_numbers;
  guint n_traffic; /* texts that name an approach, a turn or a class */
  guint n_approaches;
  guint first_text; /* its column */
  guint says;       /* of GsSays, over the labels that consist of known words and are no "Key:" */
} GsRowSummary;

GsRowSummary gs_view_summarize (const GsView *view, guint row, GsSpan columns);
GsRowSummary gs_view_summarize_row (const GsView *view, guint row);

/* One date such as 11/18/2025 settles the order of all. `sheets` is of GsCells. */
GsDateOrder gs_sheets_find_date_order (const GPtrArray *sheets);
