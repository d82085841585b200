/* What the solver aims for and the limits that it keeps. */
#pragma once

#include "model/intersection.h"

typedef enum
{
  GS_OBJECTIVE_SHORTEST_CYCLE,
  GS_OBJECTIVE_LEAST_DELAY,
  GS_OBJECTIVE_MOST_RESERVE,
  GS_N_OBJECTIVES
} GsObjective;

typedef enum
{
  GS_RINGS_DUAL,
  GS_RINGS_SINGLE,
} GsRings;

typedef enum
{
  GS_PERMITTED_GAP_ACCEPTANCE,
  GS_PERMITTED_LINEAR,
} GsPermittedModel;

typedef struct
{
  GsObjective objective;
  GsRings rings;
  double resolution_s;      /* step of the splits: 0 (continuous), 0.1, 0.5 or 1 */
  gboolean same_treatments; /* one treatment for each left serves all scenarios */

  double min_cycle_s;
  double max_cycle_s;
  double cycle_step_s;
  double min_green_s[GS_N_ROLES];
  double max_vc[GS_N_ROLES];
  double yellow_s; /* unset: computed for each phase */
  double red_s;    /* unset: computed for each phase */

  GsPermittedModel permitted_model;
  double base_flow_vph;
  double sneakers;
  gboolean ignore_exclusive_rights; /* rights in their own lane do not oppose a permitted left */

  double walk_s; /* the least walk */
  double walking_speed_fps;
  gboolean exclusive_pedestrian_phase;
  double diagonal_crossing_ft; /* timed in the exclusive phase; unset: none */
} GsDesign;

/* The defaults of a project file. */
void gs_design_init (GsDesign *design);

const char *gs_objective_code (GsObjective objective);
const char *gs_objective_label (GsObjective objective);
gboolean gs_objective_parse (const char *code, GsObjective *objective);

/* Whether whole steps of the resolution make up `time_s`. */
gboolean gs_design_is_on_grid (const GsDesign *design, double time_s);
