/* The street layout and signal heads: what stays the same all day. */
#pragma once

#include "model/movement.h"
#include "model/value.h"

#define GS_MAX_LANES 8
#define GS_DEFAULT_LANE_WIDTH_FT 12.0
#define GS_DEFAULT_SPEED_MPH 35.0

/* GS_BIT (turn) for each turn that the lane allows. */
typedef enum
{
  GS_USE_NONE = 0,
  GS_USE_L = 1,
  GS_USE_T = 2,
  GS_USE_LT = 3,
  GS_USE_R = 4,
  GS_USE_LR = 5,
  GS_USE_TR = 6,
  GS_USE_LTR = 7,
} GsLaneUse;

typedef enum
{
  GS_TREATMENT_AUTO, /* in a result: the approach has no left turn */
  GS_TREATMENT_PERMITTED,
  GS_TREATMENT_PROTECTED_PERMITTED,
  GS_TREATMENT_PROTECTED,
  GS_TREATMENT_SPLIT, /* on either approach, it splits the street */
  GS_N_TREATMENTS
} GsTreatment;

/* An overlap and a free right need an exclusive right lane. */
typedef enum
{
  GS_RIGHT_WITH_THROUGH,
  GS_RIGHT_OVERLAP,
  GS_RIGHT_FREE,
} GsRightControl;

/* The two phases of an approach: its left arrow and its circular green. */
typedef enum
{
  GS_ROLE_LEFT,
  GS_ROLE_THROUGH,
  GS_N_ROLES
} GsRole;

typedef struct
{
  GsLaneUse use;
  double saturation_vph;      /* unset: estimated */
  double base_saturation_vph; /* input to the estimate; unset: the intersection's */
  double width_ft;
  double storage_ft; /* length of a turn bay; unset: a full lane */
} GsLane;

/* An approach's own values for one phase. Each is unset unless it overrides. */
typedef struct
{
  double number; /* the agency's phase number, with two rings */
  double min_green_s;
  double yellow_s;
  double red_s;
  double max_vc;
  double clearing_ft; /* from the stop line to the far side, for the red clearance */
} GsPhaseOverrides;

typedef struct
{
  gboolean present;
  double length_ft;            /* unset: the width of the leg */
  double button_setback_ft;    /* unset: 6 ft */
  double walk_s;               /* unset: by the MUTCD */
  double flashing_dont_walk_s; /* unset: by the MUTCD */
  double leading_interval_s;   /* 0: none */
} GsCrosswalk;

/* One leg, with the lanes that arrive on it. */
typedef struct
{
  gboolean present;
  gboolean implied; /* a file sent traffic out by this leg without describing it */
  GsText street;
  double bearing_deg;        /* of arriving traffic, clockwise from north; unset: square */
  double speed_mph;          /* posted */
  double measured_speed_mph; /* 85th percentile; may be unset */
  double grade_percent;      /* uphill is positive */
  double median_ft;
  double exit_lanes;              /* 0: one-way toward the intersection; unset: as many as feed it */
  double parking_maneuvers_per_h; /* unset: no parking */
  double buses_per_h;

  guint n_lanes;              /* 0: one-way away from the intersection */
  GsLane lanes[GS_MAX_LANES]; /* from the driver's left */

  GsTreatment left_turn;
  gboolean left_lags;
  gboolean flashing_yellow_arrow;
  double sight_distance_ft; /* of a left-turning driver; unset: ample */
  double left_crashes_one_year;
  double left_crashes_two_years;
  GsRightControl right_turn;

  GsPhaseOverrides phases[GS_N_ROLES];
  double lost_time_adjust_s[GS_N_TURNS]; /* added to yellow plus red */
  GsCrosswalk crosswalk;                 /* over this leg */
} GsApproach;

typedef struct
{
  GsText name;
  gboolean central_business_district;
  double base_saturation_vph;
  GsApproach approaches[GS_N_DIRECTIONS];
} GsIntersection;

GsLane gs_lane_default (GsLaneUse use);

/* Absent, with every default. */
void gs_approach_init (GsApproach *approach);
void gs_intersection_init (GsIntersection *intersection);

/* Codes are for files and never translated; labels are translated. */
const char *gs_lane_use_code (GsLaneUse use);
gboolean gs_lane_use_parse (const char *code, GsLaneUse *use);
const char *gs_treatment_code (GsTreatment treatment);
const char *gs_treatment_label (GsTreatment treatment);

/* How many lanes allow the movement. */
guint gs_intersection_count_lanes (const GsIntersection *intersection, GsMovement movement);

/* These resolve what is unset. An absent leg has no exit lanes and no width. */
guint gs_intersection_exit_lanes (const GsIntersection *intersection, GsDirection leg);
double gs_intersection_bearing_deg (const GsIntersection *intersection, GsDirection direction);
double gs_intersection_leg_width_ft (const GsIntersection *intersection, GsDirection leg);
double gs_intersection_crosswalk_ft (const GsIntersection *intersection, GsDirection leg);

/* The name, or else "Main Street & Cross Street", or else "Untitled intersection". The caller frees it. */
char *gs_intersection_title (const GsIntersection *intersection);
