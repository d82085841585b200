/* Makes labels and finds room for them. */
#pragma once

#include "draw/intersection/layout.h"

typedef enum
{
  GS_LETTERING_DETAIL,
  GS_LETTERING_FIGURE,
  GS_LETTERING_TITLE,
} GsLettering;

/* Plain text, wrapped at `max_width` if that is above 0, and ended with an ellipsis after `max_lines`. */
PangoLayout *gs_drawing_text (const GsDrawing *drawing, const char *text, GsLettering style, double max_width,
                              int max_lines);

/* Of the text as it is set; NULL has no size. */
cairo_rectangle_t gs_lettering_extents (PangoLayout *text);

/* Takes both layouts and is as large as they are, with `padding` around. */
GsLabel gs_label_new (GsLabelKind kind, guint index, PangoLayout *text, PangoLayout *detail, double padding);
void gs_label_clear (GsLabel *label);

/* Moves the label to the nearest free place within `reach` of its center, off the pavement unless
 * it may cover it. FALSE if there is none. */
gboolean gs_label_find_room (const GsDrawing *drawing, GsLabel *label, double reach);

/* As above, and hands the label to the drawing if there is room. Else it stays the caller's. */
gboolean gs_label_place (GsDrawing *drawing, GsLabel *label, double reach);

/* Tries within `reach` off the pavement, then anywhere, and at last gives the label up. */
void gs_label_place_somewhere (GsDrawing *drawing, GsLabel *label, double reach);
