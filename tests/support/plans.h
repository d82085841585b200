/* Writing and reading plans and results in few words. */
#pragma once

#include "solver/result.h"

/* `phases` is like "2 1 1 0 30 EBT ebl; 4 1 2 34 22 NBT": number, ring, barrier, start and green, then the
 * movements, in capitals where protected. */
GsPlan gs_test_plan (double cycle_s, double yellow_s, double red_s, const char *phases);

/* Sets volumes from a text like "EBT 700 EBR 90". */
void gs_test_set_volumes (GsProject *project, const char *volumes);

/* These abort if there is no such thing. */
const GsGroupRating *gs_test_group (const GsResult *result, const char *name);
const GsPhase *gs_test_phase (const GsResult *result, guint number);

gboolean gs_test_warns (const GsResult *result, const char *words);
