/* The charts of a sensitivity study. */
#include "draw/chart/sweep-charts.h"

#include "draw/table/rating-cells.h"

#include <glib/gi18n.h>

typedef enum
{
  CYCLE,
  PHASES,
  CAPACITY,
  DELAY,
  RESERVE,
  LEFT_PROTECTED,
  LEFT_PERMITTED,
  LEFT_SNEAKERS,
  N_MEASURES
} Measure;

static const struct
{
  const char *title;
  const char *label;
  const char *unit;
  guint decimals;
} measures[N_MEASURES] = {
  [CYCLE] = { N_ ("Cycle length"), N_ ("Cycle"), N_ ("s"), 1 },
  [PHASES] = { N_ ("Number of phases"), N_ ("Phases"), NULL, 0 },
  [CAPACITY] = { N_ ("Total capacity"), N_ ("Capacity"), N_ ("veh/h"), 0 },
  [DELAY] = { N_ ("Control delay"), N_ ("Delay"), N_ ("s/veh"), 1 },
  [RESERVE] = { N_ ("Reserve for growth"), N_ ("Reserve"), N_ ("%"), 1 },
  [LEFT_PROTECTED] = { N_ ("Left-turn capacity"), N_ ("Protected"), N_ ("veh/h"), 0 },
  [LEFT_PERMITTED] = { NULL, N_ ("Permitted"), NULL, 0 },
  [LEFT_SNEAKERS] = { NULL, N_ ("Sneakers"), NULL, 0 },
};

/* All that the charts need of one solve, so that a long sweep keeps no results. */
typedef struct
{
  double x;
  gboolean meets_limits;
  gboolean has_left;
  double values[N_MEASURES];
} Sample;

typedef struct
{
  GsAxis x_axis;
  double current_x;
  GArray *samples;
} Study;

static Sample
sample_of (const GsResult *result, double x)
{
  Sample sample = {
    .x = x,
    .meets_limits = result->status != GS_STATUS_INFEASIBLE,
    .values = { [CYCLE] = result->plan.cycle_s,
                [PHASES] = result->plan.n_phases,
                [CAPACITY] = result->rating.total_capacity_vph,
                [DELAY] = gs_shown_delay_s (result),
                [RESERVE] = result->rating.reserve_percent },
  };

  for (guint i = 0; i < result->site.n_groups; i++)
    if (result->site.groups[i].use & GS_USE_L)
      {
        const GsGroupRating *group = &result->rating.groups[i];
        /* A shared lane's capacity is not all for left turns. */
        double share = result->site.groups[i].use == GS_USE_L ? 1
                       : group->flow_vph > 0 ? group->turn_flow_vph[GS_LEFT] / group->flow_vph
                                             : 0;

        sample.has_left = TRUE;
        sample.values[LEFT_PROTECTED] += share * group->protected_capacity_vph;
        sample.values[LEFT_PERMITTED] += share * group->permitted_capacity_vph;
        sample.values[LEFT_SNEAKERS] += share * group->clearance_capacity_vph;
      }
  return sample;
}

/* The linter does not see an atomic write. NOLINTBEGIN(readability-non-const-parameter) */
static GArray *
solve_samples (const GsProject *project, guint scenario, const GsSweep *sweep, int *progress_permille,
               GCancellable *cancellable, GError **error)
{
  g_autoptr (GArray) samples = g_array_new (FALSE, FALSE, sizeof (Sample));

  for (guint point = 0; point < gs_sweep_count (sweep); point++)
    {
      g_autoptr (GsResult) result = gs_sweep_solve (project, scenario, sweep, point, cancellable, error);

      if (result == NULL)
        return NULL;

      Sample sample = sample_of (result, gs_sweep_value (sweep, point));

      g_array_append_val (samples, sample);
      if (progress_permille != NULL)
        g_atomic_int_set (progress_permille, (int) (1000 * samples->len / gs_sweep_count (sweep)));
    }
  return g_steal_pointer (&samples);
}
/* NOLINTEND(readability-non-const-parameter) */

static GsChart *
new_chart (const Study *study, Measure measure, GsChartStyle style)
{
  GsAxis y_axis = { _ (measures[style == GS_CHART_STACKED ? CAPACITY : measure].label),
                    measures[measure].unit != NULL ? _ (measures[measure].unit) : "",
                    measures[measure].decimals };
  GsChart *chart = gs_chart_new (_ (measures[measure].title), style, &study->x_axis, &y_axis);

  gs_chart_set_current (chart, study->current_x);
  return chart;
}

static GsChart *
chart_samples (const Study *study, Measure first, Measure last, GsChartStyle style)
{
  GsChart *chart = new_chart (study, first, style);

  for (Measure measure = first; measure <= last; measure++)
    {
      gs_chart_add_series (chart, _ (measures[measure].label));
      for (guint i = 0; i < study->samples->len; i++)
        {
          const Sample *sample = &g_array_index (study->samples, Sample, i);

          gs_chart_add_point (chart, sample->x, sample->values[measure], sample->meets_limits);
        }
    }
  return chart;
}

static GsChart *
chart_curves (const Study *study, const GArray *curves, Measure measure)
{
  GsChart *chart = new_chart (study, measure, GS_CHART_LINES);

  for (guint i = 0; i < curves->len; i++)
    {
      const GsCyclePoint *point = &g_array_index (curves, GsCyclePoint, i);
      const double values[N_MEASURES] = {
        [CAPACITY] = point->total_capacity_vph, [DELAY] = point->delay_s, [RESERVE] = point->reserve_percent
      };

      if (i == 0 || point->phase_count != point[-1].phase_count)
        {
          g_autofree char *name =
              g_strdup_printf (ngettext ("%u phase", "%u phases", point->phase_count), point->phase_count);

          gs_chart_add_series (chart, name);
        }
      gs_chart_add_point (chart, point->cycle_s, values[measure], point->meets_limits);
    }
  return chart;
}

static gboolean
add_cycle_charts (GPtrArray *charts, const Study *study, const GsProject *project, guint scenario,
                  const GsSweep *sweep, GCancellable *cancellable, GError **error)
{
  g_autoptr (GsProject) ranged = gs_project_copy_scenario (project, scenario);

  ranged->design.min_cycle_s = sweep->from;
  ranged->design.max_cycle_s = sweep->to;
  ranged->design.cycle_step_s =
      fmax (sweep->step, gs_quantity_range (GS_QUANTITY_CYCLE_STEP, GS_UNITS_US).min);
  gs_project_scenario (ranged, 0)->fixed_cycle_s = GS_UNSET;

  g_autoptr (GArray) curves = gs_sweep_cycle_curves (ranged, 0, cancellable, error);

  for (Measure measure = CAPACITY; curves != NULL && measure <= RESERVE; measure++)
    g_ptr_array_add (charts, chart_curves (study, curves, measure));
  return curves != NULL;
}

static double
project_value (const GsProject *project, guint scenario, GsSweepParameter parameter)
{
  const GsDesign *design = &project->design;
  const double values[GS_N_SWEEP_PARAMETERS] = {
    [GS_SWEEP_CYCLE] = gs_project_scenario (project, scenario)->fixed_cycle_s,
    [GS_SWEEP_SNEAKERS] = design->sneakers,
    [GS_SWEEP_LOST_TIME] = design->yellow_s + design->red_s,
    [GS_SWEEP_MAX_VC_LEFT] = design->max_vc[GS_ROLE_LEFT],
    [GS_SWEEP_MAX_VC_THROUGH] = design->max_vc[GS_ROLE_THROUGH],
    [GS_SWEEP_GROWTH] = 0,
  };

  return values[parameter];
}

GPtrArray *
gs_sweep_charts (const GsProject *project, guint scenario, const GsSweep *sweep, int *progress_permille,
                 GCancellable *cancellable, GError **error)
{
  if (!gs_sweep_check (sweep, error))
    return NULL;

  g_autoptr (GArray) samples =
      solve_samples (project, scenario, sweep, progress_permille, cancellable, error);
  g_autoptr (GPtrArray) charts = g_ptr_array_new_with_free_func ((GDestroyNotify) gs_chart_free);
  const char *unit = gs_quantity_unit (gs_sweep_parameter_quantity (sweep->parameter), project->units);
  Study study = { { gs_sweep_parameter_label (sweep->parameter), unit, 2 },
                  project_value (project, scenario, sweep->parameter),
                  samples };

  if (samples == NULL)
    return NULL;
  if (sweep->parameter != GS_SWEEP_CYCLE)
    {
      g_ptr_array_add (charts, chart_samples (&study, CYCLE, CYCLE, GS_CHART_LINES));
      g_ptr_array_add (charts, chart_samples (&study, PHASES, PHASES, GS_CHART_STEPS));
      g_ptr_array_add (charts, chart_samples (&study, CAPACITY, CAPACITY, GS_CHART_LINES));
    }
  else if (!add_cycle_charts (charts, &study, project, scenario, sweep, cancellable, error))
    return NULL;

  if (g_array_index (samples, Sample, 0).has_left)
    g_ptr_array_add (charts, chart_samples (&study, LEFT_PROTECTED, LEFT_SNEAKERS, GS_CHART_STACKED));
  else if (sweep->parameter == GS_SWEEP_CYCLE)
    g_ptr_array_add (charts, chart_samples (&study, PHASES, PHASES, GS_CHART_STEPS));
  else
    g_ptr_array_add (charts, chart_samples (&study, DELAY, DELAY, GS_CHART_LINES));
  return g_steal_pointer (&charts);
}
