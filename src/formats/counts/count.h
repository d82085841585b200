/* One site's count on one date: vehicles by interval and movement. */
#pragma once

#include "formats/counts/layout/clock.h"
#include "model/movement.h"

/* What a column counts. The first three are in the order of GsTurn. */
typedef enum
{
  GS_COUNTED_LEFT,
  GS_COUNTED_THROUGH,
  GS_COUNTED_RIGHT,
  GS_COUNTED_U_TURN,
  GS_COUNTED_RIGHT_ON_RED,
  GS_COUNTED_PEDESTRIANS, /* crossing the leg of the approach */
  GS_COUNTED_BICYCLES,
  GS_COUNTED_NOTHING, /* left out */
  GS_COUNTED_UNCLEAR,
  GS_N_VEHICLE_TURNS = GS_COUNTED_PEDESTRIANS,
} GsCounted;

/* Rights on red are apart from the other rights here. */
typedef struct
{
  double vehicles[GS_N_DIRECTIONS][GS_N_VEHICLE_TURNS];
  double heavy_vehicles[GS_N_DIRECTIONS][GS_N_VEHICLE_TURNS]; /* among `vehicles` */
  double pedestrians[GS_N_DIRECTIONS];
  double bicycles[GS_N_DIRECTIONS];
  double total_vehicles;
} GsTraffic;

typedef struct
{
  guint start_minute; /* past 24:00 where a count runs through the night */
  GsTraffic traffic;
} GsCountBin;

typedef struct
{
  char *file_name;
  char *site; /* "" if the file names none; likewise the date */
  char *date;
  guint bin_min; /* divides an hour */
  GArray *bins;  /* of GsCountBin, in order. Where nothing was counted there is none. */
  gboolean has_heavy_vehicles;
  gboolean has_pedestrians;
  gboolean has_bicycles;
  GPtrArray *notes;    /* sentences on what was summed and what was left out */
  GPtrArray *warnings; /* sentences on what may be wrong, each naming its cell */
} GsCount;

void gs_count_free (GsCount *count);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (GsCount, gs_count_free)

static inline const GsCountBin *
gs_count_bin (const GsCount *count, guint index)
{
  return &g_array_index (count->bins, GsCountBin, index);
}

/* As a project holds it: a right includes its rights on red, and a left has no U-turns. */
double gs_traffic_volume (const GsTraffic *traffic, GsMovement movement);

/* A left includes its U-turns here. Unset without vehicles. */
double gs_traffic_heavy_percent (const GsTraffic *traffic, GsMovement movement);
double gs_traffic_total_heavy_percent (const GsTraffic *traffic);

void gs_traffic_add (GsTraffic *sum, const GsTraffic *traffic);
