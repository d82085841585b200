/* The phases that a site can run, built from its geometry and treatments. */
#include "solver/phasing.h"
#include "analysis/clearance.h"

#include <string.h>

static GsMillis
up_to_grid_ms (const GsPhasing *phasing, double time_s)
{
  return (GsMillis) ceil (time_s * 1000 / phasing->grid_ms - 1e-6) * phasing->grid_ms;
}

static GsSlot
new_slot (const GsPhasing *phasing, const GsPhaseTimes *times, double leading_interval_s)
{
  return (GsSlot){
    .phase = { .number = times->number,
               .ring = 1,
               .leading_interval_s = leading_interval_s,
               .yellow_s = times->yellow_s,
               .red_s = times->red_s },
    .min_ms =
        up_to_grid_ms (phasing, leading_interval_s + times->min_green_s + times->yellow_s + times->red_s),
    .max_ms = GS_UNBOUNDED_MS,
  };
}

static double
leading_interval_s (const GsSite *site, GsDirection direction)
{
  GsDirection carrier = direction;

  if (!gs_site_carries_crosswalk (site, direction)
      && site->approaches[direction].treatment != GS_TREATMENT_SPLIT)
    carrier = gs_opposite (direction);
  return gs_site_carries_crosswalk (site, carrier)
             ? site->approaches[gs_parallel_crosswalk (carrier)].crosswalk.leading_interval_s
             : 0;
}

static GsSlot
main_slot (const GsPhasing *phasing, const GsSite *site, GsDirection direction)
{
  const GsCrosswalkTimes *crosswalk = &site->approaches[gs_parallel_crosswalk (direction)].crosswalk;
  GsSlot slot = new_slot (phasing, &site->approaches[direction].phases[GS_ROLE_THROUGH],
                          leading_interval_s (site, direction));

  if (gs_site_signals (site, direction, GS_THROUGH))
    slot.phase.protected_movements |= GS_BIT (gs_movement (direction, GS_THROUGH));
  if (gs_site_signals (site, direction, GS_RIGHT))
    slot.phase.permitted_movements |= GS_BIT (gs_movement (direction, GS_RIGHT));
  if (gs_site_carries_crosswalk (site, direction))
    {
      slot.phase.crosswalks = GS_BIT (gs_parallel_crosswalk (direction));
      slot.phase.walk_s = crosswalk->walk_s;
      slot.phase.flashing_dont_walk_s = crosswalk->flashing_dont_walk_s;
      slot.min_ms = MAX (slot.min_ms, up_to_grid_ms (phasing, crosswalk->min_split_s));
    }
  return slot;
}

static GsMovementSet
with_overlaps (const GsSite *site, GsDirection direction)
{
  GsMovementSet movements = GS_BIT (gs_movement (direction, GS_LEFT));

  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    if (site->approaches[d].has_overlap && gs_overlap_parent (d) == direction)
      movements |= GS_BIT (gs_movement (d, GS_RIGHT));
  return movements;
}

static void
place_left (GsStreetPhasing *street, const GsSite *site, guint side)
{
  GsDirection direction = gs_street_direction (street->street, side);
  const GsSiteApproach *approach = &site->approaches[direction];
  GsTreatment treatment = approach->treatment;

  if (!gs_site_signals (site, direction, GS_LEFT))
    return;
  if (treatment == GS_TREATMENT_SPLIT
      || (treatment == GS_TREATMENT_PROTECTED && !gs_site_faces_traffic (site, direction)))
    {
      street->mains[side].phase.protected_movements |= with_overlaps (site, direction);
      return;
    }
  if (treatment != GS_TREATMENT_PROTECTED)
    street->mains[approach->flashing_yellow_arrow ? !side : side].phase.permitted_movements |=
        GS_BIT (gs_movement (direction, GS_LEFT));
  if (treatment != GS_TREATMENT_PERMITTED)
    {
      street->arrows[side].presence = treatment == GS_TREATMENT_AUTO ? GS_RUNS_IF_CHOSEN : GS_RUNS_ALWAYS;
      street->arrows[side].phase.protected_movements = with_overlaps (site, direction);
      street->lags[side] = approach->lags;
    }
}

static void
lock (GsPhasing *phasing, GsSlot *slot, double split_s)
{
  if (slot->presence == GS_RUNS_NEVER || !gs_is_set (split_s))
    return;
  slot->min_ms = MAX (slot->min_ms, gs_millis (split_s));
  slot->max_ms = gs_millis (split_s);
  phasing->breaks_locks |= slot->min_ms > slot->max_ms;
}

/* Makes two slots run for the same time, if both can run at all. */
static void
tie (GsPhasing *phasing, GsSlot slots[2])
{
  if (slots[0].presence == GS_RUNS_NEVER || slots[1].presence == GS_RUNS_NEVER)
    return;
  slots[0].presence = slots[1].presence = MAX (slots[0].presence, slots[1].presence);
  slots[0].min_ms = slots[1].min_ms = MAX (slots[0].min_ms, slots[1].min_ms);
  slots[0].max_ms = slots[1].max_ms = MIN (slots[0].max_ms, slots[1].max_ms);
  phasing->breaks_locks |= slots[0].min_ms > slots[0].max_ms;
}

/* One phase shows one walk and one flashing don't walk, so both crosswalks get the longer of each. */
static void
share_crossing (const GsPhasing *phasing, GsSlot mains[2])
{
  GsPhase *first = &mains[0].phase;
  GsPhase *second = &mains[1].phase;

  if (first->crosswalks == 0 || second->crosswalks == 0)
    return;
  first->walk_s = second->walk_s = fmax (first->walk_s, second->walk_s);
  first->flashing_dont_walk_s = second->flashing_dont_walk_s =
      fmax (first->flashing_dont_walk_s, second->flashing_dont_walk_s);
  mains[0].min_ms =
      MAX (mains[0].min_ms,
           up_to_grid_ms (phasing, first->walk_s + first->flashing_dont_walk_s
                                       + fmax (first->yellow_s + first->red_s, GS_PEDESTRIAN_BUFFER_S)));
}

static guint
usual_ring (guint number)
{
  return (number - 1) / 4 % 2 + 1;
}

static void
assign_rings (GsStreetPhasing *street, const GsSite *site)
{
  guint numbers[2] = { street->mains[0].phase.number, street->mains[1].phase.number };
  gboolean both_run =
      street->mains[0].presence != GS_RUNS_NEVER && street->mains[1].presence != GS_RUNS_NEVER;

  street->first_side = numbers[1] < numbers[0];
  for (guint side = 0; side < 2 && site->design.rings == GS_RINGS_DUAL; side++)
    {
      guint ring = usual_ring (numbers[side]);

      if (street->form == GS_FORM_SPLIT)
        ring = usual_ring (numbers[street->first_side]);
      else if (both_run && usual_ring (numbers[!side]) == ring)
        ring = side == street->first_side ? 1 : 2;
      street->mains[side].phase.ring = street->arrows[!side].phase.ring = ring;
    }
}

static GsForm
form_of (const GsSite *site, const GsStreetPhasing *street)
{
  GsDirection first = gs_street_direction (street->street, 0);

  if (site->approaches[first].treatment == GS_TREATMENT_SPLIT)
    return GS_FORM_SPLIT;
  if (site->design.rings == GS_RINGS_SINGLE)
    return GS_FORM_SINGLE;

  /* Lagging arrows that start together end both circular greens together, and trap nobody. */
  return street->lags[0] && street->lags[1]
                 && (gs_site_can_be_trapped (site, first)
                     || gs_site_can_be_trapped (site, gs_opposite (first)))
             ? GS_FORM_TIED
             : GS_FORM_RINGS;
}

static void
build_street (GsPhasing *phasing, const GsSite *site, GsStreetPhasing *street)
{
  for (guint side = 0; side < 2; side++)
    {
      GsDirection direction = gs_street_direction (street->street, side);

      street->mains[side] = main_slot (phasing, site, direction);
      street->arrows[side] = new_slot (phasing, &site->approaches[direction].phases[GS_ROLE_LEFT], 0);
    }
  place_left (street, site, 0);
  place_left (street, site, 1);
  street->form = form_of (site, street);
  if (street->form == GS_FORM_SINGLE)
    {
      share_crossing (phasing, street->mains);
      street->lags[0] = street->lags[1] = street->lags[0] || street->lags[1];
    }

  for (guint side = 0; side < 2; side++)
    {
      const double *locks_s = site->approaches[gs_street_direction (street->street, side)].locked_split_s;
      GsSlot *slot = &street->mains[side];

      slot->presence =
          gs_phase_movements (&slot->phase) | slot->phase.crosswalks ? GS_RUNS_ALWAYS : GS_RUNS_NEVER;
      lock (phasing, slot, locks_s[GS_ROLE_THROUGH]);
      lock (phasing, &street->arrows[side], locks_s[GS_ROLE_LEFT]);
    }
  if (street->form == GS_FORM_SINGLE || street->form == GS_FORM_TIED)
    tie (phasing, street->arrows);
  if (street->form == GS_FORM_SINGLE)
    tie (phasing, street->mains);
  assign_rings (street, site);
}

/* The lowest number among the main phases; 0 for a street that has none. */
static guint
lowest_number (const GsStreetPhasing *street)
{
  guint lowest = 0;

  for (const GsSlot *slot = street->mains; slot < street->mains + 2; slot++)
    if (slot->presence != GS_RUNS_NEVER && (lowest == 0 || slot->phase.number < lowest))
      lowest = slot->phase.number;
  return lowest;
}

/* The barrier that holds phase 1 or 2, else 5 or 6, comes first. Returns how many there are. */
static guint
assign_barriers (GsPhasing *phasing)
{
  guint east_west = lowest_number (&phasing->streets[GS_EAST_WEST]);
  guint north_south = lowest_number (&phasing->streets[GS_NORTH_SOUTH]);
  guint east_west_half = (east_west - 1) / 2 % 2;
  guint north_south_half = (north_south - 1) / 2 % 2;
  gboolean north_south_first = east_west == 0
                               || (north_south != 0
                                   && (north_south_half != east_west_half ? north_south_half < east_west_half
                                                                          : north_south < east_west));

  for (GsStreet s = GS_EAST_WEST; s < GS_N_STREETS; s++)
    for (guint side = 0; side < 2; side++)
      phasing->streets[s].mains[side].phase.barrier = phasing->streets[s].arrows[side].phase.barrier =
          (s == GS_NORTH_SOUTH) == north_south_first ? 1 : 2;
  return (east_west != 0) + (north_south != 0);
}

static guint
walk_phase_number (const GsSite *site)
{
  guint number = site->design.rings == GS_RINGS_SINGLE ? 5 : 9;

  for (guint tried = 0; tried < GS_N_DIRECTIONS * GS_N_ROLES; tried++)
    for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
      for (GsRole role = GS_ROLE_LEFT; role < GS_N_ROLES; role++)
        if (site->approaches[d].turns != GS_USE_NONE && site->approaches[d].phases[role].number == number)
          number++;
  return number;
}

static void
build_walk_phase (GsPhasing *phasing, const GsSite *site, guint barrier)
{
  GsSlot *slot = &phasing->walk_phase;

  slot->presence = GS_RUNS_ALWAYS;
  slot->min_ms = slot->max_ms = up_to_grid_ms (phasing, site->exclusive_crossing.min_split_s);
  slot->phase = (GsPhase){ .number = walk_phase_number (site),
                           .ring = 1,
                           .barrier = barrier,
                           .red_s = GS_PEDESTRIAN_BUFFER_S,
                           .walk_s = site->exclusive_crossing.walk_s,
                           .flashing_dont_walk_s = site->exclusive_crossing.flashing_dont_walk_s };
  for (GsDirection leg = GS_EB; leg < GS_N_DIRECTIONS; leg++)
    if (site->approaches[leg].crosswalk.present)
      slot->phase.crosswalks |= GS_BIT (leg);
}

void
gs_phasing_init (GsPhasing *phasing, const GsSite *site)
{
  memset (phasing, 0, sizeof *phasing);
  phasing->grid_ms = MAX (gs_millis (site->design.resolution_s), 1);
  for (GsStreet s = GS_EAST_WEST; s < GS_N_STREETS; s++)
    {
      phasing->streets[s].street = s;
      build_street (phasing, site, &phasing->streets[s]);
    }

  guint n_barriers = assign_barriers (phasing);

  if (site->exclusive_crossing.present)
    build_walk_phase (phasing, site, n_barriers + 1);
}

GsSlot *
gs_arrow_slot (GsStreetPhasing *street, guint side)
{
  GsMovementSet left = GS_BIT (gs_movement (gs_street_direction (street->street, side), GS_LEFT));

  if (street->mains[side].phase.protected_movements & left)
    return &street->mains[side];
  return street->arrows[side].presence != GS_RUNS_NEVER ? &street->arrows[side] : NULL;
}
