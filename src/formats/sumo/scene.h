/* What the files of a SUMO scenario are made from. Private to this folder. */
#pragma once

#include "solver/result.h"

#define GS_SUMO_SIGNAL_ID "signal"

/* A lane has three turns at most, and an approach one U-turn. */
#define GS_SUMO_MAX_LINKS (GS_N_DIRECTIONS * (GS_MAX_LANES * GS_N_TURNS + 1))

/* One way through the junction. Lanes count from the right, as in SUMO. */
typedef struct
{
  GsMovement movement;
  gboolean is_u_turn;
  guint from_lane;
  guint to_lane;
} GsSumoLink;

/* An approach is one edge, or one more for each length of bay. Edge 0 ends at the stop line. */
typedef struct
{
  guint n_edges;
  double start_m[GS_MAX_LANES + 1]; /* upstream of the stop line */
  guint exit_lanes;
} GsSumoLeg;

typedef struct
{
  const GsIntersection *intersection;
  const GsScenario *scenario;
  const GsResult *result;
  GsSumoLeg legs[GS_N_DIRECTIONS];
  guint n_links;
  GsSumoLink links[GS_SUMO_MAX_LINKS];
  double step_s;
} GsSumoScene;

/* Fills in the legs and the links. */
void gs_sumo_lay_out (GsSumoScene *scene);

/* The longest of 0.5 and 0.1 s that divides every interval of the plan. */
double gs_sumo_step_s (const GsPlan *plan);

/* The elements of each file, inside its root. */
void gs_sumo_write_nodes (const GsSumoScene *scene, GString *xml);
void gs_sumo_write_edges (const GsSumoScene *scene, GString *xml);
void gs_sumo_write_connections (const GsSumoScene *scene, GString *xml);
void gs_sumo_write_program (const GsSumoScene *scene, GString *xml);
void gs_sumo_write_routes (const GsSumoScene *scene, GString *xml);

typedef struct
{
  char text[24];
} GsSumoId;

/* "EB_in" up to the stop line, "EB_in_1" before that; "EB_out" carries eastbound traffic away. */
GsSumoId gs_sumo_approach_edge (GsDirection direction, guint edge);
GsSumoId gs_sumo_exit_edge (GsDirection leg);

GsDirection gs_sumo_link_exit (const GsSumoLink *link);

/* A connection element up to, and without, its closing bracket. */
void gs_sumo_open_connection (const GsSumoLink *link, GString *xml);
