/* A table as plain text, so that screen, clipboard and paper show the same figures. */
#pragma once

#include "draw/figures.h"
#include "draw/pen.h"
#include "model/movement.h"

typedef enum
{
  GS_MARK_NONE = 0,
  GS_MARK_CRITICAL = 1 << 0,   /* shown with a star */
  GS_MARK_OVER_LIMIT = 1 << 1, /* bold, with a dagger */
  GS_MARK_OVERFLOW = 1 << 2,   /* a queue longer than its bay: bold, with a double dagger */
  GS_MARK_CHANGED = 1 << 3,    /* not the default */
  GS_MARK_TOTAL = 1 << 4,      /* an approach, the intersection or a sum */
  GS_MARK_HEADING = 1 << 5,    /* a row that names the rows after it */
  GS_MARK_KEYED = 1 << 6,      /* to be keyed into a controller */
} GsMarks;

typedef struct
{
  const char *id; /* never translated, such as "vc" */
  char *heading;
  char *unit;  /* may be empty */
  char *group; /* a heading over neighboring columns, such as a plan's name; may be NULL */
  GsAlign align;
} GsColumn;

typedef struct
{
  char *text;   /* plain text without the marks' symbols; "–" for does not apply */
  double value; /* the figure before rounding; unset for words */
  double limit; /* of a v/c; else unset */
  GsMarks marks;
  guint n_covered; /* the empty cells to its right that it spans */
} GsCell;

typedef struct
{
  GArray *cells;           /* of GsCell, one for each column */
  GsMovementSet movements; /* that the row concerns */
  int phase;               /* index into the plan's phases, or -1 */
  GsMarks marks;           /* those of its cells together, and GS_MARK_TOTAL */
} GsRow;

/* The first column names the rows. */
typedef struct
{
  GArray *columns;  /* of GsColumn */
  GArray *rows;     /* of GsRow */
  GPtrArray *notes; /* sentences that stand under it, such as the meaning of the marks in use */
} GsTable;

GsTable *gs_table_new (void);
void gs_table_free (GsTable *table);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (GsTable, gs_table_free)

const GsColumn *gs_table_column (const GsTable *table, guint column);
const GsRow *gs_table_row (const GsTable *table, guint row);
const GsCell *gs_table_cell (const GsTable *table, guint row, guint column);

/* The index of the column with this id, or -1. */
int gs_table_find_column (const GsTable *table, const char *id);

/* Those of all its rows together. */
GsMarks gs_table_marks (const GsTable *table);

/* "Flow (veh/h)", or in a group "Existing: Flow (veh/h)". The caller frees it. */
char *gs_column_label (const GsColumn *column);

/* The symbols that follow a cell's text, such as "*†". The caller frees them. */
char *gs_marks_symbols (GsMarks marks);

/* Tab-separated, for pasting into a spreadsheet. The caller frees it. */
char *gs_table_to_text (const GsTable *table);

/* Building. A row is filled from left to right; a returned pointer lasts until the next addition. */
void gs_table_add_column (GsTable *table, const char *id, const char *heading, const char *unit,
                          GsAlign align);
GsRow *gs_table_add_row (GsTable *table, GsMovementSet movements);
GsCell *gs_table_add_text (GsTable *table, const char *text);
GsCell *gs_table_add_number (GsTable *table, double value, guint decimals);
GsCell *gs_table_add_figure (GsTable *table, double value, GsFigureText figure);
void gs_table_add_note (GsTable *table, const char *format, ...) G_GNUC_PRINTF (2, 3);

/* Marks the cell added last, and its row. */
void gs_table_mark (GsTable *table, GsMarks marks);

/* Stretches the cell added last over further columns. */
void gs_table_span (GsTable *table, guint n_covered);

/* Puts the column added last under a common heading. */
void gs_table_group (GsTable *table, const char *group);

/* Rows become columns, and columns rows with their units in the label. */
GsTable *gs_table_transpose (const GsTable *table);
