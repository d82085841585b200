/* The best arrows for one street, given the cycle and the length of its barrier. */
#pragma once

#include "solver/cost.h"
#include "solver/phasing.h"

#define GS_SIDE_CACHE_SIZE 256

/* An approach without its left lanes, where those stand apart: a matter of its own split alone. */
typedef struct
{
  GsCost cost;
  GsOpposition opposition;
} GsSideCost;

typedef struct
{
  const GsSite *site;
  const GsStreetPhasing *phasing;
  GsGoal goal;
  GsMillis cycle_ms;
  GsMillis step_ms;

  /* Set by gs_street_search_init(), and open to change until the first search. */
  GsMillis lowest_ms[2]; /* these narrow each arrow's range */
  GsMillis highest_ms[2];
  GsPhase overlaps[2]; /* what each right is taken to get from the other street; no green for none */

  gboolean is_coupled;       /* a left waits in a shared lane, so no part can be rated alone */
  gboolean left_is_apart[2]; /* it has its own lanes, and needs the opposing side or an arrow */
  guint lane_states[2];      /* GS_BIT (whether a shared lane was a de facto turn lane), as seen so far */
  GsMillis cached_ms[2][GS_SIDE_CACHE_SIZE];
  GsSideCost cached[2][GS_SIDE_CACHE_SIZE];
} GsStreetSearch;

typedef struct
{
  GsStreetTiming timing;
  GsCost cost; /* GS_COST_ANY if the phases cannot fill the barrier */
} GsStreetChoice;

/* The splits that an arrow may have in a barrier; empty if low is above high. */
typedef struct
{
  gboolean may_be_absent;
  GsMillis low_ms;
  GsMillis high_ms;
} GsArrowRange;

/* street-cost.c */
gboolean gs_left_depends_on_others (const GsSite *site, const GsStreetPhasing *phasing, guint side);
void gs_street_search_init (GsStreetSearch *search, const GsSite *site, const GsStreetPhasing *phasing,
                            GsGoal goal, GsMillis cycle_ms, GsMillis step_ms);
GsSideCost gs_side_cost (GsStreetSearch *search, guint side, GsMillis split_ms);
GsCost gs_left_cost (GsStreetSearch *search, guint side, const GsStreetTiming *timing);
GsCost gs_street_cost (GsStreetSearch *search, const GsStreetTiming *timing);

/* No timing of the barrier costs less. Cheap, and for a street that is not coupled. */
GsCost gs_street_floor (GsStreetSearch *search, GsMillis barrier_ms);

/* Whether what has been searched is proven best, and a longer barrier never raises a v/c. */
gboolean gs_street_search_is_exact (GsStreetSearch *search, GsMillis longest_barrier_ms);

/* street-search.c */
GsArrowRange gs_arrow_range (const GsStreetSearch *search, guint side, GsMillis barrier_ms);
GsStreetChoice gs_street_best (GsStreetSearch *search, GsMillis barrier_ms);

/* Sets both arrows of a street whose form gives them one length. 0 is none. */
void gs_street_set_tied (const GsStreetPhasing *phasing, GsMillis split_ms, GsStreetTiming *timing);
GsArrowRange gs_tied_range (const GsStreetSearch *search, GsMillis barrier_ms);

/* street-descent.c: for a coupled street; good, but not proven best. */
GsStreetChoice gs_street_descend (GsStreetSearch *search, GsMillis barrier_ms);
