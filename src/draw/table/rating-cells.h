/* How the evaluator's figures stand in any table. Traffic that gets no green has no v/c, delay or
 * queue, and the evaluator's stand-ins for them are never shown. */
#pragma once

#include "draw/table/table.h"
#include "solver/result.h"

void gs_table_add_vc (GsTable *table, const GsLaneGroup *group, const GsGroupRating *rating);
void gs_table_add_los (GsTable *table, char los);

/* Rounded up. */
void gs_table_add_queue (GsTable *table, const GsGroupRating *rating, double queue_ft, GsUnits units);

/* The 95th percentile, marked where it overflows. */
void gs_table_add_longest_queue (GsTable *table, const GsGroupRating *rating, GsUnits units);

/* Adds a note for each mark that the table uses, and for `others`. */
void gs_table_explain_marks (GsTable *table, GsMarks others);

/* Unset where some of the traffic gets no green. */
double gs_shown_delay_s (const GsResult *result);
double gs_shown_approach_delay_s (const GsResult *result, GsDirection direction);

/* Whether it is safe and meets every limit. */
gboolean gs_result_is_sound (const GsResult *result);

/* For a diagram: "Plan 1 · 85 s cycle", and whatever is wrong with the plan. The caller frees it. */
char *gs_result_caption (const char *name, const GsResult *result);

GsFigureText gs_figure_los (char los);

/* "Prot", "Perm", "Prot+Perm" or "Split"; a dash without a left turn. */
const char *gs_treatment_abbreviation (GsTreatment treatment);
