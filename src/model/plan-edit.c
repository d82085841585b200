/* Edits to a given timing. */
#include "model/plan-edit.h"

#include "model/quantity.h"

#include <string.h>

/* Round figures for a new phase, which the user then replaces. */
#define NEW_ARROW_SPLIT_S 15.0
#define NEW_THROUGH_SPLIT_S 35.0
#define NEW_YELLOW_S 4.0
#define NEW_RED_S 1.0
#define NEW_WALK_S 7.0
#define NEW_FLASHING_DONT_WALK_S 15.0

static double
barrier_end_s (const GsPlan *plan, guint barrier)
{
  double end_s = 0;

  for (guint i = 0; i < plan->n_phases; i++)
    if (plan->phases[i].barrier <= barrier)
      end_s = fmax (end_s, gs_phase_end_s (&plan->phases[i]));
  return end_s;
}

gboolean
gs_plan_has_next (const GsPlan *plan, guint index)
{
  return index + 1 < plan->n_phases && plan->phases[index + 1].ring == plan->phases[index].ring
         && plan->phases[index + 1].barrier == plan->phases[index].barrier;
}

static gboolean
has_previous (const GsPlan *plan, guint index)
{
  return index > 0 && gs_plan_has_next (plan, index - 1);
}

/* Turns each start into the idle time before its phase, and the cycle into the idle time at its end,
 * so that phases can change length or place without regard to the clock. */
static void
unpin (GsPlan *plan)
{
  const GsPlan pinned = *plan;

  for (guint i = 0; i < plan->n_phases; i++)
    {
      double free_s = has_previous (&pinned, i) ? gs_phase_end_s (&pinned.phases[i - 1])
                                                : barrier_end_s (&pinned, pinned.phases[i].barrier - 1);

      plan->phases[i].start_s = fmax (0, gs_phase_begin_s (&pinned.phases[i]) - free_s);
    }
  plan->cycle_s = fmax (0, pinned.cycle_s - barrier_end_s (&pinned, GS_MAX_BARRIERS));
}

/* Keeps the noise of sums, such as 33.499999999999996, out of the plan. */
static double
tidy_s (double time_s)
{
  return round (time_s * 1e9) / 1e9;
}

/* The reverse of unpin(). */
static void
pin (GsPlan *plan)
{
  double barrier_start_s = 0;

  for (guint barrier = 1; barrier <= GS_MAX_BARRIERS; barrier++)
    {
      double end_s = barrier_start_s;

      for (guint i = 0; i < plan->n_phases; i++)
        {
          GsPhase *phase = &plan->phases[i];

          if (phase->barrier != barrier)
            continue;

          double free_s = has_previous (plan, i) ? gs_phase_end_s (phase - 1) : barrier_start_s;

          phase->green_s = tidy_s (phase->green_s);
          phase->start_s = tidy_s (free_s + phase->start_s + phase->leading_interval_s);
          end_s = fmax (end_s, gs_phase_end_s (phase));
        }
      barrier_start_s = end_s;
    }
  plan->cycle_s = plan->n_phases > 0 ? tidy_s (barrier_start_s + plan->cycle_s) : 0;
}

static void
take_out (GsPlan *unpinned, guint index)
{
  unpinned->n_phases--;
  memmove (&unpinned->phases[index], &unpinned->phases[index + 1],
           (unpinned->n_phases - index) * sizeof (GsPhase));
  unpinned->phases[unpinned->n_phases] = (GsPhase){ 0 };
}

/* First or last among the phases of its ring and barrier. */
static guint
put_in (GsPlan *unpinned, GsPhase phase, gboolean goes_first)
{
  guint index = 0;

  for (; index < unpinned->n_phases; index++)
    {
      const GsPhase *other = &unpinned->phases[index];
      gboolean is_behind = other->barrier > phase.barrier || (other->barrier == phase.barrier && goes_first);

      if (other->ring > phase.ring || (other->ring == phase.ring && is_behind))
        break;
    }
  memmove (&unpinned->phases[index + 1], &unpinned->phases[index],
           (unpinned->n_phases - index) * sizeof (GsPhase));
  phase.start_s = 0;
  unpinned->phases[index] = phase;
  unpinned->n_phases++;
  return index;
}

static gboolean
has_number (const GsPlan *plan, guint number)
{
  for (guint i = 0; i < plan->n_phases; i++)
    if (plan->phases[i].number == number)
      return TRUE;
  return FALSE;
}

static gboolean
add_phase (GsPlan *plan, GsPhase phase, gboolean goes_first, guint *index)
{
  if (plan->n_phases == GS_MAX_PHASES)
    return FALSE;
  for (guint number = 1; has_number (plan, phase.number); number++)
    phase.number = number;
  unpin (plan);

  guint added = put_in (plan, phase, goes_first);

  pin (plan);
  if (index != NULL)
    *index = added;
  return TRUE;
}

void
gs_phase_set_crosswalks (GsPhase *phase, GsLegSet crosswalks)
{
  if ((crosswalks != 0) != (phase->crosswalks != 0))
    {
      phase->walk_s = crosswalks != 0 ? NEW_WALK_S : 0;
      phase->flashing_dont_walk_s = crosswalks != 0 ? NEW_FLASHING_DONT_WALK_S : 0;
    }
  phase->crosswalks = crosswalks;
}

static GsPhase
new_phase (guint number, double split_s, GsLegSet crosswalks)
{
  GsPhase phase = { .number = number,
                    .green_s = split_s - NEW_YELLOW_S - NEW_RED_S,
                    .yellow_s = NEW_YELLOW_S,
                    .red_s = NEW_RED_S };

  gs_phase_set_crosswalks (&phase, crosswalks);
  return phase;
}

static GsLegSet
legs_with_crosswalks (const GsIntersection *intersection)
{
  GsLegSet legs = 0;

  for (GsDirection leg = GS_EB; leg < GS_N_DIRECTIONS; leg++)
    if (intersection->approaches[leg].present && intersection->approaches[leg].crosswalk.present)
      legs |= GS_BIT (leg);
  return legs;
}

/* The movement, if it has a lane and an exit and the signal controls it; else the empty set. */
static GsMovementSet
if_signalized (const GsIntersection *intersection, GsDirection direction, GsTurn turn)
{
  GsMovement movement = gs_movement (direction, turn);
  gboolean is_free = turn == GS_RIGHT && intersection->approaches[direction].right_turn == GS_RIGHT_FREE;
  /* A left lane without an exit may still serve U-turns. */
  gboolean has_exit =
      turn == GS_LEFT || gs_intersection_exit_lanes (intersection, gs_exit_leg (movement)) > 0;

  return gs_intersection_count_lanes (intersection, movement) > 0 && has_exit && !is_free ? GS_BIT (movement)
                                                                                          : 0;
}

/* The phase that shows an approach its circular green, if any. */
static const GsPhase *
find_circular_green (const GsPlan *plan, GsDirection direction)
{
  for (guint i = 0; i < plan->n_phases; i++)
    if ((plan->phases[i].protected_movements & GS_BIT (gs_movement (direction, GS_THROUGH)))
        || (plan->phases[i].permitted_movements & GS_BIT (gs_movement (direction, GS_RIGHT))))
      return &plan->phases[i];
  return NULL;
}

gboolean
gs_plan_add_standard_phase (GsPlan *plan, const GsIntersection *intersection, GsDirection direction,
                            GsRole role, guint *index)
{
  static const guint nema_numbers[GS_N_DIRECTIONS][GS_N_ROLES] = { { 5, 2 }, { 1, 6 }, { 3, 8 }, { 7, 4 } };
  const GsApproach *approach = &intersection->approaches[direction];
  guint nema_number = nema_numbers[direction][role];
  guint number = (guint) gs_value_or (approach->phases[role].number, nema_number);
  GsLegSet beside = GS_BIT (gs_exit_leg (gs_movement (direction, GS_RIGHT)));
  GsPhase phase = role == GS_ROLE_LEFT
                      ? new_phase (number, NEW_ARROW_SPLIT_S, 0)
                      : new_phase (number, NEW_THROUGH_SPLIT_S, beside & legs_with_crosswalks (intersection));
  const GsPhase *opposing = find_circular_green (plan, gs_opposite (direction));

  phase.ring = nema_number <= 4 ? 1 : 2;
  phase.barrier = opposing != NULL ? opposing->barrier : gs_street_of (direction) + 1;
  if (role == GS_ROLE_LEFT)
    {
      /* Sharing a ring with the through that it crosses keeps the two apart. */
      phase.ring = opposing != NULL ? opposing->ring : phase.ring;
      phase.protected_movements = GS_BIT (gs_movement (direction, GS_LEFT));
    }
  else
    {
      phase.protected_movements = if_signalized (intersection, direction, GS_THROUGH);
      phase.permitted_movements = if_signalized (intersection, direction, GS_LEFT)
                                  | if_signalized (intersection, direction, GS_RIGHT);
    }
  return add_phase (plan, phase, role == GS_ROLE_LEFT && !approach->left_lags, index);
}

gboolean
gs_plan_add_pedestrian_phase (GsPlan *plan, const GsIntersection *intersection, guint *index)
{
  /* Controllers keep 1 to 8 for vehicles. */
  GsPhase phase = new_phase (9, NEW_WALK_S + NEW_FLASHING_DONT_WALK_S + NEW_YELLOW_S + NEW_RED_S,
                             legs_with_crosswalks (intersection));

  phase.ring = 1;
  phase.barrier = 1;
  for (guint i = 0; i < plan->n_phases; i++)
    phase.barrier = CLAMP (plan->phases[i].barrier + 1, phase.barrier, GS_MAX_BARRIERS);
  return add_phase (plan, phase, FALSE, index);
}

GsPlan
gs_plan_starter (const GsIntersection *intersection)
{
  GsPlan plan = { 0 };

  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    if (intersection->approaches[d].present && intersection->approaches[d].n_lanes > 0)
      gs_plan_add_standard_phase (&plan, intersection, d, GS_ROLE_THROUGH, NULL);
  return plan;
}

void
gs_plan_remove_phase (GsPlan *plan, guint index)
{
  unpin (plan);
  take_out (plan, index);
  pin (plan);
}

guint
gs_plan_replace_phase (GsPlan *plan, guint index, GsPhase phase)
{
  unpin (plan);

  const GsPhase old = plan->phases[index];

  for (guint i = 0; i < plan->n_phases; i++)
    if (plan->phases[i].number == phase.number)
      plan->phases[i].number = old.number;
  phase.green_s = fmax (phase.green_s, fmin (old.green_s, GS_SHORTEST_EDITED_GREEN_S));
  phase.start_s = old.start_s;
  if (phase.ring == old.ring && phase.barrier == old.barrier)
    plan->phases[index] = phase;
  else
    {
      take_out (plan, index);
      index = put_in (plan, phase, FALSE);
    }
  pin (plan);
  return index;
}

void
gs_plan_swap_with_next (GsPlan *plan, guint index)
{
  g_return_if_fail (gs_plan_has_next (plan, index));
  unpin (plan);

  GsPhase first = plan->phases[index + 1];
  GsPhase second = plan->phases[index];

  /* The idle time keeps its place. */
  first.start_s = plan->phases[index].start_s;
  second.start_s = plan->phases[index + 1].start_s;
  plan->phases[index] = first;
  plan->phases[index + 1] = second;
  pin (plan);
}

static double
spare_green_s (const GsPhase *phase)
{
  return fmax (0, phase->green_s - GS_SHORTEST_EDITED_GREEN_S);
}

/* Moves the end of one phase, and the beginning of the next if they touch. */
static void
move_inner_boundary (GsPlan *plan, guint index, double by_s)
{
  GsPhase *phase = &plan->phases[index];
  gboolean has_next = gs_plan_has_next (plan, index);
  GsPhase *next = phase + 1;
  double idle_s =
      (has_next ? gs_phase_begin_s (next) : barrier_end_s (plan, phase->barrier)) - gs_phase_end_s (phase);
  gboolean touches = has_next && idle_s < GS_TIME_SLACK_S;

  by_s = fmin (fmax (by_s, -spare_green_s (phase)), touches ? spare_green_s (next) : idle_s);
  phase->green_s += by_s;
  if (touches)
    {
      next->green_s -= by_s;
      next->start_s += by_s;
    }
}

/* Phases that end on the barrier or begin on it follow it; for any other it stops short. */
static void
move_barrier (GsPlan *plan, guint barrier, double by_s)
{
  double at_s = barrier_end_s (plan, barrier);
  gboolean is_last = at_s >= barrier_end_s (plan, GS_MAX_BARRIERS);
  double longest_cycle_s = gs_quantity_range (GS_QUANTITY_CYCLE, GS_UNITS_US).max;
  double least_s = -at_s;
  double most_s = is_last ? fmax (0, longest_cycle_s - plan->cycle_s) : plan->cycle_s;
  gboolean follows[GS_MAX_PHASES] = { FALSE };

  for (guint i = 0; i < plan->n_phases; i++)
    {
      const GsPhase *phase = &plan->phases[i];
      gboolean is_before = phase->barrier <= barrier;
      double idle_s = is_before ? at_s - gs_phase_end_s (phase) : gs_phase_begin_s (phase) - at_s;

      follows[i] = idle_s < GS_TIME_SLACK_S;
      if (is_before)
        least_s = fmax (least_s, follows[i] ? -spare_green_s (phase) : -idle_s);
      else
        most_s = fmin (most_s, follows[i] ? spare_green_s (phase) : idle_s);
    }

  by_s = fmin (fmax (by_s, least_s), most_s);
  for (guint i = 0; i < plan->n_phases; i++)
    if (follows[i] && plan->phases[i].barrier <= barrier)
      plan->phases[i].green_s += by_s;
    else if (follows[i])
      {
        plan->phases[i].green_s -= by_s;
        plan->phases[i].start_s += by_s;
      }
  if (is_last)
    plan->cycle_s += by_s;
}

double
gs_plan_move_boundary (GsPlan *plan, guint index, double to_s)
{
  const GsPhase *phase = &plan->phases[index];
  double end_s = gs_phase_end_s (phase);

  if (end_s > barrier_end_s (plan, phase->barrier) - GS_TIME_SLACK_S)
    move_barrier (plan, phase->barrier, to_s - end_s);
  else
    move_inner_boundary (plan, index, to_s - end_s);
  unpin (plan);
  pin (plan);
  return gs_phase_end_s (phase);
}

double
gs_plan_idle_s (const GsPlan *plan, guint ring, guint barrier)
{
  double idle_s = barrier_end_s (plan, barrier) - barrier_end_s (plan, barrier - 1);

  for (guint i = 0; i < plan->n_phases; i++)
    if (plan->phases[i].ring == ring && plan->phases[i].barrier == barrier)
      idle_s -= gs_phase_split_s (&plan->phases[i]);
  return idle_s > GS_TIME_SLACK_S ? idle_s : 0;
}
