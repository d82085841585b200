/* Which phases run each movement, in the project's terms: an arrow protects, a circular green permits. */
#include "formats/utdf/signal.h"

#include <glib/gi18n.h>

/* Values of Right Channeled. */
typedef enum
{
  CHANNEL_YIELD = 1,
  CHANNEL_FREE = 2,
  CHANNEL_STOP = 3,
} Channel;

static void
read_list (GsUtdfSignal *self, GsUtdfRecord first_record, guint column, GsUtdfService *service)
{
  const GsRange range = { .min = GS_UTDF_FREE_PHASE, .max = GS_UTDF_MAX_PHASE, .whole = TRUE };
  gboolean protects = first_record == GS_UTDF_PHASE_1;
  guint *first = protects ? &service->first_protected : &service->first_permitted;

  for (guint i = 0; i < GS_UTDF_PHASES_PER_COLUMN; i++)
    {
      double number = gs_utdf_strict_number (self, first_record + i, column, range);

      service->is_free |= number == GS_UTDF_FREE_PHASE;

      /* Without [Phases], the numbers still tell the treatments. */
      if (!(number > 0) || (self->running != 0 && !(self->running & gs_phase_bit ((guint) number))))
        continue;
      *(protects ? &service->protected_phases : &service->permitted_phases) |= gs_phase_bit ((guint) number);
      if (*first == 0)
        *first = (guint) number;
    }
}

static void
read_column (GsUtdfSignal *self, guint column, GsUtdfService *service)
{
  read_list (self, GS_UTDF_PHASE_1, column, service);
  read_list (self, GS_UTDF_PERMITTED_PHASE_1, column, service);
}

static gboolean
has_phase (const GsUtdfService *service)
{
  return (service->protected_phases | service->permitted_phases) != 0;
}

static void
read_service (GsUtdfSignal *self, GsMovement movement)
{
  const GsUtdfLeg *leg = &self->legs[gs_movement_direction (movement)];
  GsUtdfService *service = &self->services[movement];

  for (GsUtdfSlot slot = GS_SLOT_L2; slot < GS_N_SLOTS; slot++)
    if (leg->columns[slot].exists && leg->columns[slot].turn == gs_movement_turn (movement))
      read_column (self, leg->columns[slot].index, service);
  if (gs_movement_turn (movement) == GS_LEFT && !has_phase (service) && leg->columns[GS_SLOT_U].exists)
    read_column (self, leg->columns[GS_SLOT_U].index, service);
}

static void
protect_all (GsUtdfService *service)
{
  service->protected_phases |= service->permitted_phases;
  service->permitted_phases = 0;
  service->first_protected =
      service->first_protected != 0 ? service->first_protected : service->first_permitted;
  service->first_permitted = 0;
}

static guint
first_phase (const GsUtdfService *service)
{
  return service->first_protected != 0 ? service->first_protected : service->first_permitted;
}

/* The phase of the circular green: the through's, else the one in which the approach's turns go. */
static guint
find_main_phase (const GsUtdfSignal *self, GsDirection direction)
{
  const GsUtdfService *left = &self->services[gs_movement (direction, GS_LEFT)];
  const GsUtdfService *through = &self->services[gs_movement (direction, GS_THROUGH)];
  const GsUtdfService *right = &self->services[gs_movement (direction, GS_RIGHT)];

  if (has_phase (through))
    return first_phase (through);
  if (left->first_permitted != 0)
    return left->first_permitted;
  if (right->first_permitted != 0)
    return right->first_permitted;
  return has_phase (left) ? first_phase (left) : first_phase (right);
}

/* The phases in which the approach as a whole moves. */
static GsPhaseSet
circular_phases (const GsUtdfSignal *self, GsDirection direction)
{
  guint main_phase = self->main_phases[direction];

  return gs_utdf_phases_of (self, gs_movement (direction, GS_THROUGH))
         | (main_phase != 0 ? gs_phase_bit (main_phase) : 0);
}

static gboolean
has_own_lane (const GsUtdfSignal *self, GsMovement movement)
{
  const GsApproach *approach = &self->project->intersection.approaches[gs_movement_direction (movement)];

  for (guint i = 0; i < approach->n_lanes; i++)
    if (approach->lanes[i].use == GS_BIT (gs_movement_turn (movement)))
      return TRUE;
  return FALSE;
}

static void
settle_free (GsUtdfSignal *self, GsMovement movement)
{
  GsUtdfService *service = &self->services[movement];
  const GsUtdfColumn *host = gs_utdf_host_column (self, movement);
  gboolean can_be_free = gs_movement_turn (movement) == GS_RIGHT && has_own_lane (self, movement);
  double channel =
      can_be_free && host != NULL ? gs_utdf_number (self, GS_UTDF_RIGHT_CHANNELED, host->index) : 0;

  service->is_free |= channel == CHANNEL_FREE && !has_phase (service);
  if (service->is_free && can_be_free)
    *service = (GsUtdfService){ .is_free = TRUE };
  else if (service->is_free)
    {
      service->is_free = FALSE;
      gs_utdf_note (
          self,
          _ ("%s is free of the signal in the file, which only a right-turn lane can be here; it is signalized."),
          gs_movement_code (movement));
    }
  else if (channel >= CHANNEL_YIELD && channel <= CHANNEL_STOP)
    gs_utdf_note (self, _ ("%s is channelized in the file; here it moves only on its green."),
                  gs_movement_code (movement));
}

/* A movement in a shared lane needs no phase of its own in the file: it goes when its lane does. */
static void
inherit_phases (GsUtdfSignal *self, GsMovement movement)
{
  GsDirection direction = gs_movement_direction (movement);
  GsUtdfService *service = &self->services[movement];

  if (has_phase (service) || service->is_free)
    return;
  service->permitted_phases = circular_phases (self, direction);
  service->first_permitted = self->main_phases[direction];
  if (!has_phase (service) && self->running != 0)
    gs_utdf_note (self, _ ("%s has no phase in the file, so the existing timing does not serve it."),
                  gs_movement_code (movement));
  else if (has_phase (service) && has_own_lane (self, movement))
    gs_utdf_note (self, _ ("%s has no phase in the file; it moves in phase %u."), gs_movement_code (movement),
                  service->first_permitted);
}

static void
settle_approach (GsUtdfSignal *self, GsDirection direction)
{
  GsUtdfService *left = &self->services[gs_movement (direction, GS_LEFT)];
  GsUtdfService *right = &self->services[gs_movement (direction, GS_RIGHT)];

  self->main_phases[direction] = find_main_phase (self, direction);
  for (GsTurn turn = GS_LEFT; turn < GS_N_TURNS; turn++)
    if (gs_utdf_serves (self, gs_movement (direction, turn)))
      inherit_phases (self, gs_movement (direction, turn));
  protect_all (&self->services[gs_movement (direction, GS_THROUGH)]);

  /* Synchro calls a right turn protected wherever it is listed under Phase1. */
  right->permitted_phases |= right->protected_phases & circular_phases (self, direction);
  right->protected_phases &= ~right->permitted_phases;
  left->permitted_phases &= ~left->protected_phases;
}

void
gs_utdf_read_services (GsUtdfSignal *self)
{
  GsUtdfService pedestrians = { 0 };

  for (GsMovement m = GS_EBL; m < GS_N_MOVEMENTS; m++)
    if (gs_utdf_serves (self, m))
      {
        read_service (self, m);
        settle_free (self, m);
      }
  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    settle_approach (self, d);

  read_column (self, GS_COLUMN_PED, &pedestrians);
  self->pedestrian_phases = (pedestrians.protected_phases | pedestrians.permitted_phases) & self->running;
}
