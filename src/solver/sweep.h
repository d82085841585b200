/* Sensitivity: one solve for each value of a parameter. Safe in any thread. */
#pragma once

#include "solver/result.h"

#define GS_MAX_SWEEP_POINTS 10000

typedef enum
{
  GS_SWEEP_CYCLE,
  GS_SWEEP_SNEAKERS,
  GS_SWEEP_LOST_TIME, /* each phase's yellow plus red */
  GS_SWEEP_MAX_VC_LEFT,
  GS_SWEEP_MAX_VC_THROUGH,
  GS_SWEEP_GROWTH, /* percent added to all flows */
  GS_N_SWEEP_PARAMETERS
} GsSweepParameter;

typedef struct
{
  GsSweepParameter parameter;
  double from;
  double to;
  double step;
} GsSweep;

const char *gs_sweep_parameter_code (GsSweepParameter parameter);
const char *gs_sweep_parameter_label (GsSweepParameter parameter); /* translated, without a unit */
GsQuantity gs_sweep_parameter_quantity (GsSweepParameter parameter);

/* A range around the project's own value that is worth a chart. */
GsSweep gs_sweep_default (const GsProject *project, GsSweepParameter parameter);

/* Reads "PARAMETER=FROM:TO:STEP" and checks it. */
gboolean gs_sweep_parse (const char *text, GsSweep *sweep, GError **error);

/* GS_ERROR_INPUT for a bad range, GS_ERROR_TOO_LARGE past GS_MAX_SWEEP_POINTS. */
gboolean gs_sweep_check (const GsSweep *sweep, GError **error);

guint gs_sweep_count (const GsSweep *sweep);
double gs_sweep_value (const GsSweep *sweep, guint point);
GsResult *gs_sweep_solve (const GsProject *project, guint scenario, const GsSweep *sweep, guint point,
                          GCancellable *cancellable, GError **error);

typedef struct
{
  double cycle_s;
  guint phase_count;
  gboolean meets_limits;
  double total_capacity_vph;
  double delay_s;
  double reserve_percent;
} GsCyclePoint;

/* Of GsCyclePoint, by phase count and then by cycle: the plan with the lowest v/c against its limits
 * for each number of phases and each cycle of the design's range that holds the minimum times. */
GArray *gs_sweep_cycle_curves (const GsProject *project, guint scenario, GCancellable *cancellable,
                               GError **error);
