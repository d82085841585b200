/* How long one solve takes, from a project in memory to a checked result. */
#include "formats/project/project-file.h"
#include "formats/utdf/utdf.h"
#include "measure.h"
#include "solver/sweep.h"
#include "support/fixtures.h"
#include "support/random-project.h"

#define N_PAPER_CASES 15
#define N_REPEATS 21
#define N_RANDOM 1000

static GArray *
samples_new (void)
{
  return g_array_new (FALSE, FALSE, sizeof (double));
}

/* Returns whether the plan is proven. */
static gboolean
time_solve (const GsProject *project, GArray *samples)
{
  double start_ms = gs_bench_now_ms ();
  g_autoptr (GsResult) result = gs_solve (project, 0, NULL, NULL);
  double taken_ms = gs_bench_now_ms () - start_ms;

  g_assert (result != NULL);
  g_array_append_val (samples, taken_ms);
  return result->status != GS_STATUS_FEASIBLE;
}

static gboolean
bench_paper (void)
{
  g_autoptr (GArray) samples = samples_new ();

  for (guint n = 1; n <= N_PAPER_CASES; n++)
    {
      g_autofree char *name = g_strdup_printf ("cases/paper/case-%02u.greensplit", n);
      g_autofree char *path = gs_test_path (name);
      g_autoptr (GsProject) project = gs_project_load (path, GS_READ_SOLVABLE, NULL);

      for (guint i = 0; i < N_REPEATS; i++)
        time_solve (project, samples);
    }
  return gs_bench_report ("paper's cases, median", gs_bench_percentile (samples, 50), "ms", 2);
}

static gboolean
bench_random (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  g_autoptr (GArray) samples = samples_new ();
  guint n_unproven = 0;

  for (guint i = 0; i < N_RANDOM; i++)
    {
      g_autoptr (GsProject) project = gs_test_random_real (random);

      n_unproven += !time_solve (project, samples);
    }
  gs_bench_report ("random real geometries, status feasible", 100.0 * n_unproven / N_RANDOM, "%", GS_UNSET);
  return gs_bench_report ("random real geometries, median", gs_bench_percentile (samples, 50), "ms", 5)
         & gs_bench_report ("random real geometries, 99th percentile", gs_bench_percentile (samples, 99),
                            "ms", 100);
}

static gboolean
bench_sweep (void)
{
  g_autoptr (GsProject) project = gs_test_example ();
  g_autoptr (GArray) samples = samples_new ();
  const GsSweep sweep = { GS_SWEEP_CYCLE, 40, 150, 5 };

  for (guint i = 0; i < N_REPEATS; i++)
    {
      double start_ms = gs_bench_now_ms ();

      for (guint point = 0; point < gs_sweep_count (&sweep); point++)
        gs_result_unref (gs_sweep_solve (project, 0, &sweep, point, NULL, NULL));

      double taken_ms = gs_bench_now_ms () - start_ms;

      g_array_append_val (samples, taken_ms);
    }
  return gs_bench_report ("the example's 23-point cycle sweep", gs_bench_percentile (samples, 50), "ms", 100);
}

static gboolean
bench_tempe (void)
{
  g_autofree char *path = gs_test_path ("../../shared/data/utdf/tempe.csv");
  g_autoptr (GsUtdf) utdf = gs_utdf_load (path, NULL);
  g_autoptr (GArray) samples = samples_new ();
  guint n_unproven = 0;

  if (utdf == NULL)
    {
      g_print ("Skipped least delay on Tempe: the third-party sample is absent.\n");
      return TRUE;
    }
  for (guint i = 0; i < gs_utdf_n_signals (utdf); i++)
    {
      g_autoptr (GsProject) project = gs_utdf_import (utdf, i, NULL);

      if (project == NULL)
        continue;
      project->design.objective = GS_OBJECTIVE_LEAST_DELAY;
      n_unproven += !time_solve (project, samples);
    }
  gs_bench_report ("least delay on Tempe, status feasible", 100.0 * n_unproven / samples->len, "%", GS_UNSET);
  return gs_bench_report ("least delay on Tempe, median", gs_bench_percentile (samples, 50), "ms", 25)
         & gs_bench_report ("least delay on Tempe, 95th percentile", gs_bench_percentile (samples, 95), "ms",
                            250);
}

int
main (void)
{
  gboolean met = bench_paper ();

  met &= bench_random ();
  met &= bench_sweep ();
  met &= bench_tempe ();
  return met ? 0 : 1;
}
