/* Paints a drawing, layer by layer. */
#include "draw/intersection/drawing.h"

#include "draw/intersection/painter.h"
#include "draw/intersection/pavement.h"

void
gs_drawing_paint (const GsDrawing *drawing, cairo_t *cr, const GsTheme *theme, const GsEmphasis *emphasis)
{
  GsStreetPainter painter = { .cr = cr, .drawing = drawing, .theme = theme, .palette = gs_palette (theme) };

  if (emphasis != NULL)
    painter.emphasis = *emphasis;
  painter.emphasis.movements |= painter.emphasis.permitted;

  cairo_save (cr);
  cairo_new_path (cr);
  cairo_rectangle (cr, drawing->area.x, drawing->area.y, drawing->area.width, drawing->area.height);
  cairo_clip (cr);
  cairo_set_line_cap (cr, CAIRO_LINE_CAP_BUTT);
  gs_paint_pavement (cr, &drawing->streets, &painter.palette);
  gs_paint_traffic (&painter);
  gs_paint_markings (cr, &drawing->streets, &drawing->options.project->intersection, &painter.palette);
  if (drawing->bar_reach > 0)
    gs_paint_bars (&painter);
  gs_paint_pavement_arrows (cr, &drawing->streets, &drawing->options.project->intersection, &painter.palette);
  gs_paint_emphasis (&painter);
  gs_paint_labels (&painter);
  cairo_restore (cr);
}

void
gs_draw_intersection (cairo_t *cr, const GsDrawingOptions *options, const GsTheme *theme,
                      cairo_rectangle_t area)
{
  g_autoptr (GsDrawing) drawing = gs_drawing_new (options, area);

  gs_drawing_paint (drawing, cr, theme, NULL);
}
