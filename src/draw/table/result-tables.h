/* The tables of a result, in the user's language and the project's units. The caller frees each. */
#pragma once

#include "draw/table/table.h"
#include "solver/result.h"

typedef enum
{
  /* group, flow, capacity, protected, permitted, sneakers, vc, delay, los, queue-95 */
  GS_DETAIL_BRIEF,
  /* Also lanes, volume, phf, heavy, turn-type, protected-phases, permitted-phases, saturation,
   * permitted-saturation, green, green-ratio, flow-ratio, uniform-delay, incremental-delay, queue-50
   * and storage. */
  GS_DETAIL_FULL,
} GsDetail;

/* A row for each lane group, in the site's order. */
GsTable *gs_capacity_table (const GsProject *project, guint scenario, const GsResult *result,
                            GsDetail detail);

/* A row for each approach and one for the intersection: approach, flow, delay, los, and with a
 * crosswalk pedestrian-delay. */
GsTable *gs_approach_table (const GsResult *result);

/* Cycle, lost time, critical v/c, delay, LOS and reserve in a sentence or two. The caller frees it. */
char *gs_capacity_summary (const GsProject *project, guint scenario, const GsResult *result);

/* A row for each phase, by number: phase, movements, split, green, yellow, red, and where the plan has
 * them leading-interval, walk and flashing-dont-walk. The splits add up to the cycle as printed. */
GsTable *gs_timing_table (const GsPlan *plan);

/* A row for each lane group: the HCM's factors and the saturation flow that they give. */
GsTable *gs_saturation_table (const GsSite *site, const GsRating *rating);

/* Plans for the same scenario, side by side. A NULL result is left out. */
typedef struct
{
  const char *name; /* such as "Existing" */
  const GsResult *result;
} GsComparedPlan;

/* A row for each figure of the whole intersection, a column for each plan. */
GsTable *gs_comparison_table (const GsComparedPlan *plans, guint n_plans, GsUnits units);

/* A row for each lane group, with each plan's vc, delay, los and queue-95 in turn. */
GsTable *gs_group_comparison_table (const GsComparedPlan *plans, guint n_plans, GsUnits units);
