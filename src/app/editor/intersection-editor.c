/* The editor: joins the canvas, the card, the menus and the keys. */
#include "app/editor/intersection-editor.h"

#include "app/editor/actions.h"
#include "app/editor/card.h"
#include "app/editor/handles.h"
#include "app/editor/menus.h"
#include "app/editor/pointer.h"

#include <glib/gi18n.h>

struct _GsIntersectionEditor
{
  GtkWidget parent_instance;

  GtkBox *column;
  GtkWidget *figures;

  GsDocument *document;
  GsStreetCanvas *canvas;
  GsSpotCard *card;
  guint leave_check;
};

G_DEFINE_FINAL_TYPE (GsIntersectionEditor, gs_intersection_editor, GTK_TYPE_WIDGET)

static gboolean
exists (GsIntersectionEditor *self, GsSpot spot)
{
  return gs_spot_exists (spot, gs_document_get_project (self->document),
                         gs_document_get_scenario (self->document));
}

static void
close_card (GsIntersectionEditor *self)
{
  GsSpot spot = gs_spot_card_get_spot (self->card);

  if (spot.part == GS_PART_NONE)
    return;
  if (gtk_widget_get_focus_child (GTK_WIDGET (self->card)) != NULL)
    gs_street_canvas_focus_spot (self->canvas, spot);
  gs_spot_card_set_spot (self->card, (GsSpot){ 0 });
  gs_street_canvas_select (self->canvas, (GsSpot){ 0 });
}

gboolean
gs_intersection_editor_finish (GsIntersectionEditor *self)
{
  if (!gs_spot_card_accept (self->card))
    return FALSE;
  close_card (self);
  return TRUE;
}

/* A bad value holds the card where it is, so that it is never dropped unseen. */
static gboolean
open_spot (GsIntersectionEditor *self, GsSpot spot)
{
  if (!gs_spot_card_accept (self->card))
    return FALSE;
  if (!exists (self, spot))
    {
      close_card (self);
      return FALSE;
    }
  gs_street_actions_aim (GTK_WIDGET (self), spot);
  gs_street_canvas_select (self->canvas, spot);
  gs_spot_card_set_spot (self->card, spot);
  return TRUE;
}

/* Around and around, so that a count can be typed from any first movement. */
static void
on_advance (GsIntersectionEditor *self, int step)
{
  int from = (int) gs_spot_card_get_spot (self->card).movement;

  for (int n = 1; n <= GS_N_MOVEMENTS; n++)
    {
      GsSpot next = gs_spot_of_movement ((GsMovement) ((from + GS_N_MOVEMENTS + n * step) % GS_N_MOVEMENTS));

      if (exists (self, next))
        {
          open_spot (self, next);
          return;
        }
    }
  close_card (self);
}

static void
show_menu (gpointer data, GsSpot spot, const GsPoint *point)
{
  GsIntersectionEditor *self = data;

  if (!gs_intersection_editor_finish (self))
    return;

  g_autoptr (GMenuModel) menu =
      gs_spot_menu_new (spot, &gs_document_get_project (self->document)->intersection);

  gs_street_actions_aim (GTK_WIDGET (self), spot);
  gs_street_canvas_show_menu (self->canvas, menu, spot, point);
}

static void
on_open_action (GtkWidget *widget, const char *name, GVariant *target)
{
  open_spot (GS_INTERSECTION_EDITOR (widget), gs_spot_from_variant (target));
}

static void
on_menu_action (GtkWidget *widget, const char *name, GVariant *target)
{
  show_menu (widget, gs_spot_from_variant (target), NULL);
}

static gboolean
edit (GsIntersectionEditor *self, const char *action, GsSpot spot, guint value)
{
  return gtk_widget_activate_action_variant (GTK_WIDGET (self), action,
                                             gs_street_target (spot.leg, spot.lane, value));
}

static gboolean
on_lane_key (GsIntersectionEditor *self, GsSpot spot, guint keyval)
{
  GsLaneUse use =
      gs_document_get_project (self->document)->intersection.approaches[spot.leg].lanes[spot.lane].use;

  switch (gdk_keyval_to_lower (keyval))
    {
    case GDK_KEY_l:
      return edit (self, "street.lane-use", spot, use ^ GS_USE_L);
    case GDK_KEY_t:
      return edit (self, "street.lane-use", spot, use ^ GS_USE_T);
    case GDK_KEY_r:
      return edit (self, "street.lane-use", spot, use ^ GS_USE_R);
    default:
      return FALSE;
    }
}

/* On a movement, Delete takes away a lane of its own, or else its arrow in a shared lane. */
static gboolean
remove_spot (GsIntersectionEditor *self, GsSpot spot)
{
  const GsApproach *approach = &gs_document_get_project (self->document)->intersection.approaches[spot.leg];
  GsLaneUse turn = GS_BIT (gs_movement_turn (spot.movement));

  if (spot.part != GS_PART_MOVEMENT)
    return edit (self, spot.part == GS_PART_LANE ? "street.remove-lane" : "street.remove-leg", spot, 0);
  for (spot.lane = 0; spot.lane < approach->n_lanes; spot.lane++)
    if (approach->lanes[spot.lane].use == turn)
      return edit (self, "street.remove-lane", spot, 0);
  for (spot.lane = 0; spot.lane < approach->n_lanes; spot.lane++)
    if (approach->lanes[spot.lane].use & turn)
      return edit (self, "street.lane-use", spot, approach->lanes[spot.lane].use & ~turn);
  return FALSE;
}

static gboolean
on_handle_key (GsIntersectionEditor *self, guint keyval, guint keycode, GdkModifierType state)
{
  GsSpot spot = gs_handle_get_spot (gtk_widget_get_focus_child (GTK_WIDGET (self->canvas)));
  const char digit[] = { (char) gdk_keyval_to_unicode (keyval), '\0' };

  if (spot.part == GS_PART_NONE || (state & (GDK_CONTROL_MASK | GDK_ALT_MASK)))
    return FALSE;
  if (keyval == GDK_KEY_Menu || (keyval == GDK_KEY_F10 && (state & GDK_SHIFT_MASK)))
    show_menu (self, spot, NULL);
  else if (keyval == GDK_KEY_Delete || keyval == GDK_KEY_KP_Delete || keyval == GDK_KEY_minus
           || keyval == GDK_KEY_KP_Subtract)
    remove_spot (self, spot);
  else if (keyval == GDK_KEY_Insert || keyval == GDK_KEY_plus || keyval == GDK_KEY_KP_Add)
    edit (self, "street.add-lane", spot,
          spot.part == GS_PART_LEG ? GS_THROUGH : gs_movement_turn (spot.movement));
  else if (spot.part == GS_PART_MOVEMENT && gdk_keyval_to_unicode (keyval) < 128
           && g_ascii_isdigit (digit[0]))
    {
      if (open_spot (self, spot))
        gs_spot_card_begin_typing (self->card, digit);
    }
  else
    return spot.part == GS_PART_LANE && on_lane_key (self, spot, keyval);
  return TRUE;
}

/* The card closes when the user goes to work elsewhere in the window, but not for another window. */
static gboolean
check_focus_left (gpointer data)
{
  GsIntersectionEditor *self = data;
  GtkRoot *root = gtk_widget_get_root (GTK_WIDGET (self));
  GtkWidget *focus = root != NULL ? gtk_root_get_focus (root) : NULL;

  self->leave_check = 0;
  if (focus != NULL && !gtk_widget_is_ancestor (focus, GTK_WIDGET (self->card))
      && !gs_spot_card_has_bad_value (self->card))
    gs_intersection_editor_finish (self);
  return G_SOURCE_REMOVE;
}

static void
on_card_focus_left (GsIntersectionEditor *self)
{
  if (self->leave_check == 0 && self->document != NULL)
    self->leave_check = g_idle_add (check_focus_left, self);
}

static void
on_figure_toggled (GsIntersectionEditor *self)
{
  GsFigure figure = GS_FIGURE_VOLUME;

  for (GtkWidget *button = gtk_widget_get_first_child (self->figures); button != NULL;
       button = gtk_widget_get_next_sibling (button), figure++)
    if (gtk_toggle_button_get_active (GTK_TOGGLE_BUTTON (button)))
      gs_street_canvas_set_figure (self->canvas, figure);
}

static void
on_project_changed (GsIntersectionEditor *self)
{
  gs_street_actions_aim (GTK_WIDGET (self), gs_spot_card_get_spot (self->card));
}

static gboolean
gs_intersection_editor_grab_focus (GtkWidget *widget)
{
  return gtk_widget_grab_focus (GTK_WIDGET (GS_INTERSECTION_EDITOR (widget)->canvas));
}

static void
gs_intersection_editor_dispose (GObject *object)
{
  GsIntersectionEditor *self = GS_INTERSECTION_EDITOR (object);

  g_clear_handle_id (&self->leave_check, g_source_remove);
  if (self->document != NULL)
    g_signal_handlers_disconnect_by_data (self->document, self);
  g_clear_object (&self->document);
  gtk_widget_dispose_template (GTK_WIDGET (self), GS_TYPE_INTERSECTION_EDITOR);
  G_OBJECT_CLASS (gs_intersection_editor_parent_class)->dispose (object);
}

static void
gs_intersection_editor_class_init (GsIntersectionEditorClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);
  g_autoptr (GtkCssProvider) style = gtk_css_provider_new ();

  gtk_css_provider_load_from_resource (style, "/org/greensplit/Greensplit/editor.css");
  gtk_style_context_add_provider_for_display (gdk_display_get_default (), GTK_STYLE_PROVIDER (style),
                                              GTK_STYLE_PROVIDER_PRIORITY_APPLICATION);

  G_OBJECT_CLASS (klass)->dispose = gs_intersection_editor_dispose;
  widget_class->grab_focus = gs_intersection_editor_grab_focus;
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/greensplit/Greensplit/intersection-editor.ui");
  gtk_widget_class_bind_template_child (widget_class, GsIntersectionEditor, column);
  gtk_widget_class_bind_template_child (widget_class, GsIntersectionEditor, figures);
  gtk_widget_class_bind_template_callback (widget_class, on_figure_toggled);
  gtk_widget_class_install_action (widget_class, "editor.open", GS_SPOT_VARIANT_TYPE, on_open_action);
  gtk_widget_class_install_action (widget_class, "editor.menu", GS_SPOT_VARIANT_TYPE, on_menu_action);
  gtk_widget_class_set_layout_manager_type (widget_class, GTK_TYPE_BIN_LAYOUT);
  gtk_widget_class_set_css_name (widget_class, "intersectioneditor");
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_GROUP);
}

static void
gs_intersection_editor_init (GsIntersectionEditor *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

GtkWidget *
gs_intersection_editor_new (GsDocument *document)
{
  GsIntersectionEditor *self = g_object_new (GS_TYPE_INTERSECTION_EDITOR, NULL);
  GtkEventController *keys = gtk_event_controller_key_new ();
  GtkEventController *focus = gtk_event_controller_focus_new ();

  self->document = g_object_ref (document);
  self->card = gs_spot_card_new (document);
  self->canvas = gs_street_canvas_new (document, GTK_WIDGET (self->card));
  gtk_accessible_update_property (GTK_ACCESSIBLE (self->canvas), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  _ ("Street plan"), -1);
  gs_street_actions_install (GTK_WIDGET (self), document);
  gs_street_pointer_attach (self->canvas, show_menu, self);
  gtk_box_prepend (self->column, GTK_WIDGET (self->canvas));

  g_signal_connect_swapped (keys, "key-pressed", G_CALLBACK (on_handle_key), self);
  gtk_widget_add_controller (GTK_WIDGET (self->canvas), keys);
  g_signal_connect_swapped (focus, "leave", G_CALLBACK (on_card_focus_left), self);
  gtk_widget_add_controller (GTK_WIDGET (self->card), focus);
  g_signal_connect_swapped (self->card, "finished", G_CALLBACK (close_card), self);
  g_signal_connect_swapped (self->card, "advance", G_CALLBACK (on_advance), self);
  g_signal_connect_swapped (document, "changed", G_CALLBACK (on_project_changed), self);
  return GTK_WIDGET (self);
}
