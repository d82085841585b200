/* What the pointer does on the canvas. */
#include "app/editor/pointer.h"

#include "app/editor/actions.h"
#include "app/editor/handles.h"
#include "model/street-edit.h"

#define DRAG_THRESHOLD_PX 8

typedef struct
{
  GsStreetCanvas *canvas;
  GsMenuFunc on_menu;
  gpointer data;

  /* Of the press. The plan shifts as a leg turns, so angles are measured about its first center. */
  gboolean is_pressed;
  GsSpot spot;
  GsPoint start;
  GsPoint center;
  gboolean is_turning;
} Pointer;

/* The canvas's child at the point, or NULL for the bare drawing. */
static GtkWidget *
child_at (const Pointer *pointer, GsPoint point)
{
  GtkWidget *canvas = GTK_WIDGET (pointer->canvas);
  GtkWidget *widget = gtk_widget_pick (canvas, point.x, point.y, GTK_PICK_INSENSITIVE);

  while (widget != NULL && gtk_widget_get_parent (widget) != canvas)
    widget = gtk_widget_get_parent (widget);
  return widget;
}

static GsSpot
spot_at (const Pointer *pointer, GsPoint point)
{
  GtkWidget *child = child_at (pointer, point);

  return child != NULL ? gs_handle_get_spot (child)
                       : gs_drawing_hit (gs_street_canvas_get_drawing (pointer->canvas), point);
}

static void
on_motion (Pointer *pointer, double x, double y)
{
  if (!pointer->is_turning)
    gs_street_canvas_point_at (pointer->canvas, spot_at (pointer, (GsPoint){ x, y }));
}

static void
on_leave (Pointer *pointer)
{
  if (gs_street_canvas_get_document (pointer->canvas) != NULL)
    gs_street_canvas_point_at (pointer->canvas, (GsSpot){ 0 });
}

static void
on_menu_pressed (Pointer *pointer, int n_press, double x, double y, GtkGesture *gesture)
{
  GsSpot spot = spot_at (pointer, (GsPoint){ x, y });

  if (spot.part == GS_PART_NONE)
    return;
  gtk_gesture_set_state (gesture, GTK_EVENT_SEQUENCE_CLAIMED);
  pointer->on_menu (pointer->data, spot, &(GsPoint){ x, y });
}

static void
on_drag_begin (Pointer *pointer, double x, double y)
{
  pointer->start = (GsPoint){ x, y };
  pointer->is_pressed = child_at (pointer, pointer->start) == NULL;
  pointer->is_turning = FALSE;
  pointer->spot = spot_at (pointer, pointer->start);
  pointer->center = gs_street_canvas_get_drawing (pointer->canvas)->streets.center;
}

static GsProject *
turned_project (const Pointer *pointer, double offset_x, double offset_y)
{
  GsProject *project =
      gs_project_copy (gs_document_get_project (gs_street_canvas_get_document (pointer->canvas)));
  GsPoint from = { pointer->start.x - pointer->center.x, pointer->start.y - pointer->center.y };
  double turn_rad = atan2 (from.y + offset_y, from.x + offset_x) - atan2 (from.y, from.x);

  gs_intersection_turn_leg (&project->intersection, pointer->spot.leg,
                            remainder (turn_rad, 2 * G_PI) / GS_RADIANS_PER_DEGREE);
  return project;
}

static void
on_drag_update (Pointer *pointer, double offset_x, double offset_y)
{
  if (!pointer->is_pressed || pointer->spot.part == GS_PART_NONE
      || (!pointer->is_turning && hypot (offset_x, offset_y) < DRAG_THRESHOLD_PX))
    return;
  pointer->is_turning = TRUE;
  gs_street_canvas_point_at (pointer->canvas, (GsSpot){ .part = GS_PART_LEG, .leg = pointer->spot.leg });
  gs_street_canvas_set_preview (pointer->canvas, turned_project (pointer, offset_x, offset_y));
}

static void
on_drag_cancel (Pointer *pointer)
{
  if (pointer->is_turning)
    gs_street_canvas_set_preview (pointer->canvas, NULL);
  pointer->is_pressed = pointer->is_turning = FALSE;
}

/* A press that never became a drag is a click. On a lane it means the movement. */
static void
on_drag_end (Pointer *pointer, double offset_x, double offset_y)
{
  Pointer press = *pointer;
  GsSpot spot = press.spot.part == GS_PART_LANE ? gs_spot_of_movement (press.spot.movement) : press.spot;
  GsDocument *document = gs_street_canvas_get_document (press.canvas);

  on_drag_cancel (pointer);
  if (press.is_turning)
    gs_document_commit (document, turned_project (&press, offset_x, offset_y), NULL);
  else if (press.is_pressed)
    {
      /* A lane whose arrow leads nowhere has no movement to edit. */
      if (!gs_spot_exists (spot, gs_document_get_project (document), gs_document_get_scenario (document)))
        spot = press.spot;
      gtk_widget_activate_action_variant (GTK_WIDGET (press.canvas), "editor.open",
                                          gs_spot_to_variant (spot));
    }
}

void
gs_street_pointer_attach (GsStreetCanvas *canvas, GsMenuFunc on_menu, gpointer data)
{
  Pointer *pointer = g_new (Pointer, 1);
  GtkEventController *motion = gtk_event_controller_motion_new ();
  GtkGesture *menu = gtk_gesture_click_new ();
  GtkGesture *drag = gtk_gesture_drag_new ();

  *pointer = (Pointer){ .canvas = canvas, .on_menu = on_menu, .data = data };
  g_object_set_data_full (G_OBJECT (canvas), "gs-pointer", pointer, g_free);

  g_signal_connect_swapped (motion, "motion", G_CALLBACK (on_motion), pointer);
  g_signal_connect_swapped (motion, "leave", G_CALLBACK (on_leave), pointer);
  gtk_widget_add_controller (GTK_WIDGET (canvas), motion);

  gtk_gesture_single_set_button (GTK_GESTURE_SINGLE (menu), GDK_BUTTON_SECONDARY);
  g_signal_connect_swapped (menu, "pressed", G_CALLBACK (on_menu_pressed), pointer);
  gtk_widget_add_controller (GTK_WIDGET (canvas), GTK_EVENT_CONTROLLER (menu));

  g_signal_connect_swapped (drag, "drag-begin", G_CALLBACK (on_drag_begin), pointer);
  g_signal_connect_swapped (drag, "drag-update", G_CALLBACK (on_drag_update), pointer);
  g_signal_connect_swapped (drag, "cancel", G_CALLBACK (on_drag_cancel), pointer);
  g_signal_connect_swapped (drag, "drag-end", G_CALLBACK (on_drag_end), pointer);
  gtk_widget_add_controller (GTK_WIDGET (canvas), GTK_EVENT_CONTROLLER (drag));
}
