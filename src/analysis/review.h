/* What is wrong or worth knowing about a plan. Each function adds GsWarning items. */
#pragma once

#include "analysis/rating.h"
#include "analysis/warning.h"

/* conflicts.c: conflicting greens and yellow traps, as GS_SEVERITY_UNSAFE. */
void gs_review_safety (const GsSite *site, const GsPlan *plan, GPtrArray *warnings);

/* limits.c: minimum greens and pedestrian times, as GS_SEVERITY_BROKEN_LIMIT. */
void gs_review_times (const GsSite *site, const GsPlan *plan, GPtrArray *warnings);

/* limits.c: v/c limits and the cycle range, as GS_SEVERITY_BROKEN_LIMIT. */
void gs_review_limits (const GsSite *site, const GsPlan *plan, const GsRating *rating, GPtrArray *warnings);

/* advice.c: as GS_SEVERITY_ADVICE. */
void gs_review_advice (const GsSite *site, const GsPlan *plan, const GsRating *rating, GPtrArray *warnings);

/* Which of an approach's two sets of times governs a phase; FALSE if it does not run there. */
gboolean gs_phase_role (const GsSite *site, const GsPhase *phase, GsDirection direction, GsRole *role);
double gs_phase_min_green_s (const GsSite *site, const GsPhase *phase);

/* Translated, to follow "because": "it has more than one lane". */
const char *gs_guideline_reason (GsGuideline guideline);

/* Two, or as many as show a v/c on the right side of its limit. */
int gs_vc_decimals (double vc, double max_vc);
