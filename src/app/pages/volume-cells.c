/* What each row of the volume grid holds. */
#include "app/pages/volume-cells.h"

#include "app/pages/labels.h"

#include <glib/gi18n.h>

#define FLOW_OFFSET(member) (offsetof (GsScenario, flows) + offsetof (GsFlow, member))

static const struct
{
  const char *label;
  guint n_rows;
  GsQuantity quantity;
  gsize offset; /* of the first row */
} sections[GS_N_SECTIONS] = {
  { N_ ("Volume (veh/h)"), GS_N_MOVEMENTS, GS_QUANTITY_VOLUME, FLOW_OFFSET (volume_vph) },
  { N_ ("All movements"), 4, GS_QUANTITY_PHF, 0 },
  { N_ ("U-turns (veh/h)"), GS_N_DIRECTIONS, GS_QUANTITY_VOLUME, offsetof (GsScenario, u_turns_vph) },
  { N_ ("Pedestrians (per hour)"), GS_N_DIRECTIONS, GS_QUANTITY_PEDESTRIANS,
    offsetof (GsScenario, pedestrians_per_h) },
  { N_ ("Right turns on red (veh/h)"), GS_N_DIRECTIONS, GS_QUANTITY_VOLUME,
    offsetof (GsScenario, rights_on_red_vph) },
  { N_ ("Bicycles (per hour)"), GS_N_DIRECTIONS, GS_QUANTITY_BICYCLES,
    offsetof (GsScenario, bicycles_per_h) },
  { N_ ("Peak hour factor"), GS_N_MOVEMENTS, GS_QUANTITY_PHF, FLOW_OFFSET (phf) },
  { N_ ("Heavy vehicles (%)"), GS_N_MOVEMENTS, GS_QUANTITY_HEAVY_VEHICLES, FLOW_OFFSET (heavy_percent) },
  { N_ ("Added growth (%)"), GS_N_MOVEMENTS, GS_QUANTITY_GROWTH, FLOW_OFFSET (growth_percent) },
};

static const struct
{
  const char *label;
  GsQuantity quantity;
  gsize offset;
} factors[] = {
  { N_ ("Peak hour factor"), GS_QUANTITY_PHF, offsetof (GsScenario, phf) },
  { N_ ("Heavy vehicles (%)"), GS_QUANTITY_HEAVY_VEHICLES, offsetof (GsScenario, heavy_percent) },
  { N_ ("Yearly growth (%)"), GS_QUANTITY_GROWTH_RATE, offsetof (GsScenario, growth_rate_percent) },
  { N_ ("Years of growth"), GS_QUANTITY_YEARS, offsetof (GsScenario, growth_years) },
};

const char *
gs_volume_section_label (GsVolumeSection section)
{
  return _ (sections[section].label);
}

static GsMovementSet
movements_of_direction (GsVolumeSection section, GsDirection direction)
{
  if (section == GS_SECTION_U_TURNS)
    return GS_BIT (gs_movement (direction, GS_LEFT));
  return section == GS_SECTION_RIGHTS_ON_RED ? GS_BIT (gs_movement (direction, GS_RIGHT)) : 0;
}

GsVolumeRow
gs_volume_row (guint row)
{
  GsVolumeSection section = GS_SECTION_VOLUMES;

  g_assert (row < GS_N_VOLUME_ROWS);
  for (; row >= sections[section].n_rows; section++)
    row -= sections[section].n_rows;

  GsVolumeRow found = { .section = section, .quantity = sections[section].quantity };

  if (section == GS_SECTION_FACTORS)
    {
      found.label = _ (factors[row].label);
      found.quantity = factors[row].quantity;
      found.offset = factors[row].offset;
    }
  else if (sections[section].n_rows == GS_N_MOVEMENTS)
    {
      found.label = gs_movement_label (row);
      found.offset = sections[section].offset + row * sizeof (GsFlow);
      found.direction = gs_movement_direction (row);
      found.movements = GS_BIT (row);
    }
  else
    {
      found.label = section == GS_SECTION_PEDESTRIANS ? gs_leg_heading (row) : gs_direction_label (row);
      found.offset = sections[section].offset + row * sizeof (double);
      found.direction = row;
      found.movements = movements_of_direction (section, row);
    }
  return found;
}

gboolean
gs_volume_row_applies (const GsVolumeRow *row, const GsIntersection *intersection)
{
  const GsApproach *approach = &intersection->approaches[row->direction];

  if (row->movements != 0)
    return gs_intersection_count_lanes (intersection, g_bit_nth_lsf (row->movements, -1)) > 0;
  return row->section == GS_SECTION_FACTORS || approach->present;
}

GsVolumeRange
gs_volume_range_between (GsVolumeCell a, GsVolumeCell b)
{
  return (GsVolumeRange){ { MIN (a.row, b.row), MIN (a.scenario, b.scenario) },
                          { MAX (a.row, b.row), MAX (a.scenario, b.scenario) } };
}

double
gs_volume_cell_get (const GsProject *project, GsVolumeCell cell)
{
  return G_STRUCT_MEMBER (double, gs_project_scenario (project, cell.scenario),
                          gs_volume_row (cell.row).offset);
}

void
gs_volume_cell_set (GsProject *project, GsVolumeCell cell, double value)
{
  gsize offset = gs_volume_row (cell.row).offset;

  if (!gs_is_set (value))
    {
      GsScenario blank;

      gs_scenario_init (&blank, "");
      value = G_STRUCT_MEMBER (double, &blank, offset);
    }
  G_STRUCT_MEMBER (double, gs_project_scenario (project, cell.scenario), offset) = value;
}

double
gs_volume_cell_in_force (const GsProject *project, GsVolumeCell cell)
{
  const GsScenario *scenario = gs_project_scenario (project, cell.scenario);
  gboolean is_phf = gs_volume_row (cell.row).section == GS_SECTION_PHF;

  return gs_value_or (gs_volume_cell_get (project, cell), is_phf ? scenario->phf : scenario->heavy_percent);
}

char *
gs_volume_cell_name (const GsProject *project, GsVolumeCell cell)
{
  GsVolumeRow row = gs_volume_row (cell.row);

  return g_strjoin (", ", gs_volume_section_label (row.section), row.label,
                    gs_project_scenario (project, cell.scenario)->name, NULL);
}
