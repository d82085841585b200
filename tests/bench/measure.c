/* Timing and reporting for the benchmarks in C. */
#include "bench/measure.h"

#include <stdio.h>
#include <sys/resource.h>

double
gs_bench_now_ms (void)
{
  return (double) g_get_monotonic_time () / 1000;
}

static int
compare_samples (gconstpointer first, gconstpointer second)
{
  double a = *(const double *) first;
  double b = *(const double *) second;

  return (a > b) - (a < b);
}

/* By nearest rank. */
double
gs_bench_percentile (GArray *samples, double percent)
{
  guint rank = (guint) ceil (percent / 100 * samples->len);

  g_assert (samples->len > 0);
  g_array_sort (samples, compare_samples);
  return g_array_index (samples, double, MAX (rank, 1) - 1);
}

double
gs_bench_peak_mb (void)
{
  struct rusage usage;

  getrusage (RUSAGE_SELF, &usage);
  return (double) usage.ru_maxrss * 1024 / 1e6;
}

gboolean
gs_bench_report (const char *what, double value, const char *unit, double at_most)
{
  gboolean is_met = !gs_is_set (at_most) || value <= at_most;

  printf ("  %-64s %9.2f %-5s", what, value, unit);
  if (gs_is_set (at_most))
    printf (" at most %g: %s", at_most, is_met ? "met" : "MISSED");
  printf ("\n");
  return is_met;
}
