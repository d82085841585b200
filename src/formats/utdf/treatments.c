/* The signal heads and phase limits that the existing phasing implies, which a new design keeps. */
#include "formats/utdf/signal.h"

#include <glib/gi18n.h>

/* The distance between a phase and its partner in the other ring, by NEMA's numbers. */
#define RING_STRIDE 4

static GsApproach *
approach_of (const GsUtdfSignal *self, GsDirection direction)
{
  return &self->project->intersection.approaches[direction];
}

/* All in which the approach moves, but for an overlap's. */
static GsPhaseSet
approach_phases (const GsUtdfSignal *self, GsDirection direction)
{
  return gs_utdf_phases_of (self, gs_movement (direction, GS_LEFT))
         | gs_utdf_phases_of (self, gs_movement (direction, GS_THROUGH))
         | self->services[gs_movement (direction, GS_RIGHT)].permitted_phases;
}

static gboolean
is_split (const GsUtdfSignal *self, GsDirection direction)
{
  GsPhaseSet own = approach_phases (self, direction);
  GsPhaseSet opposing = approach_phases (self, gs_opposite (direction));

  return own != 0 && opposing != 0 && !gs_utdf_run_together (self, own, opposing);
}

/* The phase of a left arrow, apart from the approach's circular green; 0 without one. */
static guint
arrow_phase (const GsUtdfSignal *self, GsDirection direction)
{
  const GsUtdfService *left = &self->services[gs_movement (direction, GS_LEFT)];
  gboolean has_circular =
      gs_utdf_serves (self, gs_movement (direction, GS_THROUGH)) || left->permitted_phases != 0;

  if (left->protected_phases == 0 || is_split (self, direction))
    return 0;
  if (left->first_protected != self->main_phases[direction]
      || (!has_circular && gs_utdf_is_opposed (self, direction)))
    return left->first_protected;
  return 0;
}

static GsTreatment
left_treatment (const GsUtdfSignal *self, GsDirection direction)
{
  const GsUtdfService *left = &self->services[gs_movement (direction, GS_LEFT)];

  if (is_split (self, direction))
    return GS_TREATMENT_SPLIT;
  if (left->permitted_phases != 0)
    return left->protected_phases != 0 ? GS_TREATMENT_PROTECTED_PERMITTED : GS_TREATMENT_PERMITTED;
  if (arrow_phase (self, direction) != 0
      || (left->protected_phases != 0 && gs_utdf_is_opposed (self, direction)))
    return GS_TREATMENT_PROTECTED;
  return GS_TREATMENT_AUTO;
}

/* An arrow lags if it follows the opposing through rather than precedes it. */
static gboolean
arrow_lags (const GsUtdfSignal *self, guint arrow, guint opposing)
{
  const GsUtdfPhase *left = &self->phases[arrow];
  const GsUtdfPhase *through = &self->phases[opposing];

  if (arrow == 0 || opposing == 0)
    return FALSE;
  if (left->barrier == through->barrier && left->ring == through->ring)
    return left->position > through->position;
  return gs_is_set (self->cycle_s)
         && fabs (remainder (through->begin_s + through->split_s - left->begin_s, self->cycle_s)) < 1;
}

static void
read_left (GsUtdfSignal *self, GsDirection direction)
{
  GsApproach *approach = approach_of (self, direction);
  GsPhaseSet permitted = self->services[gs_movement (direction, GS_LEFT)].permitted_phases;
  GsPhaseSet own = gs_utdf_phases_of (self, gs_movement (direction, GS_THROUGH));
  GsPhaseSet opposing = gs_utdf_phases_of (self, gs_movement (gs_opposite (direction), GS_THROUGH));

  approach->left_turn = left_treatment (self, direction);
  approach->left_lags =
      arrow_lags (self, arrow_phase (self, direction), self->main_phases[gs_opposite (direction)]);
  approach->flashing_yellow_arrow = own != 0 && (permitted & opposing & ~own) != 0;
}

static void
read_right (GsUtdfSignal *self, GsDirection direction)
{
  GsApproach *approach = approach_of (self, direction);
  GsMovement movement = gs_movement (direction, GS_RIGHT);
  const GsUtdfService *right = &self->services[movement];

  /* The left that leaves the street that this right turn enters, and so shields it. */
  GsMovement shield = gs_movement (gs_exit_leg (movement), GS_LEFT);

  if (right->is_free)
    approach->right_turn = GS_RIGHT_FREE;
  else if ((right->protected_phases & self->services[shield].protected_phases) != 0
           && approach->lanes[approach->n_lanes - 1].use == GS_USE_R)
    approach->right_turn = GS_RIGHT_OVERLAP;
  else if (right->protected_phases != 0)
    gs_utdf_note (
        self,
        _ ("The right-turn arrow of %s is in the existing timing only; in a new plan it moves with the through."),
        gs_movement_code (movement));
}

static void
copy_limits (const GsUtdfSignal *self, guint number, GsPhaseOverrides *overrides)
{
  const GsUtdfPhase *phase = &self->phases[number];

  if (!(self->running & gs_phase_bit (number)))
    return;
  overrides->min_green_s = phase->min_green_s;
  overrides->yellow_s = phase->yellow_s;
  overrides->red_s = phase->red_s;
}

/* A controller may run two approaches in one phase, where the project has one in each ring. */
static guint
spare_number (guint wanted, GsPhaseSet taken)
{
  guint number = wanted <= RING_STRIDE ? wanted + RING_STRIDE : wanted - RING_STRIDE;

  while (taken & gs_phase_bit (number))
    number = number % GS_UTDF_MAX_PHASE + 1;
  return number;
}

static void
read_phase_limits (GsUtdfSignal *self)
{
  guint numbers[GS_N_DIRECTIONS][GS_N_ROLES];
  GsPhaseSet in_file = 0;
  GsPhaseSet given = 0;

  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    {
      numbers[d][GS_ROLE_LEFT] = arrow_phase (self, d);
      numbers[d][GS_ROLE_THROUGH] =
          self->main_phases[d] != numbers[d][GS_ROLE_LEFT] ? self->main_phases[d] : 0;
      in_file |= gs_phase_bit (numbers[d][GS_ROLE_LEFT]) | gs_phase_bit (numbers[d][GS_ROLE_THROUGH]);
    }
  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    for (GsRole role = GS_ROLE_LEFT; role < GS_N_ROLES; role++)
      {
        GsPhaseOverrides *overrides = &approach_of (self, d)->phases[role];
        guint number = numbers[d][role];

        if (number == 0)
          continue;
        copy_limits (self, number, overrides);
        if (given & gs_phase_bit (number))
          {
            number = spare_number (number, in_file | given);
            gs_utdf_note (self,
                          _ ("%s shares phase %u with another approach; in a new plan it has phase %u."),
                          gs_direction_code (d), numbers[d][role], number);
          }
        overrides->number = number;
        given |= gs_phase_bit (number);
      }
}

void
gs_utdf_read_treatments (GsUtdfSignal *self)
{
  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    if (approach_of (self, d)->n_lanes > 0)
      {
        read_left (self, d);
        read_right (self, d);
      }
  read_phase_limits (self);
}
