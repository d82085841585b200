/* Each lane group's saturation flow, factor by factor. */
#include "draw/table/result-tables.h"

#include <glib/gi18n.h>

static void
add_saturation_row (GsTable *table, const GsLaneGroup *group, const GsGroupRating *rating)
{
  const GsSaturationFactors *factors = &group->factors;
  const double values[] = { factors->width, factors->heavy_and_grade, factors->parking, factors->buses,
                            factors->area,  factors->utilization };
  double if_estimated = group->n_given < group->n_lanes ? 1 : GS_UNSET;
  double turn_factor = (rating->saturation_vph - group->given_vph) / group->estimated_vph;

  gs_table_add_row (table, group->movements);
  gs_table_add_text (table, group->name);
  gs_table_add_number (table, group->n_lanes, 0);
  gs_table_add_number (table, if_estimated * factors->base_vph, 0);
  for (guint i = 0; i < G_N_ELEMENTS (values); i++)
    gs_table_add_number (table, if_estimated * values[i], 3);
  gs_table_add_number (table, if_estimated * turn_factor, 3);
  gs_table_add_number (table, rating->saturation_vph, 0);
  if (group->n_given == 0)
    gs_table_add_text (table, C_ ("saturation flow", "Estimated"));
  else
    gs_table_add_text (table, group->n_given == group->n_lanes ? C_ ("saturation flow", "Given")
                                                               : C_ ("saturation flow", "Partly given"));
}

GsTable *
gs_saturation_table (const GsSite *site, const GsRating *rating)
{
  GsTable *table = gs_table_new ();

  gs_table_add_column (table, "group", _ ("Lane group"), NULL, GS_ALIGN_START);
  gs_table_add_column (table, "lanes", _ ("Lanes"), NULL, GS_ALIGN_END);
  gs_table_add_column (table, "base", _ ("Base rate"), _ ("veh/h"), GS_ALIGN_END);
  gs_table_add_column (table, "width", _ ("Lane width"), NULL, GS_ALIGN_END);
  gs_table_add_column (table, "heavy-and-grade", _ ("Trucks, grade"), NULL, GS_ALIGN_END);
  gs_table_add_column (table, "parking", _ ("Parking"), NULL, GS_ALIGN_END);
  gs_table_add_column (table, "buses", _ ("Buses"), NULL, GS_ALIGN_END);
  gs_table_add_column (table, "area", _ ("Area"), NULL, GS_ALIGN_END);
  gs_table_add_column (table, "utilization", _ ("Lane use"), NULL, GS_ALIGN_END);
  gs_table_add_column (table, "turns", _ ("Turns, peds"), NULL, GS_ALIGN_END);
  gs_table_add_column (table, "saturation", _ ("Saturation flow"), _ ("veh/h"), GS_ALIGN_END);
  gs_table_add_column (table, "source", _ ("Source"), NULL, GS_ALIGN_START);
  for (guint i = 0; i < site->n_groups; i++)
    add_saturation_row (table, &site->groups[i], &rating->groups[i]);
  return table;
}
