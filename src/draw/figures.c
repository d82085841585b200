/* Figures as people read them. */
#include "draw/figures.h"

#include "analysis/review.h"

#include <glib/gi18n.h>

/* Lets a computed 0.845 round up although its binary form lies just below. */
#define HALF_SLACK 1e-9
#define MOST_TIME_DECIMALS 3

static double
round_to (double value, guint decimals)
{
  double scale = pow (10, decimals);

  return round (value * scale + copysign (HALF_SLACK, value)) / scale;
}

GsFigureText
gs_figure (double value, guint decimals)
{
  GsFigureText figure = { GS_NO_FIGURE };

  if (isfinite (value))
    {
      double rounded = round_to (value, decimals);

      g_snprintf (figure.text, sizeof figure.text, "%.*f", (int) decimals, rounded == 0 ? 0 : rounded);
    }
  return figure;
}

GsFigureText
gs_figure_trimmed (double value, guint fewest, guint most)
{
  guint decimals = fewest;

  while (decimals < most && round_to (value, decimals) != round_to (value, most))
    decimals++;
  return gs_figure (value, decimals);
}

GsFigureText
gs_figure_time (double time_s)
{
  return gs_figure_trimmed (time_s, 0, MOST_TIME_DECIMALS);
}

GsFigureText
gs_figure_clearance (double time_s)
{
  return gs_figure_trimmed (time_s, 1, MOST_TIME_DECIMALS);
}

GsFigureText
gs_figure_vc (double vc, double max_vc)
{
  return gs_figure (vc, (guint) gs_vc_decimals (vc, max_vc));
}

GsFigureText
gs_figure_quantity (GsQuantity quantity, GsUnits units, double model_value)
{
  return gs_figure_trimmed (gs_quantity_to_user (quantity, units, model_value), 0,
                            gs_quantity_range (quantity, units).digits);
}

GsFigureText
gs_figure_seconds (double time_s)
{
  GsFigureText figure;

  g_snprintf (figure.text, sizeof figure.text, "%s %s", gs_figure_time (time_s).text, _ ("s"));
  return figure;
}

GsFigureText
gs_figure_phase (guint number)
{
  GsFigureText figure;

  g_snprintf (figure.text, sizeof figure.text, "φ%u", number);
  return figure;
}

gboolean
gs_is_multiple (double time_s, double step_s)
{
  return fabs (remainder (time_s, step_s)) < GS_TIME_SLACK_S;
}

GsPlan
gs_plan_for_display (const GsPlan *plan)
{
  gboolean is_continuous = FALSE;
  gboolean fits_tenths = gs_is_multiple (plan->cycle_s, 0.1);

  for (guint i = 0; i < plan->n_phases; i++)
    {
      const GsPhase *phase = &plan->phases[i];

      is_continuous |= !gs_is_multiple (gs_phase_end_s (phase), 0.01);
      /* Else a split rounded to tenths could cut into a minimum green. */
      fits_tenths &= gs_is_multiple (gs_phase_split_s (phase) - phase->green_s, 0.1);
    }
  return is_continuous ? gs_plan_rounded (plan, fits_tenths ? 0.1 : 0.01) : *plan;
}

double
gs_tick_step (double least)
{
  double magnitude = pow (10, floor (log10 (least)));

  if (least <= magnitude * (1 + HALF_SLACK))
    return magnitude;
  if (least <= 2 * magnitude)
    return 2 * magnitude;
  return least <= 5 * magnitude ? 5 * magnitude : 10 * magnitude;
}

char *
gs_label_with_unit (const char *label, const char *unit)
{
  return unit != NULL && unit[0] != '\0' ? g_strdup_printf ("%s (%s)", label, unit) : g_strdup (label);
}

GsFigureText
gs_figure_clock (double minute)
{
  GsFigureText figure;
  long whole = lround (minute);

  g_snprintf (figure.text, sizeof figure.text, "%02ld:%02ld", whole / 60, whole % 60);
  return figure;
}
