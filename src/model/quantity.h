/* The unit and allowed range of every number in a project: one table for files and the window.
 * The model holds feet and miles per hour whatever the project's units. */
#pragma once

#include <glib.h>

#define GS_METERS_PER_FOOT 0.3048
#define GS_KM_PER_MILE 1.609344

typedef enum
{
  GS_UNITS_US,
  GS_UNITS_METRIC,
} GsUnits;

typedef enum
{
  GS_QUANTITY_VOLUME,
  GS_QUANTITY_SATURATION_FLOW,
  GS_QUANTITY_PEDESTRIANS,
  GS_QUANTITY_BICYCLES,
  GS_QUANTITY_PHF,
  GS_QUANTITY_HEAVY_VEHICLES,
  GS_QUANTITY_GROWTH,
  GS_QUANTITY_GROWTH_RATE,
  GS_QUANTITY_YEARS,
  GS_QUANTITY_SPEED,
  GS_QUANTITY_WALKING_SPEED,
  GS_QUANTITY_GRADE,
  GS_QUANTITY_BEARING,
  GS_QUANTITY_LANE_WIDTH,
  GS_QUANTITY_MEDIAN,
  GS_QUANTITY_STORAGE,
  GS_QUANTITY_CROSSING, /* a crosswalk's length or a vehicle's clearing distance */
  GS_QUANTITY_SETBACK,
  GS_QUANTITY_SIGHT_DISTANCE,
  GS_QUANTITY_CRASHES,
  GS_QUANTITY_PARKING,
  GS_QUANTITY_BUSES,
  GS_QUANTITY_EXIT_LANES,
  GS_QUANTITY_PHASE_NUMBER,
  GS_QUANTITY_CYCLE,
  GS_QUANTITY_CYCLE_STEP,
  GS_QUANTITY_SPLIT,
  GS_QUANTITY_MIN_GREEN,
  GS_QUANTITY_YELLOW,
  GS_QUANTITY_RED,
  GS_QUANTITY_LOST_TIME_ADJUST,
  GS_QUANTITY_WALK,
  GS_QUANTITY_FLASHING_DONT_WALK,
  GS_QUANTITY_LEADING_INTERVAL,
  GS_QUANTITY_MAX_VC,
  GS_QUANTITY_SNEAKERS,
  GS_N_QUANTITIES
} GsQuantity;

typedef struct
{
  double min;
  double max;
  double step;  /* of a spin button */
  guint digits; /* decimals worth showing */
  gboolean whole;
} GsRange;

/* The range as the user sees it, in `units`. */
GsRange gs_quantity_range (GsQuantity quantity, GsUnits units);

/* Translated, such as "veh/h" or "m"; empty for a ratio. */
const char *gs_quantity_unit (GsQuantity quantity, GsUnits units);

double gs_quantity_to_user (GsQuantity quantity, GsUnits units, double model_value);
double gs_quantity_from_user (GsQuantity quantity, GsUnits units, double user_value);

/* FALSE for NaN too. */
gboolean gs_quantity_allows (GsQuantity quantity, double model_value);

/* Translated, such as "0 to 20000 veh/h". The caller frees it. */
char *gs_quantity_describe_range (GsQuantity quantity, GsUnits units);
