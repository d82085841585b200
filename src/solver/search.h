/* The best timing of one cycle, with the evaluator as the judge. */
#pragma once

#include "solver/budget.h"
#include "solver/cost.h"
#include "solver/phasing.h"

typedef struct
{
  const GsSite *site;
  const GsPhasing *phasing;
  GsGoal goal;
  GsBudget *budget;
  gboolean is_exact; /* cleared by a search that may have missed the best */
} GsSearch;

typedef struct
{
  GsTiming timing;
  GsCost cost;
} GsChoice;

/* Replaces `best` if the cycle has a timing that costs less, and says whether it did. `seed`, which
 * may be NULL, is a timing of that cycle worth a look. */
gboolean gs_search_cycle (GsSearch *search, GsMillis cycle_ms, const GsTiming *seed, GsChoice *best);

GsCost gs_search_cost (const GsSearch *search, const GsTiming *timing);

/* barrier-search.c: the same for one set of assumptions, whose cost it reports. */
typedef struct
{
  GsMillis cycle_ms;
  GsMillis step_ms;
  const GsTiming *center; /* unless NULL, only timings within `reach_ms` of it are tried */
  GsMillis reach_ms;
  GsPhase overlaps[GS_N_DIRECTIONS]; /* as in GsStreetSearch */
} GsLattice;

gboolean gs_search_barriers (GsSearch *search, const GsLattice *lattice, GsChoice *best);
