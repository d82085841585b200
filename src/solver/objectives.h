/* The three objectives and the closest plan, each over all the cycles of a design. */
#pragma once

#include "solver/search.h"

typedef struct
{
  gboolean found;
  gboolean is_proven;
  GsTiming timing;
} GsOutcome;

/* Of GsMillis, rising: the design's cycles that its resolution can fill. The caller unrefs it. */
GArray *gs_design_cycles (const GsDesign *design);

/* The MILP, and then the evaluator's search from the MILP's cycle upward. */
GsOutcome gs_find_shortest_cycle (const GsSite *site, const GsPhasing *phasing, GsBudget *budget);

/* Improves on the outcome of gs_find_shortest_cycle() by the design's objective. */
GsOutcome gs_pursue_objective (const GsSite *site, const GsPhasing *phasing, const GsOutcome *shortest,
                               GsBudget *budget);

/* The timing with most reserve, within the limits or not. Not found if no cycle holds the phases. */
GsOutcome gs_find_most_reserve (const GsSite *site, const GsPhasing *phasing, const GArray *cycles,
                                GsBudget *budget);
