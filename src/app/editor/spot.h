/* Parts of the intersection as the editor names, compares and passes them. */
#pragma once

#include "draw/intersection/layout.h"

GsSpot gs_spot_of_movement (GsMovement movement);
GsSpot gs_spot_of_lane (const GsIntersection *intersection, GsDirection leg, guint lane);
gboolean gs_spot_equal (GsSpot a, GsSpot b);

/* Whether the drawing of this scenario has the part. */
gboolean gs_spot_exists (GsSpot spot, const GsProject *project, guint scenario);

/* The movements that use the part: all of a lane's, and none for a leg. */
GsMovementSet gs_spot_movements (GsSpot spot, const GsIntersection *intersection);

/* Translated, such as "Westbound left" or "East leg, lane 2". The caller frees it. */
char *gs_spot_title (GsSpot spot);

/* Translated, such as "Left and Through". */
const char *gs_lane_use_label (GsLaneUse use);

/* The uses in the order in which they are offered. */
#define GS_N_LANE_USES 7
extern const GsLaneUse gs_lane_uses[GS_N_LANE_USES];
