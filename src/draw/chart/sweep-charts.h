/* The charts of a sensitivity study. */
#pragma once

#include "draw/chart/chart.h"
#include "solver/sweep.h"

/* Solves the sweep and returns its four GsChart, or NULL with the errors of solver/sweep.h. Safe in any
 * thread. The caller unrefs the array. `progress_permille`, unless NULL, is set atomically on the way.
 *
 * Against the cycle: capacity, delay and reserve with a curve for each number of phases.
 * Against any other parameter: cycle, phases and total capacity.
 * Last in both comes left-turn capacity by its three parts or, without left turns, phases or delay. */
GPtrArray *gs_sweep_charts (const GsProject *project, guint scenario, const GsSweep *sweep,
                            int *progress_permille, GCancellable *cancellable, GError **error);
