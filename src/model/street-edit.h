/* Changes to lanes and legs that take more than setting one field. */
#pragma once

#include "model/project.h"

/* What a new lane or leg starts with: round numbers in the project's units. */
typedef struct
{
  double lane_width_ft;
  double bay_ft;
  double median_ft;
  double speed_mph;
} GsUsualSizes;

GsUsualSizes gs_usual_sizes (GsUnits units);

/* Adds a lane for one turn where its arrow crosses no other, and returns its index. An outer lane that
 * shared the turn with the through gives it up. The approach must have room. */
guint gs_project_add_lane (GsProject *project, GsDirection direction, GsTurn turn);

/* Flows stay as they are: one that loses its last lane becomes a problem for the user to see. */
void gs_project_remove_lane (GsProject *project, GsDirection direction, guint lane);
void gs_project_set_lane_use (GsProject *project, GsDirection direction, guint lane, GsLaneUse use);

/* Adds a two-way leg with one lane, and opens the turns into it on the other approaches. */
void gs_project_add_leg (GsProject *project, GsDirection leg);

typedef enum
{
  GS_TRAFFIC_TWO_WAY,
  GS_TRAFFIC_ARRIVING, /* one-way toward the intersection */
  GS_TRAFFIC_LEAVING,
} GsTraffic;

GsTraffic gs_leg_traffic (const GsIntersection *intersection, GsDirection leg);

/* These two also take away the arrows and, in every scenario, the flows of movements that can no longer
 * be made. They return the volume taken away, summed over the scenarios. */
double gs_project_remove_leg (GsProject *project, GsDirection leg);
double gs_project_set_traffic (GsProject *project, GsDirection leg, GsTraffic traffic);

/* Whether the movement has an approach with lanes and a leg to leave by. */
gboolean gs_movement_is_possible (const GsIntersection *intersection, GsMovement movement);

/* Turns a leg clockwise to a whole degree, stopping well short of its neighbors. Close to square, or to
 * the line of the facing leg, it snaps there. */
void gs_intersection_turn_leg (GsIntersection *intersection, GsDirection leg, double turn_deg);
