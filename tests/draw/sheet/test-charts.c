/* Charts: their readout, their bounds, and the figures of a sweep. */
#include "draw/chart/chart-frame.h"
#include "draw/chart/sweep-charts.h"
#include "support/edits.h"
#include "support/fixtures.h"

static const GsChartSize size = { 300, 220, 0 };

static GsChart *
two_series (GsChartStyle style)
{
  GsChart *chart =
      gs_chart_new ("Title", style, &(GsAxis){ "Cycle", "s", 0 }, &(GsAxis){ "Flow", "veh/h", 0 });

  gs_chart_add_series (chart, "A");
  gs_chart_add_point (chart, 60, 100, TRUE);
  gs_chart_add_point (chart, 70, 110.4, TRUE);
  gs_chart_add_series (chart, "B");
  gs_chart_add_point (chart, 50, GS_UNSET, FALSE);
  gs_chart_add_point (chart, 70, 30, FALSE);
  return chart;
}

static void
assert_readout (const GsChart *chart, guint stop, const char *expected)
{
  g_autofree char *text = gs_chart_readout (chart, stop);

  g_assert_cmpstr (text, ==, expected);
}

static void
test_reads_out_every_series (void)
{
  g_autoptr (GsChart) lines = two_series (GS_CHART_LINES);
  g_autoptr (GsChart) stacked = two_series (GS_CHART_STACKED);

  g_assert_cmpuint (gs_chart_count_stops (lines), ==, 3);
  assert_readout (lines, 0, "Cycle: 50 s\nB: – (breaks a limit)");
  assert_readout (lines, 1, "Cycle: 60 s\nA: 100 veh/h");
  assert_readout (stacked, 2, "Cycle: 70 s\nA: 110 veh/h\nB: 30 veh/h\nTotal: 140 veh/h (breaks a limit)");
}

static void
test_finds_the_stop_under_the_pointer (void)
{
  g_autoptr (GsChart) chart = two_series (GS_CHART_LINES);

  g_assert_cmpint (gs_chart_stop_at (chart, &size, 60, 100), ==, 0);
  g_assert_cmpint (gs_chart_stop_at (chart, &size, 168, 100), ==, 1);
  g_assert_cmpint (gs_chart_stop_at (chart, &size, 285, 100), ==, 2);
  g_assert_cmpint (gs_chart_stop_at (chart, &size, 168, 5), ==, GS_NO_STOP);
}

static void
assert_draws_inside (const GsChart *chart)
{
  cairo_surface_t *surface = cairo_recording_surface_create (CAIRO_CONTENT_COLOR_ALPHA, NULL);
  cairo_t *cr = cairo_create (surface);
  GsTheme theme = gs_theme_screen (TRUE, FALSE);
  cairo_rectangle_t ink;

  gs_chart_draw (chart, cr, &theme, &size, (int) gs_chart_count_stops (chart) - 1);
  g_assert_cmpint (cairo_status (cr), ==, CAIRO_STATUS_SUCCESS);
  cairo_recording_surface_ink_extents (surface, &ink.x, &ink.y, &ink.width, &ink.height);
  g_assert_cmpfloat (fmin (ink.x, ink.y), >=, -1);
  g_assert_cmpfloat (ink.x + ink.width, <=, size.width + 1);
  g_assert_cmpfloat (ink.y + ink.height, <=, size.height + 1);
  cairo_destroy (cr);
  cairo_surface_destroy (surface);
}

static void
test_draws_odd_data_inside_its_box (void)
{
  const double values[] = { 0, -37.5, 3, 99999, GS_UNSET };
  const guint counts[] = { 0, 1, 2, 500 };

  for (GsChartStyle style = GS_CHART_LINES; style <= GS_CHART_STACKED; style++)
    for (guint i = 0; i < G_N_ELEMENTS (values) * G_N_ELEMENTS (counts); i++)
      {
        g_autoptr (GsChart) chart =
            gs_chart_new ("", style, &(GsAxis){ "x", "", 2 }, &(GsAxis){ "y", NULL, 0 });
        double value = values[i % G_N_ELEMENTS (values)];

        gs_chart_add_series (chart, "y");
        for (guint point = 0; point < counts[i / G_N_ELEMENTS (values)]; point++)
          gs_chart_add_point (chart, 0.8 + point * 0.01, style == GS_CHART_STACKED ? fabs (value) : value,
                              point % 2 == 0);
        assert_draws_inside (chart);
      }
}

static GPtrArray *
example_charts (GsSweep sweep)
{
  g_autoptr (GsProject) project = gs_test_example ();
  g_autoptr (GError) error = NULL;
  int progress_permille = 0;
  GPtrArray *charts = gs_sweep_charts (project, 0, &sweep, &progress_permille, NULL, &error);

  g_assert_no_error (error);
  g_assert_cmpuint (charts->len, ==, 4);
  g_assert_cmpint (progress_permille, ==, 1000);
  for (guint i = 0; i < charts->len; i++)
    assert_draws_inside (charts->pdata[i]);
  return charts;
}

/* The sums of the paper's four left turns: 2 × 82.35, 47.5 + 203.4 + 21.2 + 111.3, and 4 × 42.35. */
static void
test_sweep_passes_through_the_example (void)
{
  g_autoptr (GPtrArray) charts = example_charts ((GsSweep){ GS_SWEEP_SNEAKERS, 0.5, 2, 0.5 });

  g_autofree char *cycle = gs_chart_readout (charts->pdata[0], 1);
  g_autofree char *phases = gs_chart_readout (charts->pdata[1], 1);
  g_autofree char *lefts = gs_chart_readout (charts->pdata[3], 1);

  gs_test_assert_contains (cycle, "Cycle: 85.0 s");
  gs_test_assert_contains (phases, "Phases: 3");
  gs_test_assert_contains (lefts, "Protected: 165 veh/h\nPermitted: 383 veh/h\nSneakers: 169 veh/h");
}

static void
test_cycle_charts_have_a_curve_for_each_phase_count (void)
{
  g_autoptr (GPtrArray) charts = example_charts ((GsSweep){ GS_SWEEP_CYCLE, 75, 95, 5 });
  const GsChart *capacity = charts->pdata[0];
  const GsSeries *three_phases = gs_chart_series (capacity, 1);

  g_assert_cmpuint (capacity->series->len, ==, 3);
  g_assert_cmpuint (gs_chart_count_stops (capacity), ==, 5);
  g_assert_cmpstr (three_phases->name, ==, "3 phases");
  g_assert_false (gs_series_point_at (three_phases, 80)->meets_limits);
  g_assert_true (gs_series_point_at (three_phases, 85)->meets_limits);
}

static void
test_refuses_a_bad_sweep (void)
{
  g_autoptr (GsProject) project = gs_test_example ();
  g_autoptr (GError) error = NULL;

  g_assert_null (gs_sweep_charts (project, 0, &(GsSweep){ GS_SWEEP_CYCLE, 60, 90, 0 }, NULL, NULL, &error));
  g_assert_error (error, GS_ERROR, GS_ERROR_INPUT);
}

int
main (int argc, char **argv)
{
  gs_test_init (&argc, &argv);
  g_test_add_func ("/charts/reads-out-every-series", test_reads_out_every_series);
  g_test_add_func ("/charts/finds-the-stop-under-the-pointer", test_finds_the_stop_under_the_pointer);
  g_test_add_func ("/charts/draws-odd-data-inside-its-box", test_draws_odd_data_inside_its_box);
  g_test_add_func ("/charts/sweep-passes-through-the-example", test_sweep_passes_through_the_example);
  g_test_add_func ("/charts/cycle-charts-have-a-curve-for-each-phase-count",
                   test_cycle_charts_have_a_curve_for_each_phase_count);
  g_test_add_func ("/charts/refuses-a-bad-sweep", test_refuses_a_bad_sweep);
  return g_test_run ();
}
