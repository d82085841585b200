/* From a project to a checked plan with its figures. The window and the command line both come here.
 *
 * Every function is safe in any thread and leaves the project alone. It returns NULL with
 * GS_ERROR_INPUT for a project with problems (model/validate.h) and G_IO_ERROR_CANCELLED when canceled. */
#pragma once

#include "analysis/rating.h"
#include "analysis/warning.h"

#include <gio/gio.h>

typedef struct
{
  GsStatus status;
  GsObjective objective;
  GsSite site;
  GsPlan plan; /* always present; the closest plan when infeasible */
  GsRating rating;
  GsTreatment left_turns[GS_N_DIRECTIONS]; /* GS_TREATMENT_AUTO where there is no left */
  double shortest_cycle_s; /* that meets the limits; unset if infeasible or not designed here */
  gboolean reached_time_limit;
  GPtrArray *warnings; /* of GsWarning, the most severe first */
} GsResult;

/* Results never change once made, and are counted atomically. */
GsResult *gs_result_ref (GsResult *result);
void gs_result_unref (GsResult *result);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (GsResult, gs_result_unref)

/* Designs one scenario's plan. With `same_treatments` that takes solving all scenarios. */
GsResult *gs_solve (const GsProject *project, guint scenario, GCancellable *cancellable, GError **error);

/* A GsResult for each scenario, in order. */
GPtrArray *gs_solve_all (const GsProject *project, GCancellable *cancellable, GError **error);

/* Rates a given timing, such as the scenario's existing one, as GS_STATUS_EVALUATED. Broken limits,
 * conflicts and yellow traps become warnings. */
GsResult *gs_evaluate (const GsProject *project, guint scenario, const GsPlan *plan, GError **error);

/* The scenario's saved plan under its saved status, if it still passes every check; else NULL.
 * The caller has compared the fingerprint. */
GsResult *gs_result_from_saved (const GsProject *project, guint scenario);

/* Translated, such as "85 s cycle · 3 phases · 31 s/veh, LOS C · optimal". The caller frees it. */
char *gs_result_summary (const GsResult *result);

/* The shortest-cycle MILP in CPLEX LP form; where capacity is not linear, linearized at the plan. */
GBytes *gs_solve_export_lp (const GsProject *project, guint scenario, GError **error);
