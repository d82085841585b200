/* Solves seeded random intersections, extremes included, and checks each result.
 * Usage: bench-soak [COUNT [FIRST_SEED]]. A faulty one is saved as soak-SEED.greensplit in the build folder.
 */
#include "formats/project/project-file.h"
#include "measure.h"
#include "solver/budget.h"
#include "support/random-project.h"
#include "support/soundness.h"

#include <signal.h>
#include <string.h>
#include <unistd.h>

#define DEFAULT_COUNT 100000
#define HANG_S (3 * GS_TIME_LIMIT_S)

static char hang_message[64];

typedef struct
{
  guint by_status[GS_STATUS_EVALUATED];
  guint n_faults;
  guint n_stopped;
  double slowest_ms;
  guint slowest_seed;
} Tally;

static void
report_fault (const GsProject *project, guint seed, const char *fault)
{
  g_autofree char *path = g_strdup_printf ("build/soak-%u.greensplit", seed);

  g_print ("seed %u: %s\n", seed, fault);
  gs_project_save (project, path, NULL);
}

static void
on_hang (int signal_number)
{
  _exit (write (STDOUT_FILENO, hang_message, strlen (hang_message)) < 0 ? 2 : 1);
}

static void
watch_for_hang (guint seed)
{
  g_snprintf (hang_message, sizeof hang_message, "seed %u: hangs\n", seed);
  alarm (HANG_S);
}

static void
solve_one (guint seed, Tally *tally)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (seed);
  g_autoptr (GsProject) project =
      seed % 2 == 0 ? gs_test_random_extreme (random) : gs_test_random_featured (random);
  g_autoptr (GError) error = NULL;
  double start_ms = gs_bench_now_ms ();
  g_autoptr (GsResult) result = gs_solve (project, 0, NULL, &error);
  double taken_ms = gs_bench_now_ms () - start_ms;
  const char *fault = result != NULL ? gs_test_find_fault (project, result) : error->message;

  if (taken_ms > tally->slowest_ms)
    {
      tally->slowest_ms = taken_ms;
      tally->slowest_seed = seed;
    }
  if (result == NULL || fault != NULL)
    {
      report_fault (project, seed, fault);
      tally->n_faults++;
      return;
    }
  tally->by_status[result->status]++;
  tally->n_stopped += result->reached_time_limit;
}

int
main (int argc, char **argv)
{
  guint count = argc > 1 ? (guint) g_ascii_strtoull (argv[1], NULL, 10) : DEFAULT_COUNT;
  guint first_seed = argc > 2 ? (guint) g_ascii_strtoull (argv[2], NULL, 10) : 0;
  Tally tally = { 0 };

  (void) signal (SIGALRM, on_hang);
  for (guint i = 0; i < count; i++)
    {
      watch_for_hang (first_seed + i);
      solve_one (first_seed + i, &tally);
    }
  g_print (
      "%u intersections: %u optimal, %u feasible, %u infeasible; %u reached the time limit; seed %u was slowest\n",
      count, tally.by_status[GS_STATUS_OPTIMAL], tally.by_status[GS_STATUS_FEASIBLE],
      tally.by_status[GS_STATUS_INFEASIBLE], tally.n_stopped, tally.slowest_seed);
  gs_bench_report ("slowest solve", tally.slowest_ms, "ms", GS_UNSET);
  return gs_bench_report ("faulty results", tally.n_faults, "", 0) ? 0 : 1;
}
