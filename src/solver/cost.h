/* What the searches minimize. Costs of separate parts of a plan add, and adding keeps their order,
 * so each part can be searched alone. */
#pragma once

#include "analysis/load.h"

typedef enum
{
  GS_GOAL_FEWEST_ARROWS, /* within the v/c limits; then as GS_GOAL_BALANCE */
  GS_GOAL_LEAST_DELAY,   /* within the v/c limits */
  GS_GOAL_BALANCE,       /* the lowest v/c against its limit, then the next lowest, and so on */
} GsGoal;

/* Each approach's exclusive left lanes, and the rest of it. */
#define GS_MAX_RATIOS (2 * GS_N_DIRECTIONS)

/* Compared field by field. */
typedef struct
{
  double excess; /* of v/c over its limits, summed */
  double total;  /* arrows, or delay in vehicle-seconds an hour */
  guint n_ratios;
  double ratios[GS_MAX_RATIOS]; /* v/c over its limit, falling */
} GsCost;

/* Every plan costs less than the first, and every plan within the limits less than the second. */
#define GS_COST_ANY ((GsCost){ .excess = INFINITY })
#define GS_COST_WITHIN_LIMITS ((GsCost){ .total = INFINITY })

gboolean gs_cost_is_below (const GsCost *a, const GsCost *b);
GsCost gs_cost_sum (const GsCost *a, const GsCost *b);

/* Whether `a` plus `b` is below `limit`. */
gboolean gs_cost_sum_is_below (const GsCost *a, const GsCost *b, const GsCost *limit);

GsCost gs_cost_of_arrows (GsGoal goal, guint n_arrows);

/* Of a settled approach's lane groups from `first` on. */
GsCost gs_cost_of_load (GsGoal goal, const GsApproachLoad *load, guint first);

/* Of all of a street's lane groups. */
GsCost gs_cost_of_street (GsGoal goal, const GsSite *site, GsStreet street, const GsGreens *greens);
