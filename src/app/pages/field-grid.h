/* Narrow number fields under column headings. Row 0 holds the headings. */
#pragma once

#include "app/number-field.h"

typedef struct
{
  const char *heading; /* untranslated, like the name */
  const char *name;    /* in full, for the tooltip and for screen readers */
  GsQuantity quantity;
} GsFieldColumn;

/* Makes the heading or brings its unit up to date. */
void gs_field_grid_show_heading (GtkGrid *grid, int column, const GsFieldColumn *kind, GsUnits units);

/* A short name in column 0. */
void gs_field_grid_add_name (GtkGrid *grid, int row, const char *name);

GsNumberField *gs_field_grid_add_field (GtkGrid *grid, int column, int row);

/* Gives a field its quantity, and a name such as "Yellow, Eastbound left". */
void gs_field_grid_name_field (GsNumberField *field, const char *row_name, const GsFieldColumn *kind);

void gs_field_grid_show_row (GtkGrid *grid, int row, gboolean is_visible);
