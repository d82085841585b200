/* The peak hours of a count. */
#include "formats/counts/peaks.h"

#include "model/value.h"

#include <glib/gi18n.h>

#define MIDDAY_START_MINUTE (10 * GS_MINUTES_PER_HOUR)
#define PM_START_MINUTE (14 * GS_MINUTES_PER_HOUR)
#define QUARTER_HOUR_MIN 15

const char *
gs_period_code (GsPeriod period)
{
  static const char *const codes[] = { "AM", "midday", "PM" };

  return codes[period];
}

const char *
gs_period_label (GsPeriod period)
{
  static const char *const labels[] = { NC_ ("period", "AM"), NC_ ("period", "Midday"),
                                        NC_ ("period", "PM") };

  return g_dpgettext2 (NULL, "period", labels[period]);
}

static GsPeriod
period_of (guint minute)
{
  minute %= GS_MINUTES_PER_DAY;
  return minute < MIDDAY_START_MINUTE ? GS_PERIOD_AM
         : minute < PM_START_MINUTE   ? GS_PERIOD_MIDDAY
                                      : GS_PERIOD_PM;
}

/* The hour's volume over four times that of its busiest 15 minutes, for the whole intersection. */
static double
peak_hour_factor (const GsCount *count, const GsPeak *peak)
{
  guint per_quarter = QUARTER_HOUR_MIN / count->bin_min;
  double busiest = 0;

  if (QUARTER_HOUR_MIN % count->bin_min != 0 || peak->traffic.total_vehicles == 0)
    return GS_UNSET;
  for (guint first = 0; first + per_quarter <= GS_MINUTES_PER_HOUR / count->bin_min; first++)
    {
      double vehicles = 0;

      for (guint i = 0; i < per_quarter; i++)
        vehicles += gs_count_bin (count, peak->first_bin + first + i)->traffic.total_vehicles;
      busiest = fmax (busiest, vehicles);
    }
  return peak->traffic.total_vehicles / (4 * busiest);
}

gboolean
gs_count_hour_at (const GsCount *count, guint first_bin, GsPeak *peak)
{
  guint n_bins = GS_MINUTES_PER_HOUR / count->bin_min;

  if (first_bin >= count->bins->len || count->bins->len - first_bin < n_bins)
    return FALSE;

  guint start_minute = gs_count_bin (count, first_bin)->start_minute;

  if (gs_count_bin (count, first_bin + n_bins - 1)->start_minute
      != start_minute + GS_MINUTES_PER_HOUR - count->bin_min)
    return FALSE;
  *peak =
      (GsPeak){ .period = period_of (start_minute), .first_bin = first_bin, .start_minute = start_minute };
  for (guint i = 0; i < n_bins; i++)
    gs_traffic_add (&peak->traffic, &gs_count_bin (count, first_bin + i)->traffic);
  peak->phf = peak_hour_factor (count, peak);
  return TRUE;
}

GArray *
gs_count_find_peaks (const GsCount *count)
{
  GArray *peaks = g_array_new (FALSE, FALSE, sizeof (GsPeak));
  GsPeak best[GS_N_PERIODS] = { { 0 } };
  GsPeak hour;

  for (guint bin = 0; bin < count->bins->len; bin++)
    if (gs_count_hour_at (count, bin, &hour)
        && hour.traffic.total_vehicles > best[hour.period].traffic.total_vehicles)
      best[hour.period] = hour;
  for (GsPeriod period = GS_PERIOD_AM; period < GS_N_PERIODS; period++)
    if (best[period].traffic.total_vehicles > 0)
      g_array_append_val (peaks, best[period]);
  return peaks;
}

gboolean
gs_count_find_peak_between (const GsCount *count, guint from_minute, guint to_minute, GsPeak *peak)
{
  guint length_min =
      to_minute > from_minute ? to_minute - from_minute : to_minute + GS_MINUTES_PER_DAY - from_minute;
  gboolean is_found = FALSE;
  GsPeak hour;

  for (guint bin = 0; bin < count->bins->len; bin++)
    if (gs_count_hour_at (count, bin, &hour)
        && (hour.start_minute + GS_MINUTES_PER_DAY - from_minute) % GS_MINUTES_PER_DAY + GS_MINUTES_PER_HOUR
               <= length_min
        && (!is_found || hour.traffic.total_vehicles > peak->traffic.total_vehicles))
      {
        *peak = hour;
        is_found = TRUE;
      }
  return is_found;
}
