/* The best timing of one cycle: overlaps, which link the streets, and splits finer than the lattice. */
#include "solver/search.h"

/* The finest step that is searched in full. Finer ones are found by zooming in on the best. */
#define COARSE_STEP_MS 500
#define ZOOM 5
#define OVERLAP_FIRST_STRIDE_MS 8000

GsCost
gs_search_cost (const GsSearch *search, const GsTiming *timing)
{
  GsCost cost = { 0 };
  GsGreens greens;
  GsPlan plan;

  gs_timing_to_plan (search->phasing, timing, &plan);
  gs_greens_init (&greens, &plan);
  for (GsStreet s = GS_EAST_WEST; s < GS_N_STREETS; s++)
    {
      GsCost lanes = gs_cost_of_street (search->goal, search->site, s, &greens);
      GsCost arrows = gs_cost_of_arrows (
          search->goal, gs_street_count_arrows (&search->phasing->streets[s], &timing->streets[s]));

      cost = gs_cost_sum (&cost, &lanes);
      cost = gs_cost_sum (&cost, &arrows);
    }
  return cost;
}

/* Judges a timing as the whole plan that it makes. */
static gboolean
offer (const GsSearch *search, const GsTiming *timing, GsChoice *best)
{
  GsCost cost = gs_search_cost (search, timing);

  if (!gs_cost_is_below (&cost, &best->cost))
    return FALSE;
  *best = (GsChoice){ *timing, cost };
  return TRUE;
}

/* Each right with an overlap counts on an arrow of some length from the other street, which is then
 * held to that length. The streets come apart again, and the promised lengths are what is searched. */
typedef struct
{
  GsSearch *search;
  GsLattice lattice;
  GsMillis promised_ms[GS_N_DIRECTIONS];
} Overlaps;

static GsSlot *
parent_slot (const GsSite *site, GsPhasing *phasing, GsDirection direction)
{
  GsDirection parent = gs_overlap_parent (direction);

  if (!site->approaches[direction].has_overlap || site->flow_vph[gs_movement (direction, GS_RIGHT)] <= 0)
    return NULL;
  return gs_arrow_slot (&phasing->streets[gs_street_of (parent)], parent % 2);
}

static GsPhase
overlap_phase (const GsSlot *parent, GsDirection direction, GsMillis split_ms)
{
  const GsPhase *phase = &parent->phase;

  return (GsPhase){ .green_s =
                        gs_seconds (split_ms) - phase->leading_interval_s - phase->yellow_s - phase->red_s,
                    .yellow_s = phase->yellow_s,
                    .red_s = phase->red_s,
                    .protected_movements = GS_BIT (gs_movement (direction, GS_RIGHT)) };
}

static void
hold (GsStreetPhasing *street, GsSlot *slot, GsMillis split_ms)
{
  gboolean is_arrow = slot == &street->arrows[0] || slot == &street->arrows[1];
  GsSlot *slots = is_arrow ? street->arrows : street->mains;
  gboolean is_tied = street->form == GS_FORM_SINGLE || (street->form == GS_FORM_TIED && is_arrow);

  for (GsSlot *each = slots; each < slots + 2; each++)
    if (each == slot || (is_tied && each->presence != GS_RUNS_NEVER))
      {
        each->presence = GS_RUNS_ALWAYS;
        each->min_ms = MAX (each->min_ms, split_ms);
      }
}

static gboolean
try_promises (Overlaps *overlaps, const GsMillis promised_ms[GS_N_DIRECTIONS], GsChoice *best)
{
  GsPhasing held = *overlaps->search->phasing;
  GsSearch search = *overlaps->search;
  GsChoice found = { .cost = GS_COST_ANY };

  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    {
      GsSlot *parent = promised_ms[d] > 0 ? parent_slot (search.site, &held, d) : NULL;

      overlaps->lattice.overlaps[d] =
          parent != NULL ? overlap_phase (parent, d, promised_ms[d]) : (GsPhase){ 0 };
      if (parent != NULL)
        hold (&held.streets[!gs_street_of (d)], parent, promised_ms[d]);
    }
  search.phasing = &held;
  if (!gs_search_barriers (&search, &overlaps->lattice, &found)
      || !offer (overlaps->search, &found.timing, best))
    return FALSE;
  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    overlaps->promised_ms[d] = promised_ms[d];
  return TRUE;
}

static gboolean
try_promise (Overlaps *overlaps, GsDirection direction, GsMillis split_ms, GsChoice *best)
{
  GsMillis promised_ms[GS_N_DIRECTIONS];

  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    promised_ms[d] = d == direction ? split_ms : overlaps->promised_ms[d];
  return split_ms != overlaps->promised_ms[direction] && try_promises (overlaps, promised_ms, best);
}

/* The split that the best timing gives the parent phase anyway, which is the natural promise. */
static GsMillis
granted_ms (const GsPhasing *phasing, const GsSlot *parent, GsDirection direction, const GsTiming *timing)
{
  GsStreet s = (GsStreet) !gs_street_of (direction);
  guint side = gs_overlap_parent (direction) % 2;

  if (parent == &phasing->streets[s].mains[side])
    return gs_main_split_ms (&phasing->streets[s], &timing->streets[s], side);
  return timing->streets[s].arrow_ms[side];
}

static gboolean
improve_promise (Overlaps *overlaps, GsDirection direction, GsChoice *best)
{
  GsPhasing phasing = *overlaps->search->phasing;
  const GsSlot *parent = parent_slot (overlaps->search->site, &phasing, direction);
  GsMillis step_ms = overlaps->lattice.step_ms;

  if (parent == NULL)
    return FALSE;

  GsMillis at_ms = MAX (granted_ms (&phasing, parent, direction, &best->timing), parent->min_ms);
  gboolean improved = try_promise (overlaps, direction, at_ms, best);

  for (int stride = OVERLAP_FIRST_STRIDE_MS / step_ms; stride >= 1; stride /= 2)
    for (int sign = 1; sign >= -1; sign -= 2)
      {
        GsMillis stride_ms = stride * step_ms;
        GsMillis from_ms = at_ms;

        while (at_ms + sign * stride_ms >= parent->min_ms && at_ms + sign * stride_ms <= parent->max_ms
               && try_promise (overlaps, direction, at_ms + sign * stride_ms, best))
          at_ms += sign * stride_ms;
        if (at_ms != from_ms)
          {
            improved = TRUE;
            break;
          }
      }
  return improved;
}

/* With overlaps as long as the cycle, and at no cost to the other street, the search gives a bound. */
static gboolean
overlaps_may_win (Overlaps *overlaps, const GsCost *limit)
{
  GsPhasing phasing = *overlaps->search->phasing;
  GsChoice bound = { .cost = *limit };

  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    {
      const GsSlot *parent = parent_slot (overlaps->search->site, &phasing, d);

      overlaps->lattice.overlaps[d] =
          parent != NULL ? overlap_phase (parent, d, overlaps->lattice.cycle_ms) : (GsPhase){ 0 };
    }
  return gs_search_barriers (overlaps->search, &overlaps->lattice, &bound);
}

static gboolean
has_overlaps (const GsSearch *search)
{
  GsPhasing phasing = *search->phasing;

  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    if (parent_slot (search->site, &phasing, d) != NULL)
      return TRUE;
  return FALSE;
}

static gboolean
search_overlaps (GsSearch *search, const GsLattice *lattice, GsChoice *best)
{
  Overlaps overlaps = { search, *lattice, { 0 } };
  GsChoice found = { .cost = GS_COST_ANY };
  const GsMillis none_ms[GS_N_DIRECTIONS] = { 0 };
  gboolean improved = TRUE;

  /* Where the overlap lies in the cycle bears on delay, so the bound proves nothing about that. */
  search->is_exact &= search->goal != GS_GOAL_LEAST_DELAY;
  if (!overlaps_may_win (&overlaps, &best->cost))
    return FALSE;
  search->is_exact = FALSE;
  if (!try_promises (&overlaps, none_ms, &found))
    return FALSE;
  for (guint round = 0; round < 3 && improved; round++)
    {
      improved = FALSE;
      for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
        improved |= improve_promise (&overlaps, d, &found);
    }
  return offer (search, &found.timing, best);
}

static gboolean
search_lattice (GsSearch *search, const GsLattice *lattice, GsChoice *best)
{
  GsChoice found = *best;

  if (has_overlaps (search))
    return search_overlaps (search, lattice, best);
  return gs_search_barriers (search, lattice, &found) && offer (search, &found.timing, best);
}

static gboolean
zoom_in (GsSearch *search, const GsTiming *start, GsChoice *best)
{
  GsChoice near = { *start, gs_search_cost (search, start) };
  GsMillis grid_ms = search->phasing->grid_ms;

  for (GsMillis step_ms = COARSE_STEP_MS; step_ms > grid_ms;)
    {
      GsTiming center = near.timing;
      GsMillis finer_ms = MAX (step_ms / ZOOM / grid_ms, 1) * grid_ms;
      GsLattice lattice = {
        .cycle_ms = start->cycle_ms, .step_ms = finer_ms, .center = &center, .reach_ms = 2 * step_ms
      };

      search_lattice (search, &lattice, &near);
      step_ms = finer_ms;
    }
  return offer (search, &near.timing, best);
}

gboolean
gs_search_cycle (GsSearch *search, GsMillis cycle_ms, const GsTiming *seed, GsChoice *best)
{
  GsMillis grid_ms = search->phasing->grid_ms;
  GsLattice lattice = { .cycle_ms = cycle_ms, .step_ms = MAX (grid_ms, COARSE_STEP_MS) };
  GsChoice coarse = { .cost = GS_COST_ANY };
  gboolean improved = FALSE;

  if (grid_ms >= COARSE_STEP_MS)
    {
      improved = search_lattice (search, &lattice, best);
      return (seed != NULL && offer (search, seed, best)) || improved;
    }

  search->is_exact = FALSE;
  if (search_lattice (search, &lattice, &coarse))
    improved = zoom_in (search, &coarse.timing, best);
  /* The coarse lattice can miss a narrow range of plans, which the seed then lies in. */
  if (seed != NULL
      && (!improved || best->cost.excess > 0 || best->cost.total > gs_search_cost (search, seed).total))
    improved |= zoom_in (search, seed, best);
  return improved;
}
