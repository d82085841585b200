/* The edits that buttons, menus and keys share. */
#include "app/editor/actions.h"

#include "model/street-edit.h"

#include <adwaita.h>
#include <glib/gi18n.h>

#define GROUP_KEY "gs-street-actions"

typedef struct
{
  GsProject *project; /* a copy to change */
  GsApproach *approach;
  GsDirection leg;
  guint lane;
  guint value;
  double dropped_vph;
} Edit;

typedef struct
{
  GtkWidget *widget;
  GsDocument *document;
  GSimpleActionGroup *group;
} Actions;

GVariant *
gs_street_target (GsDirection leg, guint lane, guint value)
{
  return g_variant_new ("(uuu)", leg, lane, value);
}

GVariant *
gs_spot_to_variant (GsSpot spot)
{
  return g_variant_new (GS_SPOT_VARIANT_TYPE, spot.part, spot.leg, spot.movement, spot.lane);
}

GsSpot
gs_spot_from_variant (GVariant *variant)
{
  guint part = 0;
  guint leg = 0;
  guint movement = 0;
  guint lane = 0;

  g_variant_get (variant, GS_SPOT_VARIANT_TYPE, &part, &leg, &movement, &lane);
  if (part > GS_PART_CROSSWALK || leg >= GS_N_DIRECTIONS || movement >= GS_N_MOVEMENTS
      || lane >= GS_MAX_LANES)
    return (GsSpot){ 0 };
  return (GsSpot){ part, leg, movement, lane };
}

static void
add_lane (Edit *edit)
{
  if (edit->approach->n_lanes < GS_MAX_LANES && edit->value < GS_N_TURNS)
    gs_project_add_lane (edit->project, edit->leg, edit->value);
}

static void
remove_lane (Edit *edit)
{
  if (edit->lane < edit->approach->n_lanes)
    gs_project_remove_lane (edit->project, edit->leg, edit->lane);
}

static void
set_lane_use (Edit *edit)
{
  if (edit->lane < edit->approach->n_lanes && edit->value >= GS_USE_L && edit->value <= GS_USE_LTR)
    gs_project_set_lane_use (edit->project, edit->leg, edit->lane, edit->value);
}

static void
set_lane_bay (Edit *edit)
{
  if (edit->lane < edit->approach->n_lanes)
    edit->approach->lanes[edit->lane].storage_ft =
        edit->value ? gs_usual_sizes (edit->project->units).bay_ft : GS_UNSET;
}

static void
add_leg (Edit *edit)
{
  gs_project_add_leg (edit->project, edit->leg);
}

static void
remove_leg (Edit *edit)
{
  edit->dropped_vph = gs_project_remove_leg (edit->project, edit->leg);
}

static void
set_traffic (Edit *edit)
{
  if (edit->value <= GS_TRAFFIC_LEAVING)
    edit->dropped_vph = gs_project_set_traffic (edit->project, edit->leg, edit->value);
}

static void
set_exit_lanes (Edit *edit)
{
  edit->approach->exit_lanes = MIN (edit->value, GS_MAX_LANES);
}

static void
set_crosswalk (Edit *edit)
{
  edit->approach->crosswalk.present = edit->value != 0;
}

static void
square_leg (Edit *edit)
{
  edit->approach->bearing_deg = GS_UNSET;
}

static const struct
{
  const char *name;
  void (*apply) (Edit *edit);
  gboolean is_radio;
} edits[] = {
  { "add-lane", add_lane, FALSE },       { "remove-lane", remove_lane, FALSE },
  { "lane-use", set_lane_use, TRUE },    { "lane-bay", set_lane_bay, FALSE },
  { "add-leg", add_leg, FALSE },         { "remove-leg", remove_leg, FALSE },
  { "traffic", set_traffic, TRUE },      { "exit-lanes", set_exit_lanes, FALSE },
  { "crosswalk", set_crosswalk, FALSE }, { "square-leg", square_leg, FALSE },
};

static void
dismiss_toast (AdwToast *toast, GsDocument *document)
{
  g_signal_handlers_disconnect_by_data (document, toast);
  adw_toast_dismiss (toast);
}

static void
tell_of_dropped_volumes (const Actions *actions)
{
  GtkWidget *overlay = gtk_widget_get_ancestor (actions->widget, ADW_TYPE_TOAST_OVERLAY);

  if (overlay == NULL)
    return;

  AdwToast *toast = adw_toast_new (_ ("Movements that are no longer possible lost their volumes"));

  adw_toast_set_button_label (toast, _ ("_Undo"));
  adw_toast_set_action_name (toast, "win.undo");
  adw_toast_set_timeout (toast, 0);

  /* It stays until the next edit, which its button would else undo. */
  g_signal_connect_object (actions->document, "changed", G_CALLBACK (dismiss_toast), toast,
                           G_CONNECT_SWAPPED);
  adw_toast_overlay_add_toast (ADW_TOAST_OVERLAY (overlay), toast);
}

static void
on_activate (GSimpleAction *action, GVariant *target, gpointer data)
{
  const Actions *actions = data;
  guint index = GPOINTER_TO_UINT (g_object_get_data (G_OBJECT (action), "index"));
  const GsProject *project = gs_document_get_project (actions->document);
  Edit edit = { 0 };
  guint leg = 0;

  g_variant_get (target, "(uuu)", &leg, &edit.lane, &edit.value);
  if (leg >= GS_N_DIRECTIONS
      || project->intersection.approaches[leg].present == (edits[index].apply == add_leg))
    return;

  edit.project = gs_project_copy (project);
  edit.leg = leg;
  edit.approach = &edit.project->intersection.approaches[leg];
  edit.approach->implied = FALSE;
  edits[index].apply (&edit);
  gs_document_commit (actions->document, edit.project, NULL);
  if (edit.dropped_vph > 0)
    tell_of_dropped_volumes (actions);
}

static void
actions_free (gpointer data)
{
  Actions *actions = data;

  g_object_unref (actions->group);
  g_free (actions);
}

void
gs_street_actions_install (GtkWidget *widget, GsDocument *document)
{
  Actions *actions = g_new (Actions, 1);

  *actions = (Actions){ widget, document, g_simple_action_group_new () };
  for (guint i = 0; i < G_N_ELEMENTS (edits); i++)
    {
      const GVariantType *type = G_VARIANT_TYPE ("(uuu)");
      g_autoptr (GSimpleAction) action =
          edits[i].is_radio ? g_simple_action_new_stateful (edits[i].name, type, gs_street_target (0, 0, 0))
                            : g_simple_action_new (edits[i].name, type);

      g_object_set_data (G_OBJECT (action), "index", GUINT_TO_POINTER (i));
      g_signal_connect (action, "activate", G_CALLBACK (on_activate), actions);
      g_action_map_add_action (G_ACTION_MAP (actions->group), G_ACTION (action));
    }
  gtk_widget_insert_action_group (widget, "street", G_ACTION_GROUP (actions->group));
  g_object_set_data_full (G_OBJECT (widget), GROUP_KEY, actions, actions_free);
}

void
gs_street_actions_aim (GtkWidget *widget, GsSpot spot)
{
  const Actions *actions = g_object_get_data (G_OBJECT (widget), GROUP_KEY);
  const GsIntersection *intersection = &gs_document_get_project (actions->document)->intersection;
  GActionGroup *group = G_ACTION_GROUP (actions->group);

  g_action_group_change_action_state (
      group, "lane-use",
      gs_street_target (spot.leg, spot.lane, intersection->approaches[spot.leg].lanes[spot.lane].use));
  g_action_group_change_action_state (
      group, "traffic", gs_street_target (spot.leg, 0, gs_leg_traffic (intersection, spot.leg)));
}
