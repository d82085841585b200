/* One scenario of a project, worked up into what the evaluator and the solver need: adjusted flows,
 * lane groups with their saturation flows, change intervals and the treatments on offer. */
#pragma once

#include "model/project.h"

/* L, LT, T, TR and R at most. */
#define GS_MAX_APPROACH_GROUPS 5
#define GS_MAX_GROUPS (GS_N_DIRECTIONS * GS_MAX_APPROACH_GROUPS)

/* The HCM's adjustments; their product is the saturation flow of a through lane. */
typedef struct
{
  double base_vph;
  double width;
  double heavy_and_grade;
  double parking;
  double buses;
  double area;
  double utilization;
} GsSaturationFactors;

typedef struct
{
  GsDirection direction;
  GsLaneUse use; /* without turns that have nowhere to go */
  GsMovementSet movements;
  char name[6]; /* "EBTR" */
  guint first_lane;
  guint n_lanes;
  gboolean is_free; /* a right turn outside the signal */
  guint n_given;    /* lanes whose saturation flow the user gave */
  GsSaturationFactors factors;
  double given_vph;     /* the given saturation flows, summed */
  double estimated_vph; /* the other lanes' through saturation flows, summed */
  double heavy_percent;
  double storage_ft; /* a lane, on average; unset without a bay */
  double max_vc;
} GsLaneGroup;

/* One phase's limits, with the inputs of its change interval. */
typedef struct
{
  guint number;
  double min_green_s;
  double yellow_s;
  double red_s;
  double computed_yellow_s;
  double computed_red_s;
  double yellow_speed_mph;
  double red_speed_mph;
  double clearing_ft;
  gboolean capped; /* the formula asks for more than the MUTCD's 6 s */
} GsPhaseTimes;

typedef struct
{
  gboolean present;
  double length_ft;
  double leading_interval_s;
  double walk_s;
  double flashing_dont_walk_s;
  double computed_walk_s;
  double computed_clearance_s; /* flashing don't walk plus its buffer */
  double min_split_s;          /* of the phase that carries it */
} GsCrosswalkTimes;

/* Why a left may not be permitted. */
typedef enum
{
  GS_GUIDELINE_NONE,
  GS_GUIDELINE_LEFT_LANES,
  GS_GUIDELINE_OPPOSING_LANES,
  GS_GUIDELINE_OPPOSING_SPEED,
  GS_GUIDELINE_SIGHT_DISTANCE,
  GS_GUIDELINE_CRASHES,
  GS_GUIDELINE_YELLOW_TRAP, /* it faces a lagging arrow */
} GsGuideline;

typedef struct
{
  guint first_group;
  guint n_groups;
  GsLaneUse turns;      /* under the signal */
  gboolean shares_left; /* left turns may wait in a lane with other traffic */
  gboolean is_opposed;  /* a left turn faces through or right-turning traffic */
  gboolean has_u_turns;
  gboolean has_excess_on_red; /* more rights on red are given than rights */
  gboolean is_implied;        /* as in GsApproach */
  gboolean is_extrapolated;   /* its grade or heavy vehicles lie outside the range of the HCM's factor */
  guint n_receiving[GS_N_TURNS];
  guint n_turning[GS_N_TURNS];
  double speed_mph;
  double lost_time_adjust_s[GS_N_TURNS];
  double pedestrians_per_h; /* crossing this leg */
  double bicycles_per_h;

  /* What the solver must give the left; GS_TREATMENT_AUTO leaves it the choice of an arrow. */
  GsTreatment treatment;
  GsGuideline guideline;
  gboolean lags;
  gboolean flashing_yellow_arrow;
  gboolean has_overlap;
  gboolean lag_refused;     /* it would make a yellow trap */
  gboolean overlap_refused; /* it would run into U-turns */

  GsPhaseTimes phases[GS_N_ROLES];
  double locked_split_s[GS_N_ROLES];
  GsCrosswalkTimes crosswalk; /* over this leg */

  /* These follow from the flows. */
  double opposing_vph;
  double gap_flow_vph;     /* at which lefts filter through it, the HCM's s_p */
  double lane_change_odds; /* the HCM's P_lc */
} GsSiteApproach;

typedef struct
{
  GsDesign design;                 /* with the scenario's fixed cycle as its range */
  double flow_vph[GS_N_MOVEMENTS]; /* after growth, PHF and right turns on red */
  GsSiteApproach approaches[GS_N_DIRECTIONS];
  guint n_groups;
  GsLaneGroup groups[GS_MAX_GROUPS];   /* EB, WB, NB, SB, each from the left */
  GsCrosswalkTimes exclusive_crossing; /* present with an exclusive pedestrian phase */
} GsSite;

/* The scenario must be free of problems (model/validate.h). */
void gs_site_init (GsSite *site, const GsIntersection *intersection, const GsDesign *design,
                   const GsScenario *scenario);

/* Multiplies every vehicle flow. */
void gs_site_scale_flows (GsSite *site, double factor);

double gs_site_total_flow_vph (const GsSite *site);

/* Whether the approach has the movement under the signal. */
static inline gboolean
gs_site_signals (const GsSite *site, GsDirection direction, GsTurn turn)
{
  return (site->approaches[direction].turns & GS_BIT (turn)) != 0;
}

/* The turn whose signal and lost time a lane follows. */
static inline GsTurn
gs_leading_turn (GsLaneUse use)
{
  if (use == GS_USE_L)
    return GS_LEFT;
  return use & GS_USE_T ? GS_THROUGH : GS_RIGHT;
}

/* The leg whose crosswalk runs with an approach's circular green: the one on its right. */
static inline GsDirection
gs_parallel_crosswalk (GsDirection direction)
{
  return gs_exit_leg (gs_movement (direction, GS_RIGHT));
}

/* The approach under whose left arrow a right turn's overlap runs. */
static inline GsDirection
gs_overlap_parent (GsDirection direction)
{
  return gs_exit_leg (gs_movement (direction, GS_RIGHT));
}

/* Whether a crosswalk is timed with the approach's circular green. */
gboolean gs_site_carries_crosswalk (const GsSite *site, GsDirection direction);

/* Whether a left arrow must wait for vehicles or pedestrians from the opposite side. */
gboolean gs_site_faces_traffic (const GsSite *site, GsDirection direction);

/* Whether the left may have to find gaps on a circular green, where a lagging arrow would trap it. */
gboolean gs_site_can_be_trapped (const GsSite *site, GsDirection direction);
