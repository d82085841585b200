/* Drawings as SVG files. */
#include "draw/svg.h"

#include "draw/diagram/diagram.h"
#include "draw/intersection/drawing.h"
#include "draw/stream.h"
#include "draw/table/rating-cells.h"

#include <cairo-svg.h>
#include <glib/gi18n.h>

/* In points: the width of a report's text. */
#define WIDTH_PT 500.0
#define MARGIN_PT 10.0
#define DRAWING_HEIGHT_PT 420.0
#define FONT_PT 9.0
#define TITLE_PT 12.0
#define LINE_PT 17.0

static void
draw_caption (cairo_t *cr, const GsTheme *theme, double size, gboolean is_alarming, const char *text)
{
  g_autoptr (GsPen) pen = gs_pen_new (TRUE);

  gs_set_color (cr, is_alarming ? theme->over_limit : theme->text);
  gs_pen_show (pen, cr, &(GsTextStyle){ size, TRUE, GS_ALIGN_START, WIDTH_PT, 1 }, 0, 0, text);
  cairo_translate (cr, 0, LINE_PT);
}

static void
draw_intersection (cairo_t *cr, const GsTheme *theme, const GsProject *project, guint scenario,
                   const GsResult *result)
{
  GsDrawingOptions options = { .project = project,
                               .scenario = scenario,
                               .result = result,
                               .figure = GS_FIGURE_VOLUME,
                               .font_family = GS_PAPER_FONT_FAMILY,
                               .font_size = FONT_PT };
  g_autofree char *caption = g_strjoin (" · ", _ ("Turning volumes as counted (veh/h)"),
                                        gs_project_scenario (project, scenario)->name, NULL);

  draw_caption (cr, theme, FONT_PT, FALSE, caption);
  gs_draw_intersection (cr, &options, theme,
                        (cairo_rectangle_t){ 0, 0, WIDTH_PT, DRAWING_HEIGHT_PT - MARGIN_PT });
  cairo_translate (cr, 0, DRAWING_HEIGHT_PT);
}

GBytes *
gs_svg_export (const GsProject *project, guint scenario, const GsResult *result, GsSvgContent content,
               GError **error)
{
  g_return_val_if_fail (result != NULL || content == GS_SVG_INTERSECTION, NULL);

  GsTheme theme = gs_theme_paper ();
  GsDiagramOptions options = { .width = WIDTH_PT,
                               .font_size = FONT_PT,
                               .rings = project->design.rings,
                               .is_paper = TRUE,
                               .intersection = &project->intersection };
  g_autoptr (GsDiagram) diagram =
      content != GS_SVG_INTERSECTION ? gs_diagram_new (&result->plan, &options) : NULL;
  g_autoptr (GByteArray) bytes = g_byte_array_new ();
  g_autofree char *title = gs_intersection_title (&project->intersection);
  double height = LINE_PT + (content != GS_SVG_DIAGRAM ? LINE_PT + DRAWING_HEIGHT_PT : 0)
                  + (diagram != NULL ? LINE_PT + gs_diagram_height (diagram) : 0);
  cairo_t *cr = cairo_create (cairo_svg_surface_create_for_stream (
      gs_stream_append, bytes, WIDTH_PT + 2 * MARGIN_PT, height + 2 * MARGIN_PT));

  gs_set_color (cr, theme.background);
  cairo_paint (cr);
  cairo_translate (cr, MARGIN_PT, MARGIN_PT);
  draw_caption (cr, &theme, TITLE_PT, FALSE, title);
  if (content != GS_SVG_DIAGRAM)
    draw_intersection (cr, &theme, project, scenario, result);
  if (diagram != NULL)
    {
      g_autofree char *caption = gs_result_caption (gs_project_scenario (project, scenario)->name, result);

      draw_caption (cr, &theme, FONT_PT, !gs_result_is_sound (result), caption);
      gs_diagram_draw (diagram, cr, &theme, NULL);
    }
  return gs_stream_finish (cr, error) ? g_byte_array_free_to_bytes (g_steal_pointer (&bytes)) : NULL;
}
