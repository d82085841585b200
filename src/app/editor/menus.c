/* The context menus of lanes, movements and legs. They list only what can be done there. */
#include "app/editor/menus.h"

#include "app/editor/actions.h"
#include "model/street-edit.h"

#include <glib/gi18n.h>

/* The section belongs to the menu. */
static GMenu *
add_section (GMenu *menu)
{
  g_autoptr (GMenu) section = g_menu_new ();

  g_menu_append_section (menu, NULL, G_MENU_MODEL (section));
  return section;
}

static void
add_item (GMenu *section, const char *label, const char *action, GVariant *target)
{
  g_autoptr (GMenuItem) item = g_menu_item_new (label, NULL);

  g_menu_item_set_action_and_target_value (item, action, target);
  g_menu_append_item (section, item);
}

static void
add_lane_items (GMenu *section, const GsIntersection *intersection, GsDirection leg)
{
  static const char *const labels[] = { N_ ("Add _Left Lane"), N_ ("Add _Through Lane"),
                                        N_ ("Add _Right Lane") };

  for (GsTurn turn = GS_LEFT; turn < GS_N_TURNS && intersection->approaches[leg].n_lanes < GS_MAX_LANES;
       turn++)
    if (intersection->approaches[gs_exit_leg (gs_movement (leg, turn))].present)
      add_item (section, _ (labels[turn]), "street.add-lane", gs_street_target (leg, 0, turn));
}

static void
fill_lane_menu (GMenu *menu, GsSpot spot, const GsIntersection *intersection)
{
  gboolean is_bay = gs_is_set (intersection->approaches[spot.leg].lanes[spot.lane].storage_ft);
  GMenu *section = add_section (menu);

  for (guint i = 0; i < GS_N_LANE_USES; i++)
    add_item (section, gs_lane_use_label (gs_lane_uses[i]), "street.lane-use",
              gs_street_target (spot.leg, spot.lane, gs_lane_uses[i]));

  section = add_section (menu);
  add_lane_items (section, intersection, spot.leg);
  add_item (section, _ ("Re_move Lane"), "street.remove-lane", gs_street_target (spot.leg, spot.lane, 0));

  section = add_section (menu);
  add_item (section, is_bay ? _ ("Make a _Full Lane") : _ ("Make a Turn _Bay"), "street.lane-bay",
            gs_street_target (spot.leg, spot.lane, !is_bay));
  add_item (section, _ ("Lane _Properties"), "editor.open", gs_spot_to_variant (spot));
}

static void
fill_leg_menu (GMenu *menu, GsDirection leg, const GsIntersection *intersection)
{
  const GsApproach *approach = &intersection->approaches[leg];
  guint n_exit_lanes = gs_intersection_exit_lanes (intersection, leg);
  GMenu *section = add_section (menu);

  add_lane_items (section, intersection, leg);

  section = add_section (menu);
  if (n_exit_lanes > 0 && n_exit_lanes < GS_MAX_LANES)
    add_item (section, _ ("Add E_xit Lane"), "street.exit-lanes",
              gs_street_target (leg, 0, n_exit_lanes + 1));
  if (n_exit_lanes > 1)
    add_item (section, _ ("Remove Ex_it Lane"), "street.exit-lanes",
              gs_street_target (leg, 0, n_exit_lanes - 1));
  add_item (section, approach->crosswalk.present ? _ ("Remove _Crosswalk") : _ ("Add _Crosswalk"),
            "street.crosswalk", gs_street_target (leg, 0, !approach->crosswalk.present));

  section = add_section (menu);
  add_item (section, _ ("Two-Way"), "street.traffic", gs_street_target (leg, 0, GS_TRAFFIC_TWO_WAY));
  add_item (section, _ ("One-Way, Arriving"), "street.traffic",
            gs_street_target (leg, 0, GS_TRAFFIC_ARRIVING));
  add_item (section, _ ("One-Way, Leaving"), "street.traffic", gs_street_target (leg, 0, GS_TRAFFIC_LEAVING));

  section = add_section (menu);
  if (gs_is_set (approach->bearing_deg))
    add_item (section, _ ("Make _Square"), "street.square-leg", gs_street_target (leg, 0, 0));
  add_item (section, _ ("Remove Le_g"), "street.remove-leg", gs_street_target (leg, 0, 0));
}

GMenuModel *
gs_spot_menu_new (GsSpot spot, const GsIntersection *intersection)
{
  GMenu *menu = g_menu_new ();

  if (spot.part == GS_PART_LANE)
    fill_lane_menu (menu, spot, intersection);
  else if (intersection->approaches[spot.leg].present)
    fill_leg_menu (menu, spot.leg, intersection);
  else
    add_item (add_section (menu), _ ("Add Le_g"), "street.add-leg", gs_street_target (spot.leg, 0, 0));

  if (intersection->approaches[spot.leg].present)
    add_item (add_section (menu), _ ("L_eg Properties"), "editor.open",
              gs_spot_to_variant ((GsSpot){ .part = spot.part == GS_PART_CROSSWALK ? spot.part : GS_PART_LEG,
                                            .leg = spot.leg }));
  return G_MENU_MODEL (menu);
}
