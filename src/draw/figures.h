/* Figures as people read them: in the user's locale, and rounded one way everywhere. */
#pragma once

#include "model/plan.h"

/* Stands where a figure does not apply. */
#define GS_NO_FIGURE "–"

/* Use as gs_figure (x, 1).text inside one expression. */
typedef struct
{
  char text[40];
} GsFigure;

/* Exactly `decimals`, halves away from zero, never "-0"; GS_NO_FIGURE when unset. */
GsFigure gs_figure (double value, guint decimals);

/* At least `fewest` decimals, and up to `most` where the value has them. */
GsFigure gs_figure_trimmed (double value, guint fewest, guint most);

/* A time with every decimal that it has: "85", "36.5", "3.25". */
GsFigure gs_figure_time (double time_s);

/* Two decimals, or more where two would hide that it is over its limit. */
GsFigure gs_figure_vc (double vc, double max_vc);

/* The plan with continuous splits rounded to tenths, so that they add up as printed. Every other plan
 * comes back unchanged. */
GsPlan gs_plan_for_display (const GsPlan *plan);
