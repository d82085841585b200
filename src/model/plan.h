/* A timing plan, whoever made it: phases in rings and barriers. */
#pragma once

#include "model/intersection.h"

#define GS_MAX_PHASES 16
#define GS_MAX_RINGS 4
#define GS_MAX_BARRIERS 4

/* Times closer than this are the same time. */
#define GS_TIME_SLACK_S 1e-6

typedef enum
{
  GS_STATUS_OPTIMAL,    /* proven best */
  GS_STATUS_FEASIBLE,   /* meets every limit, not proven best */
  GS_STATUS_INFEASIBLE, /* no plan meets the limits; a plan shown is the closest */
  GS_STATUS_EVALUATED,  /* given, not designed */
} GsStatus;

/* In time order: leading pedestrian interval, green, yellow, red clearance. Walk starts with the split.
 *
 * A left on a circular green is permitted in its own through's phase; under a flashing yellow arrow,
 * in the opposing through's. A right on a circular green is permitted, and under an overlap's arrow
 * protected. A free right is in no phase. A phase with crosswalks and no movement is for pedestrians. */
typedef struct
{
  guint number;
  guint ring;     /* from 1 */
  guint barrier;  /* from 1 */
  double start_s; /* of the green, within the cycle */
  double leading_interval_s;
  double green_s;
  double yellow_s;
  double red_s;
  GsMovementSet protected_movements;
  GsMovementSet permitted_movements;
  GsLegSet crosswalks;
  double walk_s;
  double flashing_dont_walk_s;
} GsPhase;

/* Phases are ordered by ring, then barrier, then time. Barrier 1 starts at 0 s, so no phase wraps
 * around the cycle. A ring may idle for all or part of a barrier. */
typedef struct
{
  double cycle_s;
  guint n_phases; /* 0: no plan */
  GsPhase phases[GS_MAX_PHASES];
} GsPlan;

static inline double
gs_phase_begin_s (const GsPhase *phase)
{
  return phase->start_s - phase->leading_interval_s;
}

static inline double
gs_phase_split_s (const GsPhase *phase)
{
  return phase->leading_interval_s + phase->green_s + phase->yellow_s + phase->red_s;
}

static inline double
gs_phase_end_s (const GsPhase *phase)
{
  return gs_phase_begin_s (phase) + gs_phase_split_s (phase);
}

static inline GsMovementSet
gs_phase_movements (const GsPhase *phase)
{
  return phase->protected_movements | phase->permitted_movements;
}

const char *gs_status_code (GsStatus status);
const char *gs_status_label (GsStatus status);

/* Puts the phases in their order. */
void gs_plan_sort (GsPlan *plan);

/* Sets every start and the cycle from the phases' order and lengths. A barrier is as long as its
 * longest ring. */
void gs_plan_lay_out (GsPlan *plan);

/* The treatment that the phases give a left; GS_TREATMENT_AUTO if it is in no phase. */
GsTreatment gs_plan_treatment (const GsPlan *plan, GsDirection direction);

/* The plan for display with its phase boundaries at multiples of `step_s`, so that the printed splits
 * add up. Only continuous splits change, and the result must never be rated. */
GsPlan gs_plan_rounded (const GsPlan *plan, double step_s);
