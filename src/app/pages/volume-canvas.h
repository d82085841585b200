/* Where the cells of the volume grid lie, and painting those in view. The names of rows and scenarios stay
 * in place while the cells scroll, and the cost does not depend on the number of scenarios. */
#pragma once

#include "app/pages/volume-cells.h"

#include <gtk/gtk.h>

typedef struct
{
  GtkWidget *widget;
  GHashTable *layouts; /* by markup */
  int line_height;
  int names_width;
  int column_width;
  double scroll_x;
  double scroll_y;
} GsVolumeCanvas;

/* What is marked. */
typedef struct
{
  GsVolumeRange selection;
  GsVolumeCell cursor; /* left empty for the entry */
  GsMovementSet lit;
  const GPtrArray *problems; /* of the whole project */
} GsVolumeMarks;

/* Call again when the font changes. */
void gs_volume_canvas_init (GsVolumeCanvas *canvas, GtkWidget *widget);
void gs_volume_canvas_clear (GsVolumeCanvas *canvas);

/* Shares the width among the scenarios, with room for their names. */
void gs_volume_canvas_fit (GsVolumeCanvas *canvas, int width, const GsProject *project);

/* Of everything under the scenarios' names. */
int gs_volume_canvas_height (const GsVolumeCanvas *canvas);

/* In the widget's coordinates. A point off the cells gives the nearest. */
GdkRectangle gs_volume_canvas_cell_area (const GsVolumeCanvas *canvas, GsVolumeCell cell);
GsVolumeCell gs_volume_canvas_cell_at (const GsVolumeCanvas *canvas, double x, double y, guint n_scenarios);

/* The part of the widget in which cells show. */
graphene_rect_t gs_volume_canvas_cells_area (const GsVolumeCanvas *canvas);

void gs_volume_canvas_paint (GsVolumeCanvas *canvas, GtkSnapshot *snapshot, const GsProject *project,
                             const GsVolumeMarks *marks);

/* The message of the problem at a cell, or NULL. */
const char *gs_volume_problem_at (const GsProject *project, const GPtrArray *problems, GsVolumeCell cell);
