/* The cells of the volume grid: what each row holds. */
#pragma once

#include "model/project.h"

typedef enum
{
  GS_SECTION_VOLUMES,
  GS_SECTION_FACTORS,
  GS_SECTION_U_TURNS,
  GS_SECTION_PEDESTRIANS,
  GS_SECTION_RIGHTS_ON_RED,
  GS_SECTION_BICYCLES,
  GS_SECTION_PHF,
  GS_SECTION_HEAVY_VEHICLES,
  GS_SECTION_GROWTH,
  GS_N_SECTIONS
} GsVolumeSection;

#define GS_N_VOLUME_ROWS (4 * GS_N_MOVEMENTS + 4 * GS_N_DIRECTIONS + 4)

typedef struct
{
  GsVolumeSection section;
  const char *label; /* translated */
  GsQuantity quantity;
  gsize offset; /* of its number in a GsScenario */
  GsDirection direction;
  GsMovementSet movements;
} GsVolumeRow;

GsVolumeRow gs_volume_row (guint row);

/* Translated, with the unit. */
const char *gs_volume_section_label (GsVolumeSection section);

/* Whether the intersection has the lane or the crosswalk that the row is about. */
gboolean gs_volume_row_applies (const GsVolumeRow *row, const GsIntersection *intersection);

typedef struct
{
  guint row;
  guint scenario;
} GsVolumeCell;

/* Both corners are inside. */
typedef struct
{
  GsVolumeCell first;
  GsVolumeCell last;
} GsVolumeRange;

GsVolumeRange gs_volume_range_between (GsVolumeCell a, GsVolumeCell b);

/* Unset where a movement takes the scenario's value. */
double gs_volume_cell_get (const GsProject *project, GsVolumeCell cell);

/* An unset value puts back that of a new scenario. */
void gs_volume_cell_set (GsProject *project, GsVolumeCell cell, double value);

/* The value in force, whether its own or the scenario's. */
double gs_volume_cell_in_force (const GsProject *project, GsVolumeCell cell);

/* Such as "Volume (veh/h), Eastbound left, AM". The caller frees it. */
char *gs_volume_cell_name (const GsProject *project, GsVolumeCell cell);
