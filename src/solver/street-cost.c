/* What a timing of one street costs, by the evaluator, part by part where the parts stand alone. */
#include "analysis/pedestrians.h"
#include "solver/street.h"

#include <string.h>

gboolean
gs_left_depends_on_others (const GsSite *site, const GsStreetPhasing *phasing, guint side)
{
  GsDirection direction = gs_street_direction (phasing->street, side);

  return site->flow_vph[gs_movement (direction, GS_LEFT)] > 0 && phasing->form != GS_FORM_SPLIT
         && (site->approaches[direction].is_opposed || phasing->arrows[side].presence != GS_RUNS_NEVER);
}

static gboolean
is_coupled (const GsSite *site, const GsStreetPhasing *phasing)
{
  for (guint side = 0; side < 2; side++)
    if (site->approaches[gs_street_direction (phasing->street, side)].shares_left
        && gs_left_depends_on_others (site, phasing, side))
      return TRUE;
  return FALSE;
}

void
gs_street_search_init (GsStreetSearch *search, const GsSite *site, const GsStreetPhasing *phasing,
                       GsGoal goal, GsMillis cycle_ms, GsMillis step_ms)
{
  memset (search, 0, G_STRUCT_OFFSET (GsStreetSearch, cached));
  search->site = site;
  search->phasing = phasing;
  search->goal = goal;
  search->cycle_ms = cycle_ms;
  search->step_ms = step_ms;
  search->is_coupled = is_coupled (site, phasing);
  for (guint side = 0; side < 2; side++)
    {
      search->highest_ms[side] = GS_UNBOUNDED_MS;
      search->left_is_apart[side] = gs_left_depends_on_others (site, phasing, side);
    }
}

static void
show (const GsStreetSearch *search, const GsStreetTiming *timing, GsGreens *greens)
{
  GsPlan plan;

  plan.cycle_s = gs_seconds (search->cycle_ms);
  plan.n_phases = 0;
  gs_street_lay_out (search->phasing, timing, 0, &plan);
  for (const GsPhase *overlap = search->overlaps; overlap < search->overlaps + 2; overlap++)
    if (overlap->green_s > 0)
      {
        GsPhase *phase = &plan.phases[plan.n_phases++];

        *phase = *overlap;
        phase->start_s = gs_seconds (timing->barrier_ms);
        phase->green_s = MIN (phase->green_s, plan.cycle_s - phase->start_s - phase->yellow_s - phase->red_s);
      }
  gs_greens_init (greens, &plan);
}

static gboolean
has_de_facto_turn_lane (const GsApproachLoad *load)
{
  for (const GsGroupLoad *group = load->groups; group < load->groups + load->n_groups; group++)
    if ((group->group->use & GS_USE_T) && group->flow_vph[GS_THROUGH] <= 0)
      return TRUE;
  return FALSE;
}

static GsSideCost
rate_side (GsStreetSearch *search, guint side, GsMillis split_ms)
{
  GsStreetTiming alone = { split_ms, { 0, 0 } };
  GsApproachLoad load;
  GsGreens greens;

  if (search->phasing->form == GS_FORM_SPLIT)
    {
      alone.arrow_ms[side] = split_ms;
      alone.arrow_ms[!side] = search->phasing->mains[!side].min_ms;
      alone.barrier_ms += alone.arrow_ms[!side];
    }
  show (search, &alone, &greens);
  gs_load_init (&load, search->site, gs_street_direction (search->phasing->street, side), &greens);
  gs_load_settle (&load);

  GsSideCost rated = { gs_cost_of_load (search->goal, &load, search->left_is_apart[side] ? 1 : 0), { 0, 0 } };

  if (search->left_is_apart[!side])
    {
      rated.opposition = gs_load_opposition (&load);
      search->lane_states[side] |= GS_BIT (has_de_facto_turn_lane (&load));
    }
  return rated;
}

GsSideCost
gs_side_cost (GsStreetSearch *search, guint side, GsMillis split_ms)
{
  guint place = (guint) (split_ms / search->step_ms) % GS_SIDE_CACHE_SIZE;

  if (search->cached_ms[side][place] != split_ms + 1)
    {
      search->cached_ms[side][place] = split_ms + 1;
      search->cached[side][place] = rate_side (search, side, split_ms);
    }
  return search->cached[side][place];
}

GsCost
gs_left_cost (GsStreetSearch *search, guint side, const GsStreetTiming *timing)
{
  GsApproachLoad load;
  GsGreens greens;

  if (!search->left_is_apart[side])
    return (GsCost){ 0 };
  show (search, timing, &greens);
  gs_load_init_left (&load, search->site, gs_street_direction (search->phasing->street, side), &greens);
  load.opposition =
      gs_side_cost (search, !side, gs_main_split_ms (search->phasing, timing, !side)).opposition;
  return gs_cost_of_load (search->goal, &load, 0);
}

GsCost
gs_street_cost (GsStreetSearch *search, const GsStreetTiming *timing)
{
  GsCost cost = gs_cost_of_arrows (search->goal, gs_street_count_arrows (search->phasing, timing));

  if (search->is_coupled)
    {
      GsGreens greens;

      show (search, timing, &greens);

      GsCost lanes = gs_cost_of_street (search->goal, search->site, search->phasing->street, &greens);

      return gs_cost_sum (&cost, &lanes);
    }

  for (guint side = 0; side < 2; side++)
    {
      GsSideCost lanes = gs_side_cost (search, side, gs_main_split_ms (search->phasing, timing, side));
      GsCost left = gs_left_cost (search, side, timing);

      cost = gs_cost_sum (&cost, &lanes.cost);
      cost = gs_cost_sum (&cost, &left);
    }
  return cost;
}

GsCost
gs_street_floor (GsStreetSearch *search, GsMillis barrier_ms)
{
  const GsStreetPhasing *phasing = search->phasing;
  double red_s = gs_seconds (search->cycle_ms - barrier_ms);
  GsCost floor = { 0 };

  for (guint side = 0; side < 2; side++)
    {
      const GsSlot *ahead = phasing->form == GS_FORM_SPLIT ? &phasing->mains[!side] : &phasing->arrows[!side];
      GsSideCost lanes =
          gs_side_cost (search, side, barrier_ms - (ahead->presence == GS_RUNS_ALWAYS ? ahead->min_ms : 0));
      double left_vph =
          search->site->flow_vph[gs_movement (gs_street_direction (phasing->street, side), GS_LEFT)];

      floor = gs_cost_sum (&floor, &lanes.cost);
      /* A left waits at least while the other street runs. */
      if (search->goal == GS_GOAL_LEAST_DELAY && search->left_is_apart[side])
        floor.total += left_vph * red_s * red_s / (2 * gs_seconds (search->cycle_ms));
    }
  return floor;
}

/* The opposing queue that counts changes at a stroke when a shared lane loses its throughs. A search need
 * not have seen that happen, so the two extremes are looked at too. */
static gboolean
changes_lane_state (GsStreetSearch *search, guint side, GsMillis longest_ms)
{
  if (search->phasing->mains[side].presence != GS_RUNS_NEVER)
    {
      gs_side_cost (search, side, search->phasing->mains[side].min_ms);
      gs_side_cost (search, side, MIN (longest_ms, search->phasing->mains[side].max_ms));
    }
  return search->lane_states[side] == (GS_BIT (FALSE) | GS_BIT (TRUE));
}

gboolean
gs_street_search_is_exact (GsStreetSearch *search, GsMillis longest_barrier_ms)
{
  if (search->is_coupled)
    return FALSE;
  for (guint side = 0; side < 2; side++)
    {
      GsDirection direction = gs_street_direction (search->phasing->street, side);
      gboolean filters = search->left_is_apart[side]
                         && search->site->approaches[direction].treatment != GS_TREATMENT_PROTECTED;

      if (filters
          && (changes_lane_state (search, !side, longest_barrier_ms)
              || gs_pedestrians_outweigh_gaps (search->site, direction, gs_seconds (search->cycle_ms))))
        return FALSE;
    }
  return TRUE;
}
