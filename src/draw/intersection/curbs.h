/* The corners between legs: two steps of gs_streets_init(). */
#pragma once

#include "draw/intersection/streets.h"

/* From the cross-sections: each leg's neighbor, curb returns and mouth. */
void gs_curbs_find_corners (GsStreets *streets);

/* From the finished legs: their curb lines and islands. */
void gs_curbs_trace (GsStreets *streets);
