/* Figures as people read them: in the user's locale, and rounded one way everywhere. */
#pragma once

#include "model/plan.h"
#include "model/quantity.h"

/* Stands where a figure does not apply. */
#define GS_NO_FIGURE "–"

/* Use as gs_figure (x, 1).text inside one expression. */
typedef struct
{
  char text[40];
} GsFigureText;

/* Exactly `decimals`, halves away from zero, never "-0"; GS_NO_FIGURE when unset. */
GsFigureText gs_figure (double value, guint decimals);

/* At least `fewest` decimals, and up to `most` where the value has them. */
GsFigureText gs_figure_trimmed (double value, guint fewest, guint most);

/* A time with every decimal that it has: "85", "36.5", "3.25". */
GsFigureText gs_figure_time (double time_s);

/* The same with its unit: "36.5 s". */
GsFigureText gs_figure_seconds (double time_s);

/* A yellow or a red, which always has a decimal: "3.0". */
GsFigureText gs_figure_clearance (double time_s);

/* A minute of the day on the 24-hour clock: "06:30". */
GsFigureText gs_figure_clock (double minute);

/* "φ2". */
GsFigureText gs_figure_phase (guint number);

/* A model value in the user's units, without the unit. */
GsFigureText gs_figure_quantity (GsQuantity quantity, GsUnits units, double model_value);

/* Two decimals, or more where two would hide that it is over its limit. */
GsFigureText gs_figure_vc (double vc, double max_vc);

/* The plan with continuous splits rounded to tenths, so that they add up as printed. Every other plan
 * comes back unchanged. */
GsPlan gs_plan_for_display (const GsPlan *plan);

gboolean gs_is_multiple (double time_s, double step_s);

/* The first of 1, 2, 5, 10, 20… (or 0.1, 0.2…) that reaches `least`, which is above 0. */
double gs_tick_step (double least);

/* "Flow (veh/h)"; the label alone if the unit is NULL or empty. The caller frees it. */
char *gs_label_with_unit (const char *label, const char *unit);
