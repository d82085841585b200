/* Inside the evaluator: when each lane group may move, how the flow spreads over the lanes, and how
 * fast it leaves. The solver calls these too, to rate one approach without the rest of a plan. */
#pragma once

#include "analysis/greens.h"
#include "analysis/site.h"

/* Through cars that one turning car is worth when nothing is in its way. */
#define GS_LEFT_EQUIVALENT 1.05
#define GS_RIGHT_EQUIVALENT 1.18

#define GS_MAX_SPANS (2 * GS_MAX_WINDOWS)
#define GS_MAX_PERIODS (3 * GS_MAX_SPANS)

typedef enum
{
  GS_SPAN_PROTECTED,
  GS_SPAN_UNOPPOSED, /* a permitted turn that yields to pedestrians only */
  GS_SPAN_FILTERING, /* a permitted left against opposing traffic */
  GS_SPAN_HELD,      /* a shared lane whose first left stops it at a red arrow */
} GsSpanKind;

/* Effective green under one rule. */
typedef struct
{
  GsSpanKind kind;
  double start_s;
  double length_s;
  double opposing_head_start_s; /* these three describe the opposing green, while filtering */
  double opposing_green_s;
  double opposing_red_s;
} GsSpan;

typedef struct
{
  const GsLaneGroup *group;
  double flow_vph[GS_N_TURNS];
  guint n_spans;
  GsSpan spans[GS_MAX_SPANS]; /* in time order */
} GsGroupLoad;

/* What a permitted left sees of the approach that it faces. */
typedef struct
{
  double flow_ratio;      /* v/s of the queue that takes longest to clear */
  double lone_left_share; /* of the flow, if that approach has one lane; else 0 */
} GsOpposition;

typedef struct
{
  const GsSite *site;
  GsDirection direction;
  double cycle_s;
  gboolean filters_in_shared_lane;
  double lane_green_s;     /* effective, of the through and shared lanes */
  double free_share;       /* of a green, before the first left arrives in a shared lane */
  double right_factor;     /* for pedestrians and bicycles */
  double left_crossing_s;  /* pedestrian time in the left's way: 0 if none, infinite without signal heads */
  GsOpposition opposition; /* from the other side */
  guint n_groups;
  GsGroupLoad groups[GS_MAX_APPROACH_GROUPS];
} GsApproachLoad;

typedef struct
{
  double start_s;
  double length_s;
  double rate_vph;     /* of the whole group */
  double sneakers_veh; /* that leave at its end */
} GsPeriod;

typedef struct
{
  double flow_vph;
  double capacity_vph;
  double protected_vph;
  double permitted_vph;
  double clearance_vph;
  double green_s;
  double protected_green_s;
  double unblocked_s;
  double permitted_saturation_vph; /* unset unless it filters */
  double left_factor;              /* for pedestrians */
  guint n_periods;
  GsPeriod periods[GS_MAX_PERIODS]; /* in time order */
} GsDischarge;

/* spans.c: finds every group's spans, and spreads each movement evenly over its lanes. */
void gs_load_init (GsApproachLoad *load, const GsSite *site, GsDirection direction, const GsGreens *greens);

/* The same for the exclusive left lanes alone, which no other lane bears on without a shared left. */
void gs_load_init_left (GsApproachLoad *load, const GsSite *site, GsDirection direction,
                        const GsGreens *greens);

/* The green of the traffic that a left from `direction` yields to. */
const GsWindows *gs_opposing_green (const GsSite *site, GsDirection direction, const GsGreens *greens);

/* discharge.c: `odds` discounts the turns in a shared lane while drivers choose lanes; 1 is the truth. */
void gs_discharge (const GsApproachLoad *load, const GsGroupLoad *group, double odds, GsDischarge *discharge);
double gs_unopposed_saturation_vph (const GsApproachLoad *load, const GsGroupLoad *group);

/* 0 without flow, and never infinite. */
double gs_discharge_vc (const GsDischarge *discharge);

/* lane-flow.c: settles an approach whose lanes do not depend on opposing traffic. */
void gs_load_settle (GsApproachLoad *load);
GsOpposition gs_load_opposition (const GsApproachLoad *load);

/* Both approaches of a street, settled against each other. */
void gs_load_street (GsApproachLoad loads[2], const GsSite *site, GsStreet street, const GsGreens *greens);
