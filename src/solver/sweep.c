/* Sensitivity: one solve for each value of a parameter. */
#include "solver/sweep.h"
#include "solver/designer.h"

#include <glib/gi18n.h>

static const struct
{
  const char *code;
  const char *label;
  GsQuantity quantity;
} parameters[GS_N_SWEEP_PARAMETERS] = {
  [GS_SWEEP_CYCLE] = { "cycle", N_ ("Cycle length"), GS_QUANTITY_CYCLE },
  [GS_SWEEP_SNEAKERS] = { "sneakers", N_ ("Sneakers a cycle"), GS_QUANTITY_SNEAKERS },
  [GS_SWEEP_LOST_TIME] = { "lost-time", N_ ("Lost time a phase"), GS_QUANTITY_YELLOW },
  [GS_SWEEP_MAX_VC_LEFT] = { "max-vc-left", N_ ("Left v/c limit"), GS_QUANTITY_MAX_VC },
  [GS_SWEEP_MAX_VC_THROUGH] = { "max-vc-through", N_ ("Through v/c limit"), GS_QUANTITY_MAX_VC },
  [GS_SWEEP_GROWTH] = { "growth", N_ ("Traffic growth"), GS_QUANTITY_GROWTH },
};

const char *
gs_sweep_parameter_code (GsSweepParameter parameter)
{
  return parameters[parameter].code;
}

const char *
gs_sweep_parameter_label (GsSweepParameter parameter)
{
  return _ (parameters[parameter].label);
}

GsQuantity
gs_sweep_parameter_quantity (GsSweepParameter parameter)
{
  return parameters[parameter].quantity;
}

GsSweep
gs_sweep_default (const GsProject *project, GsSweepParameter parameter)
{
  const GsDesign *design = &project->design;
  const GsSweep sweeps[GS_N_SWEEP_PARAMETERS] = {
    { GS_SWEEP_CYCLE, ceil (design->min_cycle_s), fmax (design->max_cycle_s, ceil (design->min_cycle_s)),
      fmax (round (design->cycle_step_s), design->max_cycle_s - design->min_cycle_s > 40 ? 5 : 1) },
    { GS_SWEEP_SNEAKERS, 0, fmax (3, ceil (design->sneakers)), 0.25 },
    { GS_SWEEP_LOST_TIME, 2, 7, 0.25 },
    { GS_SWEEP_MAX_VC_LEFT, 0.7, 1, 0.01 },
    { GS_SWEEP_MAX_VC_THROUGH, 0.7, 1, 0.01 },
    { GS_SWEEP_GROWTH, -30, 50, 5 },
  };

  return sweeps[parameter];
}

static double
count_points (const GsSweep *sweep)
{
  return floor ((sweep->to - sweep->from) / sweep->step + 1e-7) + 1;
}

gboolean
gs_sweep_check (const GsSweep *sweep, GError **error)
{
  GsQuantity quantity = parameters[sweep->parameter].quantity;

  if (!gs_quantity_allows (quantity, sweep->from) || !gs_quantity_allows (quantity, sweep->to))
    {
      g_autofree char *range = gs_quantity_describe_range (quantity, GS_UNITS_US);

      /* Translators: a parameter such as "cycle", and a range such as "20 to 360 s". */
      g_set_error (error, GS_ERROR, GS_ERROR_INPUT, _ ("A sweep of %s must stay within %s."),
                   parameters[sweep->parameter].code, range);
      return FALSE;
    }
  if (!(sweep->step > 0 && isfinite (sweep->step)) || sweep->from > sweep->to)
    {
      g_set_error_literal (error, GS_ERROR, GS_ERROR_INPUT,
                           _ ("A sweep runs from a lower value to a higher one, in steps above 0."));
      return FALSE;
    }
  if (count_points (sweep) > GS_MAX_SWEEP_POINTS)
    {
      g_set_error (error, GS_ERROR, GS_ERROR_TOO_LARGE,
                   _ ("The sweep has more than %d points. Narrow its range or take a larger step."),
                   GS_MAX_SWEEP_POINTS);
      return FALSE;
    }
  return TRUE;
}

static gboolean
parse_number (const char *text, double *value)
{
  char *end = NULL;

  *value = g_ascii_strtod (text, &end);
  return end != text && *end == '\0' && isfinite (*value) && strpbrk (text, "xX") == NULL;
}

gboolean
gs_sweep_parse (const char *text, GsSweep *sweep, GError **error)
{
  g_auto (GStrv) halves = g_strsplit (text, "=", 2);
  g_auto (GStrv) numbers = g_strsplit (g_strv_length (halves) == 2 ? halves[1] : "", ":", -1);

  if (g_strv_length (numbers) != 3 || !parse_number (numbers[0], &sweep->from)
      || !parse_number (numbers[1], &sweep->to) || !parse_number (numbers[2], &sweep->step))
    {
      g_set_error (
          error, GS_ERROR, GS_ERROR_INPUT,
          _ ("“%s” is not a sweep. Write PARAMETER=FROM:TO:STEP with decimal points, such as cycle=60:120:5."),
          text);
      return FALSE;
    }
  for (sweep->parameter = GS_SWEEP_CYCLE; sweep->parameter < GS_N_SWEEP_PARAMETERS; sweep->parameter++)
    if (g_ascii_strcasecmp (halves[0], parameters[sweep->parameter].code) == 0)
      return gs_sweep_check (sweep, error);

  g_set_error (
      error, GS_ERROR, GS_ERROR_INPUT,
      _ ("“%s” cannot be swept. Choose cycle, sneakers, lost-time, max-vc-left, max-vc-through or growth."),
      halves[0]);
  return FALSE;
}

guint
gs_sweep_count (const GsSweep *sweep)
{
  return (guint) count_points (sweep);
}

double
gs_sweep_value (const GsSweep *sweep, guint point)
{
  /* Three steps of 0.1 are 0.3, not 0.30000000000000004. */
  return round ((sweep->from + point * sweep->step) * 1e9) / 1e9 + 0.0;
}

/* A swept value holds everywhere, so the approaches' own values give way. */
static void
set_everywhere (GsProject *project, GsSweepParameter parameter, double value)
{
  GsRole limited = parameter == GS_SWEEP_MAX_VC_LEFT ? GS_ROLE_LEFT : GS_ROLE_THROUGH;

  for (GsApproach *approach = project->intersection.approaches;
       approach < project->intersection.approaches + GS_N_DIRECTIONS; approach++)
    for (GsRole role = GS_ROLE_LEFT; role < GS_N_ROLES; role++)
      if (parameter == GS_SWEEP_LOST_TIME)
        {
          approach->phases[role].yellow_s = value;
          approach->phases[role].red_s = 0;
        }
      else if (role == limited)
        approach->phases[role].max_vc = project->design.max_vc[role] = value;
}

GsResult *
gs_sweep_solve (const GsProject *project, guint scenario, const GsSweep *sweep, guint point,
                GCancellable *cancellable, GError **error)
{
  g_autoptr (GsProject) varied = gs_project_copy_scenario (project, scenario);
  double value = gs_sweep_value (sweep, point);
  GsSite site;

  if (sweep->parameter == GS_SWEEP_CYCLE)
    gs_project_scenario (varied, 0)->fixed_cycle_s = value;
  else if (sweep->parameter == GS_SWEEP_SNEAKERS)
    varied->design.sneakers = value;
  else if (sweep->parameter != GS_SWEEP_GROWTH)
    set_everywhere (varied, sweep->parameter, value);

  if (!gs_site_from_project (&site, varied, 0, error))
    return NULL;
  if (sweep->parameter == GS_SWEEP_GROWTH)
    gs_site_scale_flows (&site, 1 + value / 100);
  return gs_design_site (&site, cancellable, error);
}
