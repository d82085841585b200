/* The unit and allowed range of every number in a project. */
#include "model/quantity.h"

#include <glib/gi18n.h>
#include <math.h>

/* Absorbs the error of a conversion, so that a limit typed in either unit is allowed. */
#define CONVERSION_SLACK 1e-7

typedef enum
{
  UNIT_NONE,
  UNIT_VEHICLES_PER_HOUR,
  UNIT_PER_HOUR,
  UNIT_PERCENT,
  UNIT_YEARS,
  UNIT_SECONDS,
  UNIT_DEGREES,
  UNIT_LENGTH,
  UNIT_SPEED,
  UNIT_WALKING_SPEED,
} Unit;

static const struct
{
  const char *us;
  const char *metric;
  double metric_per_us;
} unit_table[] = {
  [UNIT_NONE] = { NULL, NULL, 1 },
  [UNIT_VEHICLES_PER_HOUR] = { N_ ("veh/h"), N_ ("veh/h"), 1 },
  [UNIT_PER_HOUR] = { N_ ("per hour"), N_ ("per hour"), 1 },
  [UNIT_PERCENT] = { N_ ("%"), N_ ("%"), 1 },
  [UNIT_YEARS] = { N_ ("years"), N_ ("years"), 1 },
  [UNIT_SECONDS] = { N_ ("s"), N_ ("s"), 1 },
  [UNIT_DEGREES] = { N_ ("°"), N_ ("°"), 1 },
  [UNIT_LENGTH] = { N_ ("ft"), N_ ("m"), GS_METERS_PER_FOOT },
  [UNIT_SPEED] = { N_ ("mph"), N_ ("km/h"), GS_KM_PER_MILE },
  [UNIT_WALKING_SPEED] = { N_ ("ft/s"), N_ ("m/s"), GS_METERS_PER_FOOT },
};

static const struct
{
  Unit unit;
  GsRange range;
} quantities[GS_N_QUANTITIES] = {
  [GS_QUANTITY_VOLUME] = { UNIT_VEHICLES_PER_HOUR, { 0, 20000, 10, 0, FALSE } },
  [GS_QUANTITY_SATURATION_FLOW] = { UNIT_VEHICLES_PER_HOUR, { 100, 3000, 50, 0, FALSE } },
  [GS_QUANTITY_PEDESTRIANS] = { UNIT_PER_HOUR, { 0, 10000, 10, 0, FALSE } },
  [GS_QUANTITY_BICYCLES] = { UNIT_PER_HOUR, { 0, 5000, 10, 0, FALSE } },
  [GS_QUANTITY_PHF] = { UNIT_NONE, { 0.25, 1, 0.01, 3, FALSE } },
  [GS_QUANTITY_HEAVY_VEHICLES] = { UNIT_PERCENT, { 0, 100, 1, 1, FALSE } },
  [GS_QUANTITY_GROWTH] = { UNIT_PERCENT, { -100, 1000, 1, 1, FALSE } },
  [GS_QUANTITY_GROWTH_RATE] = { UNIT_PERCENT, { -10, 15, 0.5, 1, FALSE } },
  [GS_QUANTITY_YEARS] = { UNIT_YEARS, { 0, 50, 1, 0, FALSE } },
  [GS_QUANTITY_SPEED] = { UNIT_SPEED, { 5, 85, 5, 0, FALSE } },
  [GS_QUANTITY_WALKING_SPEED] = { UNIT_WALKING_SPEED, { 1.5, 6, 0.1, 1, FALSE } },
  [GS_QUANTITY_GRADE] = { UNIT_PERCENT, { -15, 15, 1, 1, FALSE } },
  [GS_QUANTITY_BEARING] = { UNIT_DEGREES, { 0, 360, 5, 0, FALSE } },
  [GS_QUANTITY_LANE_WIDTH] = { UNIT_LENGTH, { 7, 25, 1, 1, FALSE } },
  [GS_QUANTITY_MEDIAN] = { UNIT_LENGTH, { 0, 200, 1, 0, FALSE } },
  [GS_QUANTITY_STORAGE] = { UNIT_LENGTH, { 10, 5000, 25, 0, FALSE } },
  [GS_QUANTITY_CROSSING] = { UNIT_LENGTH, { 6, 500, 1, 0, FALSE } },
  [GS_QUANTITY_SETBACK] = { UNIT_LENGTH, { 0, 100, 1, 0, FALSE } },
  [GS_QUANTITY_SIGHT_DISTANCE] = { UNIT_LENGTH, { 0, 5000, 25, 0, FALSE } },
  [GS_QUANTITY_CRASHES] = { UNIT_NONE, { 0, 500, 1, 0, TRUE } },
  [GS_QUANTITY_PARKING] = { UNIT_PER_HOUR, { 0, 180, 1, 0, FALSE } },
  [GS_QUANTITY_BUSES] = { UNIT_PER_HOUR, { 0, 250, 1, 0, FALSE } },
  [GS_QUANTITY_EXIT_LANES] = { UNIT_NONE, { 0, 8, 1, 0, TRUE } },
  [GS_QUANTITY_PHASE_NUMBER] = { UNIT_NONE, { 1, 32, 1, 0, TRUE } },
  [GS_QUANTITY_CYCLE] = { UNIT_SECONDS, { 20, 360, 5, 1, FALSE } },
  [GS_QUANTITY_CYCLE_STEP] = { UNIT_SECONDS, { 0.5, 340, 1, 1, FALSE } },
  [GS_QUANTITY_SPLIT] = { UNIT_SECONDS, { 1, 360, 1, 1, FALSE } },
  [GS_QUANTITY_MIN_GREEN] = { UNIT_SECONDS, { 1, 180, 1, 1, FALSE } },
  [GS_QUANTITY_YELLOW] = { UNIT_SECONDS, { 0, 15, 0.1, 2, FALSE } },
  [GS_QUANTITY_RED] = { UNIT_SECONDS, { 0, 30, 0.1, 2, FALSE } },
  [GS_QUANTITY_LOST_TIME_ADJUST] = { UNIT_SECONDS, { -6, 10, 0.5, 1, FALSE } },
  [GS_QUANTITY_WALK] = { UNIT_SECONDS, { 1, 180, 1, 1, FALSE } },
  [GS_QUANTITY_FLASHING_DONT_WALK] = { UNIT_SECONDS, { 0, 180, 1, 1, FALSE } },
  [GS_QUANTITY_LEADING_INTERVAL] = { UNIT_SECONDS, { 0, 20, 1, 1, FALSE } },
  [GS_QUANTITY_MAX_VC] = { UNIT_NONE, { 0.05, 1, 0.01, 2, FALSE } },
  [GS_QUANTITY_SNEAKERS] = { UNIT_NONE, { 0, 6, 0.5, 1, FALSE } },
};

static double
user_per_model (GsQuantity quantity, GsUnits units)
{
  return units == GS_UNITS_METRIC ? unit_table[quantities[quantity].unit].metric_per_us : 1;
}

GsRange
gs_quantity_range (GsQuantity quantity, GsUnits units)
{
  GsRange range = quantities[quantity].range;
  double factor = user_per_model (quantity, units);

  if (factor == 1)
    return range;

  /* A meter is coarser than a foot, so it gets one more decimal. The ends round inward. */
  if (factor < 1)
    {
      range.digits++;
      range.step = range.step > 1 ? 5 : pow (10, 1.0 - range.digits) / 2;
    }

  double scale = pow (10, range.digits);

  range.min = ceil (range.min * factor * scale) / scale;
  range.max = floor (range.max * factor * scale) / scale;
  return range;
}

const char *
gs_quantity_unit (GsQuantity quantity, GsUnits units)
{
  Unit unit = quantities[quantity].unit;

  if (unit == UNIT_NONE)
    return "";
  return _ (units == GS_UNITS_METRIC ? unit_table[unit].metric : unit_table[unit].us);
}

double
gs_quantity_to_user (GsQuantity quantity, GsUnits units, double model_value)
{
  return model_value * user_per_model (quantity, units);
}

double
gs_quantity_from_user (GsQuantity quantity, GsUnits units, double user_value)
{
  double factor = user_per_model (quantity, units);
  double model_value = user_value / factor;
  double tidy = round (model_value * 1e6) / 1e6;

  /* 3.6576 m is 12 ft, not 12.000000000000002. */
  return factor != 1 && fabs (model_value - tidy) < 1e-11 ? tidy : model_value;
}

gboolean
gs_quantity_allows (GsQuantity quantity, double model_value)
{
  const GsRange *range = &quantities[quantity].range;
  double slack = user_per_model (quantity, GS_UNITS_METRIC) == 1 ? 0 : CONVERSION_SLACK;

  if (range->whole && model_value != floor (model_value))
    return FALSE;
  return model_value >= range->min * (1 - slack) && model_value <= range->max * (1 + slack);
}

char *
gs_quantity_describe_range (GsQuantity quantity, GsUnits units)
{
  GsRange range = gs_quantity_range (quantity, units);

  /* Translators: the least value, the greatest value and their unit, which may be empty. */
  return g_strchomp (
      g_strdup_printf (_ ("%g to %g %s"), range.min, range.max, gs_quantity_unit (quantity, units)));
}
