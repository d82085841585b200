/* Tries every plan of a site, with the evaluator as the judge and no code of the solver. It knows one
 * ring or two, split phasing, crosswalks and flashing yellow arrows, but no lags, locks or overlaps. */
#pragma once

#include "analysis/site.h"

typedef enum
{
  GS_MEASURE_ARROWS, /* that are the solver's to choose or not, within the limits */
  GS_MEASURE_DELAY,  /* s/veh, within the limits */
  GS_MEASURE_RATIO,  /* the highest v/c over its limit */
} GsMeasure;

/* The least that any plan of the cycle achieves; infinite if there is none. */
double gs_test_exhaust_cycle (const GsSite *site, int cycle_s, GsMeasure measure);
