/* UTDF has no crosswalks, only walk times by phase. This finds the legs that they cross. */
#include "formats/utdf/signal.h"

#include <glib/gi18n.h>

static GsApproach *
approach_of (const GsUtdfSignal *self, GsDirection leg)
{
  return &self->project->intersection.approaches[leg];
}

static void
add_crosswalk (GsUtdfSignal *self, guint number, GsDirection leg)
{
  GsUtdfPhase *phase = &self->phases[number];
  GsCrosswalk *crosswalk = &approach_of (self, leg)->crosswalk;

  phase->crosswalks |= GS_BIT (leg);
  crosswalk->present = TRUE;
  if (phase->walk_s > 0)
    crosswalk->walk_s = phase->walk_s;
  if (phase->flashing_dont_walk_s > 0)
    crosswalk->flashing_dont_walk_s = phase->flashing_dont_walk_s;
}

/* The phase of the approach's circular green that has a walk; 0 without one. */
static guint
walk_phase (const GsUtdfSignal *self, GsDirection direction)
{
  GsPhaseSet through = gs_utdf_phases_of (self, gs_movement (direction, GS_THROUGH));
  guint main_phase = self->main_phases[direction];

  if (main_phase != 0 && self->phases[main_phase].walk_s > 0)
    return main_phase;

  /* The other phases of a shared controller time the crosswalks of its other nodes. */
  for (guint number = 1; number <= GS_UTDF_MAX_PHASE && !self->node->shares_controller; number++)
    if ((through & gs_phase_bit (number)) && self->phases[number].walk_s > 0)
      return number;
  return 0;
}

/* A walk crosses the leg to the right of its phase's traffic. With nobody driving the other way it
 * also crosses the leg to the left, if the file has pedestrians there. */
static void
add_parallel_crosswalks (GsUtdfSignal *self, GsDirection direction)
{
  guint number = walk_phase (self, direction);
  GsDirection right = gs_exit_leg (gs_movement (direction, GS_RIGHT));
  GsDirection left = gs_opposite (right);

  if (number != 0 && approach_of (self, right)->present)
    add_crosswalk (self, number, right);
  if (number != 0 && approach_of (self, left)->present
      && approach_of (self, gs_opposite (direction))->n_lanes == 0
      && (self->scenario->pedestrians_per_h[left] > 0 || !approach_of (self, right)->present))
    add_crosswalk (self, number, left);
}

/* Whether traffic arrives on the leg or goes straight into it while the phase is on. */
static gboolean
is_busy (const GsUtdfSignal *self, GsDirection leg, guint number)
{
  GsPhaseSet crossing = gs_utdf_phases_of (self, gs_movement (gs_opposite (leg), GS_THROUGH));

  for (GsTurn turn = GS_LEFT; turn < GS_N_TURNS; turn++)
    crossing |= gs_utdf_phases_of (self, gs_movement (leg, turn));
  return gs_utdf_run_together (self, gs_phase_bit (number), crossing);
}

static void
add_pedestrian_phase (GsUtdfSignal *self, guint number)
{
  GsLegSet legs = 0;
  GsLegSet clear = 0;
  GsLegSet unserved = 0;

  for (GsDirection leg = GS_EB; leg < GS_N_DIRECTIONS; leg++)
    if (approach_of (self, leg)->present)
      {
        legs |= GS_BIT (leg);
        clear |= is_busy (self, leg, number) ? 0 : GS_BIT (leg);
        unserved |= approach_of (self, leg)->crosswalk.present ? 0 : GS_BIT (leg);
      }

  gboolean is_exclusive = clear == legs;
  gboolean is_midblock =
      legs == (GS_BIT (GS_EB) | GS_BIT (GS_WB)) || legs == (GS_BIT (GS_NB) | GS_BIT (GS_SB));
  GsLegSet crossed = is_exclusive ? legs : clear & unserved;

  if (is_midblock)
    crossed &= GS_BIT (GS_EB) | GS_BIT (GS_NB);
  for (GsDirection leg = GS_EB; leg < GS_N_DIRECTIONS; leg++)
    if (crossed & GS_BIT (leg))
      add_crosswalk (self, number, leg);
  self->project->design.exclusive_pedestrian_phase |= is_exclusive;
  if (crossed != 0 && !is_midblock)
    gs_utdf_note (
        self, _ ("Phase %u is for pedestrians; it is taken to cross each leg that its traffic leaves clear."),
        number);
}

/* Synchro calls the left from the stem of a T protected, though it yields to pedestrians on a circular green.
 */
static void
yield_to_pedestrians (GsUtdfSignal *self, GsDirection direction)
{
  GsMovement movement = gs_movement (direction, GS_LEFT);
  GsUtdfService *left = &self->services[movement];
  GsPhaseSet circular = left->protected_phases & gs_phase_bit (self->main_phases[direction]);

  for (guint number = 1; number <= GS_UTDF_MAX_PHASE && !gs_utdf_is_opposed (self, direction); number++)
    if ((self->phases[number].crosswalks & GS_BIT (gs_exit_leg (movement)))
        && gs_utdf_run_together (self, circular, gs_phase_bit (number)))
      {
        left->protected_phases &= ~circular;
        left->permitted_phases |= circular;
      }
}

void
gs_utdf_read_crosswalks (GsUtdfSignal *self)
{
  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    add_parallel_crosswalks (self, d);
  for (guint number = 1; number <= GS_UTDF_MAX_PHASE; number++)
    if (self->pedestrian_phases & gs_phase_bit (number))
      add_pedestrian_phase (self, number);
  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    {
      yield_to_pedestrians (self, d);
      if (self->scenario->pedestrians_per_h[d] > 0 && !approach_of (self, d)->crosswalk.present)
        gs_utdf_note (self,
                      _ ("Pedestrians cross the %s, but no phase gives them a walk, so it has no crosswalk."),
                      gs_leg_label (d));
    }
}
