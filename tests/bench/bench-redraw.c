/* Lays out and paints the street plan, as the editor does after every edit. */
#include "bench/measure.h"
#include "draw/intersection/layout.h"
#include "model/layouts.h"
#include "support/fixtures.h"

#define WIDTH_PX 560
#define HEIGHT_PX 600
#define N_RUNS 100
#define TARGET_MS 8

static gboolean
measure (const char *what, const GsDrawingOptions *options, const GsEmphasis *emphasis)
{
  cairo_surface_t *surface = cairo_image_surface_create (CAIRO_FORMAT_ARGB32, WIDTH_PX, HEIGHT_PX);
  cairo_t *cr = cairo_create (surface);
  GsTheme theme = gs_theme_screen (FALSE, FALSE);
  g_autoptr (GArray) times_ms = g_array_new (FALSE, FALSE, sizeof (double));

  for (guint i = 0; i < N_RUNS; i++)
    {
      double start_ms = gs_bench_now_ms ();
      g_autoptr (GsDrawing) drawing =
          gs_drawing_new (options, (cairo_rectangle_t){ 0, 0, WIDTH_PX, HEIGHT_PX });

      gs_set_color (cr, theme.background);
      cairo_paint (cr);
      gs_drawing_paint (drawing, cr, &theme, emphasis);

      double time_ms = gs_bench_now_ms () - start_ms;

      g_array_append_val (times_ms, time_ms);
    }
  cairo_destroy (cr);
  cairo_surface_destroy (surface);
  return gs_bench_report (what, gs_bench_percentile (times_ms, 50), "ms", TARGET_MS);
}

int
main (void)
{
  g_autoptr (GsProject) example = gs_test_example ();
  g_autoptr (GsProject) wide = gs_layout_new_project (GS_LAYOUT_WIDE_ARTERIAL, GS_UNITS_US);

  for (GsMovement m = GS_EBL; m < GS_N_MOVEMENTS; m++)
    gs_project_scenario (wide, 0)->flows[m].volume_vph = gs_movement_turn (m) == GS_THROUGH ? 900 : 200;

  g_autoptr (GsResult) result = gs_solve (wide, 0, NULL, NULL);
  const GsEmphasis phase = { GS_BIT (GS_EBT), GS_BIT (GS_EBR), GS_BIT (GS_NB), .is_phase = TRUE };
  gboolean is_met =
      measure ("Redraw of the example, median", &(GsDrawingOptions){ example, .is_editable = TRUE }, NULL);

  is_met &= measure ("Redraw of 22 lanes with flows, median",
                     &(GsDrawingOptions){ wide, .is_editable = TRUE }, NULL);
  is_met &= measure (
      "Redraw of 22 lanes with queues and a phase, median",
      &(GsDrawingOptions){ wide, .result = result, .figure = GS_FIGURE_QUEUE, .is_editable = TRUE }, &phase);
  return is_met ? 0 : 1;
}
