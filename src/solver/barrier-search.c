/* Dividing a cycle between the two streets. */
#include "solver/search.h"
#include "solver/street.h"

/* Place 0 gives the east-west street its shortest barrier, and each further place one step more. */
typedef struct
{
  GsSearch *search;
  GsStreetSearch streets[GS_N_STREETS];
  GsMillis cycle_ms;
  GsMillis shared_ms; /* what the two barriers add up to */
  GsMillis low_ms;
  GsMillis high_ms;
  GsMillis step_ms;
  GsChoice *best;
  gboolean improved;
} Division;

typedef struct
{
  int place;
  GsCost costs[GS_N_STREETS];
} Point;

static GsMillis
barrier_ms (const Division *division, int place, GsStreet street)
{
  GsMillis east_west_ms = MIN (division->low_ms + place * division->step_ms, division->high_ms);

  return street == GS_EAST_WEST ? east_west_ms : division->shared_ms - east_west_ms;
}

static void
offer (Division *division, const GsStreetChoice *east_west, const GsStreetChoice *north_south)
{
  GsCost cost = gs_cost_sum (&east_west->cost, &north_south->cost);

  if (isinf (cost.excess) || !gs_cost_is_below (&cost, &division->best->cost))
    return;
  *division->best = (GsChoice){ { division->cycle_ms, { east_west->timing, north_south->timing } }, cost };
  division->improved = TRUE;
}

static GsStreetChoice
best_of (Division *division, int place, GsStreet street)
{
  return gs_street_best (&division->streets[street], barrier_ms (division, place, street));
}

static Point
visit (Division *division, int place)
{
  GsStreetChoice east_west = best_of (division, place, GS_EAST_WEST);
  GsStreetChoice north_south = best_of (division, place, GS_NORTH_SOUTH);

  offer (division, &east_west, &north_south);
  return (Point){ place, { east_west.cost, north_south.cost } };
}

/* The places between two points. */
typedef struct
{
  int low;
  int high;
  GsCost east_west;   /* at `high`, and so no more than inside */
  GsCost north_south; /* at `low`, likewise */
} Gap;

/* Ties go to the busier street, so that a turned intersection is searched in the same order. */
static gboolean
east_west_is_busier (const GsSite *site)
{
  double excess_vph = 0;

  for (GsMovement m = GS_EBL; m < GS_N_MOVEMENTS; m++)
    excess_vph += m < GS_NBL ? site->flow_vph[m] : -site->flow_vph[m];
  return excess_vph > 0;
}

/* More time never harms a street, so no place in a gap beats the east-west cost at its top together
 * with the north-south cost at its bottom. A gap that cannot win is never opened. */
static void
bisect (Division *division, int n_places)
{
  /* One gap waits for each halving, and a cycle has fewer than 2^20 places. */
  Gap waiting[24] = { { .low = -1, .high = n_places } };
  guint n_waiting = 1;
  gboolean leans_up = east_west_is_busier (division->search->site);

  while (n_waiting > 0 && !gs_budget_is_spent (division->search->budget))
    {
      Gap gap = waiting[--n_waiting];

      if (gap.high - gap.low < 2
          || !gs_cost_sum_is_below (&gap.east_west, &gap.north_south, &division->best->cost))
        continue;

      Point middle = visit (division, (gap.low + gap.high + leans_up) / 2);
      Gap lower = { gap.low, middle.place, middle.costs[GS_EAST_WEST], gap.north_south };
      Gap upper = { middle.place, gap.high, gap.east_west, middle.costs[GS_NORTH_SOUTH] };
      GsCost lower_bound = gs_cost_sum (&lower.east_west, &lower.north_south);
      GsCost upper_bound = gs_cost_sum (&upper.east_west, &upper.north_south);
      gboolean upper_first = leans_up ? !gs_cost_is_below (&lower_bound, &upper_bound)
                                      : gs_cost_is_below (&upper_bound, &lower_bound);

      waiting[n_waiting++] = upper_first ? lower : upper;
      waiting[n_waiting++] = upper_first ? upper : lower;
    }
}

static GsCost
floor_of (Division *division, int place, GsStreet street)
{
  GsStreetSearch *search = &division->streets[street];

  return search->is_coupled ? (GsCost){ 0 } : gs_street_floor (search, barrier_ms (division, place, street));
}

static void
enumerate (Division *division, int n_places)
{
  for (int place = 0; place < n_places && !gs_budget_is_spent (division->search->budget); place++)
    {
      GsCost east_west_floor = floor_of (division, place, GS_EAST_WEST);

      if (!gs_cost_is_below (&east_west_floor, &division->best->cost))
        continue;

      GsCost north_south_floor = floor_of (division, place, GS_NORTH_SOUTH);

      /* That street only gets less time from here on. */
      if (!gs_cost_is_below (&north_south_floor, &division->best->cost))
        return;
      if (!gs_cost_sum_is_below (&east_west_floor, &north_south_floor, &division->best->cost))
        continue;

      GsStreetChoice east_west = best_of (division, place, GS_EAST_WEST);

      if (gs_cost_sum_is_below (&east_west.cost, &north_south_floor, &division->best->cost))
        {
          GsStreetChoice north_south = best_of (division, place, GS_NORTH_SOUTH);

          offer (division, &east_west, &north_south);
        }
    }
}

static void
prepare_street (Division *division, const GsLattice *lattice, GsStreet street)
{
  const GsSearch *search = division->search;
  GsStreetSearch *part = &division->streets[street];

  gs_street_search_init (part, search->site, &search->phasing->streets[street], search->goal,
                         lattice->cycle_ms, lattice->step_ms);
  for (guint side = 0; side < 2; side++)
    {
      GsMillis center_ms = lattice->center != NULL ? lattice->center->streets[street].arrow_ms[side] : 0;

      part->overlaps[side] = lattice->overlaps[gs_street_direction (street, side)];
      if (lattice->center == NULL)
        continue;
      part->lowest_ms[side] = center_ms - lattice->reach_ms;
      part->highest_ms[side] = center_ms > 0 ? center_ms + lattice->reach_ms : 0;
    }
}

/* A locked main phase leaves extra time nowhere to go. */
static gboolean
more_time_helps (const GsStreetPhasing *street)
{
  return street->mains[0].max_ms == GS_UNBOUNDED_MS && street->mains[1].max_ms == GS_UNBOUNDED_MS;
}

gboolean
gs_search_barriers (GsSearch *search, const GsLattice *lattice, GsChoice *best)
{
  const GsStreetPhasing *east_west = &search->phasing->streets[GS_EAST_WEST];
  const GsStreetPhasing *north_south = &search->phasing->streets[GS_NORTH_SOUTH];
  g_autofree Division *division = g_new (Division, 1);

  division->search = search;
  division->cycle_ms = lattice->cycle_ms;
  division->shared_ms = lattice->cycle_ms - search->phasing->walk_phase.min_ms;
  division->low_ms =
      MAX (gs_barrier_min_ms (east_west), division->shared_ms - gs_barrier_max_ms (north_south));
  division->high_ms =
      MIN (gs_barrier_max_ms (east_west), division->shared_ms - gs_barrier_min_ms (north_south));
  division->step_ms = lattice->step_ms;
  division->best = best;
  division->improved = FALSE;
  if (lattice->center != NULL)
    {
      division->low_ms = MAX (division->low_ms, lattice->center->streets[0].barrier_ms - lattice->reach_ms);
      division->high_ms = MIN (division->high_ms, lattice->center->streets[0].barrier_ms + lattice->reach_ms);
    }
  if (division->low_ms > division->high_ms)
    return FALSE;
  prepare_street (division, lattice, GS_EAST_WEST);
  prepare_street (division, lattice, GS_NORTH_SOUTH);

  int n_places = (division->high_ms - division->low_ms + lattice->step_ms - 1) / lattice->step_ms + 1;
  /* That more time never adds delay is not proven, so it is relied on only where no proof is at stake. */
  gboolean proves_delay = search->goal == GS_GOAL_LEAST_DELAY && search->is_exact
                          && !division->streets[0].is_coupled && !division->streets[1].is_coupled;

  if (more_time_helps (east_west) && more_time_helps (north_south) && !proves_delay)
    bisect (division, n_places);
  else
    enumerate (division, n_places);
  search->is_exact =
      search->is_exact && gs_street_search_is_exact (&division->streets[0], division->high_ms)
      && gs_street_search_is_exact (&division->streets[1], division->shared_ms - division->low_ms)
      && !search->budget->is_spent;
  return division->improved;
}
