/* The columns of one table and the part that each plays. Tables side by side are a panel each. */
#pragma once

#include "formats/counts/layout/headings.h"

#define GS_NO_COLUMN G_MAXUINT
#define GS_MAX_SAMPLE_ROWS 96

/* Rows that stand for a whole table when its columns are judged. */
typedef struct
{
  guint rows[GS_MAX_SAMPLE_ROWS];
  guint n_rows;
} GsSample;

typedef struct
{
  guint column; /* GS_NO_COLUMN: there is none */
  GsNumericTime style;
} GsTimeColumn;

typedef struct
{
  GsSpan columns;
  GArray *headings; /* of GsHeading, one for each column */

  GsTimeColumn time;
  GsTimeColumn end_time; /* beside a start */
  GsTimeColumn utc_time; /* a stamp in any zone beside the local time, where it alone has the date */
  gboolean times_are_ends;

  /* Each may be GS_NO_COLUMN. */
  guint minute_column;
  guint meridiem_column;
  guint date_column;
  guint year_column;
  guint month_column;
  guint day_column;

  /* Of guint. */
  GArray *site_columns;
  GArray *label_columns; /* whose cells name the approach, turn or class of their row */
  GArray *count_columns;
  GArray *sum_columns;

  guint class_column;        /* the label column that names classes, or GS_NO_COLUMN */
  gboolean labels_movements; /* long form: what has no row is 0 */
} GsPanel;

/* Of GsPanel, for the table whose rows are `data`. The caller unrefs the array. */
GPtrArray *gs_panels_read (const GsView *view, const GsHeadingRows *heading_rows, GsSpan data);

static inline GsHeading *
gs_panel_heading (const GsPanel *panel, guint column)
{
  return &g_array_index (panel->headings, GsHeading, column - panel->columns.first);
}

/* What the cell of a label column says, in the light of the column's heading. */
GsWords gs_panel_read_label (const GsPanel *panel, guint column, const char *text);
