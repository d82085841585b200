/* Designing a site's plan, and making a checked result of any plan. For use inside the solver. */
#pragma once

#include "solver/insight.h"
#include "solver/objectives.h"

/* result.c: rates and reviews the plan. A designed plan that fails a check is withheld, with
 * GS_ERROR_INTERNAL. */
GsResult *gs_result_new (const GsSite *site, const GsPlan *plan, GsStatus status, GError **error);

/* Sets an error and returns FALSE if the scenario has problems. */
gboolean gs_site_from_project (GsSite *site, const GsProject *project, guint scenario, GError **error);

/* The plan by the design's objective; else the closest plan. */
GsResult *gs_design_site (const GsSite *site, GCancellable *cancellable, GError **error);
GsResult *gs_design_site_within (const GsSite *site, GsBudget *budget, GError **error);

/* The same for a project that may have been changed at will: NULL if it has problems or no plan, or
 * when canceled. It costs less, since no closest plan is sought. */
GsResult *gs_design_if_possible (const GsProject *project, guint scenario, GCancellable *cancellable);

/* Of GsResult, one for each scenario: designed apart, or (whole-day.c) with the same treatments. */
GPtrArray *gs_design_each (const GsProject *project, GCancellable *cancellable, GError **error);
GPtrArray *gs_design_whole_day (const GsProject *project, GCancellable *cancellable, GError **error);

/* whole-day.c: if treatments are chosen for the whole day, fixes them in a copy as in `result`. */
void gs_adopt_day_treatments (GsProject *copy, const GsResult *result);

/* minimums.c: a sentence on the minimum times that do not fit a cycle. The caller frees it. */
char *gs_describe_misfit (const GsSite *site, const GsPhasing *phasing, GsMillis cycle_ms);

/* minimums.c: sentences on the phases of a plan that a crosswalk or a minimum green keeps long. Empty
 * if there is none. The caller frees it. */
char *gs_describe_minimums (const GsSite *site, const GsPlan *plan);
char *gs_describe_crosswalk_minimums (const GsSite *site, const GsPlan *plan);

/* left-reasons.c: `alone` has the result's scenario only, and `wanted` is what the user set. */
GString *gs_explain_left (const GsProject *alone, GsTreatment wanted, const GsResult *result,
                          GsDirection direction, GCancellable *cancellable);
