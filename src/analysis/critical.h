/* The critical path through the rings, and the cycles that follow from it. */
#pragma once

#include "analysis/rating.h"

typedef struct
{
  double phase_ratio[GS_MAX_PHASES]; /* v/s of each phase's worst lane group */
  double phase_lost_s[GS_MAX_PHASES];
  double barrier_ratio[GS_MAX_BARRIERS + 1]; /* on the critical path, by barrier number */
  double barrier_lost_s[GS_MAX_BARRIERS + 1];
  double ratio;
  double lost_s;
} GsCriticalPath;

/* `rating` must hold the lane groups' flows and capacities. */
void gs_find_critical_path (const GsSite *site, const GsPlan *plan, const GsRating *rating,
                            GsCriticalPath *path);

/* GS_BIT of each lane group that is critical in the paper's sense: the nearest to its v/c limit in its
 * phase, in the ring that is the most loaded between two barriers. */
guint gs_find_critical_groups (const GsSite *site, const GsPlan *plan, const GsRating *rating);

/* Unset where the flow ratios add up to 1 or more. */
double gs_webster_cycle_s (double flow_ratio, double lost_s);
