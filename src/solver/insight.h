/* What follows a plan: the reasons for it, remedies when there is none, alternatives and a baseline.
 *
 * Each takes further solves, is safe in any thread, and returns NULL only when canceled (or as noted).
 * `result` is that of gs_solve() for the same project and scenario. The caller unrefs the arrays. */
#pragma once

#include "solver/result.h"

typedef enum
{
  GS_REASON_CYCLE,
  GS_REASON_LEFT_TURN, /* why it has its treatment, and what the other choice would cost */
} GsReasonKind;

typedef struct
{
  GsReasonKind kind;
  GsMovementSet movements;
  char *text; /* translated sentences */
} GsReason;

/* Of GsReason. */
GPtrArray *gs_explain (const GsProject *project, guint scenario, const GsResult *result,
                       GCancellable *cancellable);

typedef enum
{
  GS_REMEDY_LONGER_CYCLE,
  GS_REMEDY_LEFT_VC,
  GS_REMEDY_THROUGH_VC,
  GS_REMEDY_BOTH_VC,
  GS_REMEDY_TREATMENT,
  GS_REMEDY_AUTOMATIC, /* all treatments left to the solver */
  GS_REMEDY_DUAL_RING,
  GS_REMEDY_UNLOCK,
  GS_REMEDY_LANE,
  GS_REMEDY_LESS_FLOW,
} GsRemedyKind;

/* One change under which a plan exists, checked by solving. */
typedef struct
{
  GsRemedyKind kind;
  double value;        /* the cycle, the v/c limit or the percent of flow removed */
  GsMovement movement; /* for a treatment or a lane */
  GsTreatment treatment;
  double cycle_s; /* the shortest that then works */
  char *text;     /* a translated sentence */
} GsRemedy;

/* Of GsRemedy; empty unless the result is infeasible. */
GPtrArray *gs_find_remedies (const GsProject *project, guint scenario, const GsResult *result,
                             GCancellable *cancellable);
void gs_remedy_apply (const GsRemedy *remedy, GsProject *project, guint scenario);

/* For files, never translated: "max-cycle", "max-vc-left". */
const char *gs_remedy_code (GsRemedyKind kind);

typedef struct
{
  GsTreatment left_turns[GS_N_DIRECTIONS]; /* GS_TREATMENT_AUTO where there is no left */
  gboolean is_current;
  gboolean has_plan; /* if not, the figures are unset */
  double cycle_s;
  guint phase_count;
  double delay_s;
  double reserve_percent;
} GsAlternative;

/* Of GsAlternative: each combination of treatments that the guidelines allow, best first by the
 * project's objective. */
GPtrArray *gs_find_alternatives (const GsProject *project, guint scenario, const GsResult *result,
                                 GCancellable *cancellable);
void gs_alternative_apply (const GsAlternative *alternative, GsProject *project);

/* Webster's cycle and splits on the result's phases, as GS_STATUS_EVALUATED. Minimum times
 * lengthen it. NULL without traffic, or where the cycle would pass the longest that a project allows. */
GsResult *gs_webster_baseline (const GsProject *project, guint scenario, const GsResult *result);
