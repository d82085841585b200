/* Consistency checks on a project and on a given timing. */
#include "model/validate.h"

#include <glib/gi18n.h>

#define MIN_LEG_ANGLE_DEG 10

static void
problem_free (gpointer data)
{
  GsProblem *problem = data;

  g_free (problem->message);
  g_free (problem);
}

G_GNUC_PRINTF (3, 4)
static void
report (GPtrArray *problems, GsProblem where, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  where.message = g_strdup_vprintf (format, arguments);
  va_end (arguments);
  g_ptr_array_add (problems, g_memdup2 (&where, sizeof where));
}

static void
check_lanes (const GsApproach *approach, GsDirection direction, GPtrArray *problems)
{
  for (guint i = 1; i < approach->n_lanes; i++)
    {
      GsLaneUse inner = approach->lanes[i - 1].use;
      GsLaneUse outer = approach->lanes[i].use;

      if (g_bit_nth_msf (inner, -1) > g_bit_nth_lsf (outer, -1))
        report (
            problems, (GsProblem){ .place = GS_PLACE_LANE, .direction = direction, .lane = i },
            _ ("The arrows of %s lanes %u (%s) and %u (%s) cross. From the driver’s left, put left turns first, then throughs, then right turns."),
            gs_direction_code (direction), i, gs_lane_use_code (inner), i + 1, gs_lane_use_code (outer));
    }

  if (approach->right_turn != GS_RIGHT_WITH_THROUGH
      && (approach->n_lanes == 0 || approach->lanes[approach->n_lanes - 1].use != GS_USE_R))
    report (
        problems, (GsProblem){ .place = GS_PLACE_APPROACH, .direction = direction },
        _ ("%s has a free right turn or an overlap but no lane for right turns only. Add an R lane, or let the right turn move with the through."),
        gs_direction_code (direction));
}

static void
check_bearings (const GsIntersection *intersection, GPtrArray *problems)
{
  static const GsDirection clockwise[] = { GS_NB, GS_EB, GS_SB, GS_WB };
  GsDirection legs[GS_N_DIRECTIONS];
  guint n_legs = 0;
  double turned_deg = 0;

  for (guint i = 0; i < GS_N_DIRECTIONS; i++)
    if (intersection->approaches[clockwise[i]].present)
      legs[n_legs++] = clockwise[i];

  for (guint i = 0; n_legs > 1 && i < n_legs; i++)
    {
      GsDirection next = legs[(i + 1) % n_legs];
      double angle_deg = fmod (gs_intersection_bearing_deg (intersection, next)
                                   - gs_intersection_bearing_deg (intersection, legs[i]) + 720,
                               360);

      turned_deg += angle_deg;
      if (angle_deg < MIN_LEG_ANGLE_DEG || turned_deg > 361)
        {
          report (
              problems, (GsProblem){ .place = GS_PLACE_APPROACH, .direction = next },
              _ ("The bearings must rise clockwise in the order NB, EB, SB, WB and be at least %d° apart. Check those of %s and %s."),
              MIN_LEG_ANGLE_DEG, gs_direction_code (legs[i]), gs_direction_code (next));
          return;
        }
    }
}

static void
check_phase_numbers (const GsIntersection *intersection, GPtrArray *problems)
{
  guint64 taken = 0;

  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    for (GsRole role = GS_ROLE_LEFT; intersection->approaches[d].present && role < GS_N_ROLES; role++)
      {
        guint number = (guint) gs_value_or (intersection->approaches[d].phases[role].number, 0);

        if (number > 0 && (taken >> number & 1))
          report (problems, (GsProblem){ .place = GS_PLACE_APPROACH, .direction = d },
                  _ ("Phase number %u of %s is already in use. Give each phase its own number."), number,
                  gs_direction_code (d));
        taken |= G_GUINT64_CONSTANT (1) << number;
      }
}

static void
check_intersection (const GsIntersection *intersection, GPtrArray *problems)
{
  guint n_lanes = 0;
  guint n_signaled_lanes = 0;

  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    {
      const GsApproach *approach = &intersection->approaches[d];

      if (!approach->present)
        continue;
      n_lanes += approach->n_lanes;
      for (guint i = 0; i < approach->n_lanes; i++)
        n_signaled_lanes += approach->right_turn != GS_RIGHT_FREE || approach->lanes[i].use != GS_USE_R;
      check_lanes (approach, d, problems);
      if (approach->n_lanes == 0 && approach->exit_lanes == 0)
        report (problems, (GsProblem){ .place = GS_PLACE_APPROACH, .direction = d },
                _ ("The %s has no lane in either direction. Add a lane or remove the leg."),
                gs_leg_label (d));
    }
  if (n_lanes == 0)
    report (problems, (GsProblem){ .place = GS_PLACE_INTERSECTION },
            _ ("The intersection has no lanes. Add an approach with at least one lane."));
  else if (n_signaled_lanes == 0)
    report (problems, (GsProblem){ .place = GS_PLACE_INTERSECTION },
            _ ("Every lane is a free right turn, so there is nothing to time. Add a lane under the signal."));
  check_bearings (intersection, problems);
  check_phase_numbers (intersection, problems);
}

static void
check_cycles (const GsDesign *design, GPtrArray *problems)
{
  const GsProblem where = { .place = GS_PLACE_CYCLE };

  if (design->min_cycle_s > design->max_cycle_s)
    {
      report (problems, where,
              _ ("The shortest cycle, %g s, is above the longest, %g s. Change one of them."),
              design->min_cycle_s, design->max_cycle_s);
      return;
    }
  for (guint n = 0; design->min_cycle_s + n * design->cycle_step_s <= design->max_cycle_s + GS_TIME_SLACK_S;
       n++)
    if (gs_design_is_on_grid (design, design->min_cycle_s + n * design->cycle_step_s))
      return;
  report (
      problems, where,
      _ ("No cycle from %g to %g s can be filled with splits in steps of %g s. Change the cycle or the resolution."),
      design->min_cycle_s, design->max_cycle_s, design->resolution_s);
}

static void
check_flow (const GsProject *project, guint index, GsMovement movement, GPtrArray *problems)
{
  const GsIntersection *intersection = &project->intersection;
  const GsScenario *scenario = gs_project_scenario (project, index);
  GsDirection direction = gs_movement_direction (movement);
  const GsProblem where = {
    .place = GS_PLACE_FLOW, .scenario = index, .direction = direction, .movement = movement
  };
  double volume_vph = gs_scenario_volume_vph (scenario, movement);

  if (volume_vph > 0 && gs_intersection_count_lanes (intersection, movement) == 0)
    report (problems, where,
            _ ("%s has %g veh/h but no lane serves it. Give it a lane, or set its volume to 0."),
            gs_movement_code (movement), volume_vph);
  else if (scenario->flows[movement].volume_vph > 0
           && gs_intersection_exit_lanes (intersection, gs_exit_leg (movement)) == 0)
    report (problems, where,
            _ ("%s has %g veh/h but no exit. Give the %s an exit lane, or set the volume to 0."),
            gs_movement_code (movement), scenario->flows[movement].volume_vph,
            gs_leg_label (gs_exit_leg (movement)));
  else if (gs_movement_turn (movement) == GS_LEFT && scenario->u_turns_vph[direction] > 0
           && gs_intersection_exit_lanes (intersection, direction) == 0)
    report (problems, where,
            _ ("%s has U-turns on a one-way leg. Give the %s an exit lane, or set them to 0."),
            gs_direction_code (direction), gs_leg_label (direction));
}

static void
check_scenario (const GsProject *project, guint index, GPtrArray *problems)
{
  const GsScenario *scenario = gs_project_scenario (project, index);
  const GsDesign *design = &project->design;

  for (GsMovement m = GS_EBL; m < GS_N_MOVEMENTS; m++)
    check_flow (project, index, m, problems);

  if (gs_is_set (scenario->fixed_cycle_s) && !gs_design_is_on_grid (design, scenario->fixed_cycle_s))
    report (
        problems, (GsProblem){ .place = GS_PLACE_SCENARIO, .scenario = index },
        _ ("The fixed cycle of %g s cannot be filled with splits in steps of %g s. Change the cycle or the resolution."),
        scenario->fixed_cycle_s, design->resolution_s);

  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    for (GsRole role = GS_ROLE_LEFT; role < GS_N_ROLES; role++)
      {
        double split_s = scenario->locked_split_s[d][role];

        if (gs_is_set (split_s) && !gs_design_is_on_grid (design, split_s))
          report (
              problems, (GsProblem){ .place = GS_PLACE_LOCK, .scenario = index, .direction = d },
              _ ("The locked split of %g s on %s is not a multiple of the resolution, %g s. Change one of them."),
              split_s, gs_direction_code (d), design->resolution_s);
      }
}

static GPtrArray *
validate (const GsProject *project, guint first, guint count)
{
  GPtrArray *problems = g_ptr_array_new_with_free_func (problem_free);

  check_intersection (&project->intersection, problems);
  check_cycles (&project->design, problems);
  for (guint i = first; i < first + count; i++)
    check_scenario (project, i, problems);
  return problems;
}

GPtrArray *
gs_validate_scenario (const GsProject *project, guint scenario)
{
  return validate (project, scenario, 1);
}

GPtrArray *
gs_validate_project (const GsProject *project)
{
  return validate (project, 0, project->scenarios->len);
}

/* Files give times to a tenth or a hundredth of a second, so sums may be a little off. */
#define TYPED_TIME_SLACK_S 0.011

static const char *
phase_fault (const GsPlan *plan, const GsPhase *phase)
{
  if (phase->ring < 1 || phase->ring > GS_MAX_RINGS || phase->barrier < 1 || phase->barrier > GS_MAX_BARRIERS)
    return _ ("Its ring and its barrier must each be from 1 to 4.");
  if (!(phase->green_s > 0 && phase->yellow_s >= 0 && phase->red_s >= 0 && phase->leading_interval_s >= 0
        && phase->walk_s >= 0 && phase->flashing_dont_walk_s >= 0))
    return _ ("Its green must be above 0 s, and no time may be negative.");
  if (!(gs_phase_begin_s (phase) >= -TYPED_TIME_SLACK_S
        && gs_phase_end_s (phase) <= plan->cycle_s + TYPED_TIME_SLACK_S))
    return _ ("It does not fit in the cycle. Shorten it or lengthen the cycle.");
  if (phase->protected_movements & phase->permitted_movements)
    return _ ("A movement cannot be both protected and permitted in one phase.");

  for (const GsPhase *other = plan->phases; other < plan->phases + plan->n_phases; other++)
    {
      gboolean comes_first = other->barrier < phase->barrier || (other < phase && other->ring == phase->ring);

      if (other < phase && other->number == phase->number)
        return _ ("Another phase has the same number.");
      if (comes_first && gs_phase_end_s (other) > gs_phase_begin_s (phase) + TYPED_TIME_SLACK_S)
        return _ ("It starts before the phase ahead of it, in its ring or across the barrier, has ended.");
    }
  return NULL;
}

gboolean
gs_validate_plan (const GsPlan *plan, GError **error)
{
  if (!(plan->cycle_s > 0 && isfinite (plan->cycle_s)) || plan->n_phases == 0
      || plan->n_phases > GS_MAX_PHASES)
    {
      g_set_error (error, GS_ERROR, GS_ERROR_INPUT, _ ("A timing needs a cycle and from 1 to %d phases."),
                   GS_MAX_PHASES);
      return FALSE;
    }
  for (guint i = 0; i < plan->n_phases; i++)
    {
      const char *fault = phase_fault (plan, &plan->phases[i]);

      if (fault != NULL)
        {
          /* Translators: a phase number and a sentence on what is wrong with the phase. */
          g_set_error (error, GS_ERROR, GS_ERROR_INPUT, _ ("Phase %u: %s"), plan->phases[i].number, fault);
          return FALSE;
        }
    }
  return TRUE;
}
