/* Timing and reporting for the benchmarks in C. measure.py prints the same lines for scripts. */
#pragma once

#include "model/value.h"

double gs_bench_now_ms (void);

/* `samples` holds doubles, and gets sorted. 50 gives the median. */
double gs_bench_percentile (GArray *samples, double percent);

/* The most that this process has held in memory. */
double gs_bench_peak_mb (void);

/* Prints one figure beside its target, the most that it may be or GS_UNSET. Returns whether it is met;
 * a benchmark exits with 1 if any is not. */
gboolean gs_bench_report (const char *what, double value, const char *unit, double at_most);
