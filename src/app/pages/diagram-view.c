/* A ring-barrier diagram on screen. */
#include "app/pages/diagram-view.h"

#include "app/pages/pointing.h"
#include "app/pages/widgets.h"
#include "draw/diagram/diagram.h"
#include "model/plan-edit.h"

#include <adwaita.h>
#include <glib/gi18n.h>

#define LEAST_WIDTH_PX 340
#define COARSE_STEP_S 1.0
#define FINE_STEP_S 0.1

typedef struct
{
  int phase; /* GS_NO_PHASE: no drag */
  GsPlan plan;
  double scale_s;
  double seconds_per_px;
} Drag;

struct _GsDiagramView
{
  GtkWidget parent_instance;

  GsDocument *document;
  GsPlan plan;
  GsDiagramViewOptions options;
  GsDiagram *diagram; /* made when needed, for `width` */
  int width;
  GtkWidget *phases[GS_MAX_PHASES];
  int pointed_boundary;
  Drag drag; /* as things were when it began */
};

G_DEFINE_FINAL_TYPE (GsDiagramView, gs_diagram_view, GTK_TYPE_WIDGET)

static const GsDiagram *
diagram_for_width (GsDiagramView *self, int width)
{
  width = MAX (width, LEAST_WIDTH_PX);
  if (self->diagram != NULL && self->width == width)
    return self->diagram;

  const GsProject *project = gs_document_get_project (self->document);
  double scale_s = fmax (self->options.scale_s, self->plan.cycle_s);
  const GsDiagramOptions options = {
    .width = width,
    /* A scale that shrank with the cycle would pull the boundary away from the pointer. */
    .scale_s = self->drag.phase != GS_NO_PHASE ? fmax (scale_s, self->drag.scale_s) : scale_s,
    .font_size = gs_widget_drawing_font_size (GTK_WIDGET (self)),
    .rings = self->options.is_given ? GS_RINGS_DUAL : project->design.rings,
    .hide_legend = self->options.hide_legend,
    .intersection = &project->intersection,
  };

  g_clear_pointer (&self->diagram, gs_diagram_free);
  self->diagram = gs_diagram_new (&self->plan, &options);
  self->width = width;
  return self->diagram;
}

static const GsDiagram *
shown_diagram (GsDiagramView *self)
{
  return diagram_for_width (self, gtk_widget_get_width (GTK_WIDGET (self)));
}

static void
invalidate (GsDiagramView *self)
{
  g_clear_pointer (&self->diagram, gs_diagram_free);
  gtk_widget_queue_resize (GTK_WIDGET (self));
}

static int
focused_phase (GsDiagramView *self)
{
  for (guint i = 0; i < self->plan.n_phases; i++)
    if (gtk_widget_is_focus (self->phases[i]))
      return (int) i;
  return GS_NO_PHASE;
}

static void
move_boundary (GsDiagramView *self, GsPlan plan, int phase, double by_s, double step_s)
{
  double end_s = gs_phase_end_s (&plan.phases[phase]);

  gs_plan_move_boundary (&plan, (guint) phase, end_s + round (by_s / step_s) * step_s);
  g_signal_emit_by_name (self, "plan-edited", &plan);
}

static gboolean
on_arrow_key (GtkWidget *widget, GVariant *step, gpointer data)
{
  GsDiagramView *self = GS_DIAGRAM_VIEW (widget);
  int phase = focused_phase (self);

  if (!self->options.is_editable || phase == GS_NO_PHASE)
    return FALSE;
  move_boundary (self, self->plan, phase, g_variant_get_double (step), FINE_STEP_S);
  return TRUE;
}

static int
boundary_at (GsDiagramView *self, double x, double y)
{
  return self->options.is_editable && self->plan.n_phases > 0
             ? gs_diagram_boundary_at (shown_diagram (self), x, y)
             : GS_NO_PHASE;
}

static void
point_at_boundary (GsDiagramView *self, int boundary)
{
  if (boundary == self->pointed_boundary || self->drag.phase != GS_NO_PHASE)
    return;
  self->pointed_boundary = boundary;
  gtk_widget_set_cursor_from_name (GTK_WIDGET (self), boundary != GS_NO_PHASE ? "col-resize" : NULL);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

static void
on_motion (GsDiagramView *self, double x, double y)
{
  point_at_boundary (self, boundary_at (self, x, y));
}

static void
on_leave (GsDiagramView *self)
{
  point_at_boundary (self, GS_NO_PHASE);
}

static void
on_drag_begin (GsDiagramView *self, double x, double y, GtkGesture *gesture)
{
  int boundary = boundary_at (self, x, y);

  gtk_gesture_set_state (gesture,
                         boundary != GS_NO_PHASE ? GTK_EVENT_SEQUENCE_CLAIMED : GTK_EVENT_SEQUENCE_DENIED);
  if (boundary == GS_NO_PHASE)
    return;

  const GsDiagram *diagram = shown_diagram (self);

  self->drag = (Drag){
    .phase = boundary,
    .plan = self->plan,
    .scale_s = fmax (self->options.scale_s, self->plan.cycle_s),
    .seconds_per_px = gs_diagram_time_s (diagram, 1) - gs_diagram_time_s (diagram, 0),
  };
  gtk_widget_grab_focus (self->phases[boundary]);
}

static void
on_drag_update (GsDiagramView *self, double dx, double dy, GtkEventController *gesture)
{
  gboolean is_fine = (gtk_event_controller_get_current_event_state (gesture) & GDK_SHIFT_MASK) != 0;

  if (self->drag.phase != GS_NO_PHASE)
    move_boundary (self, self->drag.plan, self->drag.phase, dx * self->drag.seconds_per_px,
                   is_fine ? FINE_STEP_S : COARSE_STEP_S);
}

static void
on_drag_end (GsDiagramView *self)
{
  self->drag.phase = GS_NO_PHASE;
  invalidate (self);
}

static GsDiagramHighlight
find_highlight (GsDiagramView *self)
{
  GsHighlight pointed = gs_document_get_highlight (self->document);
  GsDiagramHighlight highlight = { .movements = pointed.phase_number == 0 ? pointed.movements : 0 };
  int boundary = self->pointed_boundary != GS_NO_PHASE ? self->pointed_boundary : focused_phase (self);

  /* Another plan's phase of the same number may serve other movements. */
  for (guint i = 0; i < self->plan.n_phases; i++)
    if (self->plan.phases[i].number == pointed.phase_number
        && gs_phase_movements (&self->plan.phases[i]) == pointed.movements)
      highlight.phases |= GS_BIT (i);
  if (self->options.is_editable)
    highlight.boundaries = boundary != GS_NO_PHASE ? GS_BIT (boundary) : GS_BIT (self->plan.n_phases) - 1;
  return highlight;
}

static void
gs_diagram_view_snapshot (GtkWidget *widget, GtkSnapshot *snapshot)
{
  GsDiagramView *self = GS_DIAGRAM_VIEW (widget);
  GsTheme theme = gs_widget_theme ();
  graphene_rect_t bounds;

  if (self->plan.n_phases == 0 || !gtk_widget_compute_bounds (widget, widget, &bounds))
    return;

  GsDiagramHighlight highlight = find_highlight (self);
  cairo_t *cr = gtk_snapshot_append_cairo (snapshot, &bounds);

  gs_diagram_draw (shown_diagram (self), cr, &theme, &highlight);
  cairo_destroy (cr);
  GTK_WIDGET_CLASS (gs_diagram_view_parent_class)->snapshot (widget, snapshot);
}

static GtkSizeRequestMode
gs_diagram_view_get_request_mode (GtkWidget *widget)
{
  return GTK_SIZE_REQUEST_HEIGHT_FOR_WIDTH;
}

static void
gs_diagram_view_measure (GtkWidget *widget, GtkOrientation orientation, int for_size, int *minimum,
                         int *natural, int *minimum_baseline, int *natural_baseline)
{
  GsDiagramView *self = GS_DIAGRAM_VIEW (widget);

  if (orientation == GTK_ORIENTATION_HORIZONTAL)
    *minimum = LEAST_WIDTH_PX;
  else if (self->plan.n_phases > 0)
    /* Without a width GTK asks for the least height at any width: that of a diagram with room for all labels.
     */
    *minimum =
        (int) ceil (gs_diagram_height (diagram_for_width (self, for_size >= 0 ? for_size : G_MAXINT16)));
  *natural = *minimum;
}

static void
gs_diagram_view_size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  GsDiagramView *self = GS_DIAGRAM_VIEW (widget);

  for (guint i = 0; i < self->plan.n_phases; i++)
    {
      cairo_rectangle_t bar = gs_diagram_phase_bar (diagram_for_width (self, width), i);
      GtkAllocation place = { (int) round (bar.x), (int) round (bar.y), (int) ceil (bar.width),
                              (int) ceil (bar.height) };

      gtk_widget_measure (self->phases[i], GTK_ORIENTATION_HORIZONTAL, -1, NULL, NULL, NULL, NULL);
      gtk_widget_size_allocate (self->phases[i], &place, -1);
    }
}

static gboolean
on_query_tooltip (GsDiagramView *self, int x, int y, gboolean by_keyboard, GtkTooltip *tooltip)
{
  if (self->plan.n_phases == 0 || self->drag.phase != GS_NO_PHASE)
    return FALSE;

  int phase = by_keyboard ? focused_phase (self) : gs_diagram_phase_at (shown_diagram (self), x, y);

  if (phase == GS_NO_PHASE)
    return FALSE;

  g_autofree char *text = gs_diagram_describe_phase (shown_diagram (self), (guint) phase);

  gtk_tooltip_set_text (tooltip, text);
  return TRUE;
}

static GtkWidget *
new_phase_widget (GsDiagramView *self)
{
  GtkWidget *phase = g_object_new (ADW_TYPE_BIN, "css-name", "phase", "accessible-role",
                                   GTK_ACCESSIBLE_ROLE_LIST_ITEM, "focusable", TRUE, NULL);

  if (self->options.is_editable)
    gtk_accessible_update_property (
        GTK_ACCESSIBLE (phase), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
        _ ("Left and Right move the end of this phase by a second, or with Shift by a tenth."), -1);
  gtk_widget_set_parent (phase, GTK_WIDGET (self));
  return phase;
}

void
gs_diagram_view_show (GsDiagramView *self, GsDocument *document, const GsPlan *plan,
                      GsDiagramViewOptions options)
{
  if (g_set_object (&self->document, document))
    g_signal_connect_object (document, "highlight-changed", G_CALLBACK (gtk_widget_queue_draw), self,
                             G_CONNECT_SWAPPED);
  if (plan->n_phases != self->plan.n_phases)
    self->drag.phase = self->pointed_boundary = GS_NO_PHASE;
  self->plan = *plan;
  self->options = options;
  invalidate (self);

  for (guint i = plan->n_phases; i < GS_MAX_PHASES; i++)
    g_clear_pointer (&self->phases[i], gtk_widget_unparent);
  for (guint i = 0; i < plan->n_phases; i++)
    {
      g_autofree char *name = gs_diagram_describe_phase (shown_diagram (self), i);

      if (self->phases[i] == NULL)
        self->phases[i] = new_phase_widget (self);
      gs_widget_set_accessible_name (self->phases[i], name);
      gs_pointing_set (self->phases[i], document, gs_highlight_for_phase (&plan->phases[i]));
    }
}

static void
gs_diagram_view_dispose (GObject *object)
{
  GsDiagramView *self = GS_DIAGRAM_VIEW (object);

  self->plan.n_phases = 0;
  for (guint i = 0; i < GS_MAX_PHASES; i++)
    g_clear_pointer (&self->phases[i], gtk_widget_unparent);
  g_clear_pointer (&self->diagram, gs_diagram_free);
  g_clear_object (&self->document);
  G_OBJECT_CLASS (gs_diagram_view_parent_class)->dispose (object);
}

static void
gs_diagram_view_class_init (GsDiagramViewClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = gs_diagram_view_dispose;
  widget_class->snapshot = gs_diagram_view_snapshot;
  widget_class->get_request_mode = gs_diagram_view_get_request_mode;
  widget_class->measure = gs_diagram_view_measure;
  widget_class->size_allocate = gs_diagram_view_size_allocate;
  g_signal_new ("plan-edited", GS_TYPE_DIAGRAM_VIEW, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 1,
                G_TYPE_POINTER);
  gtk_widget_class_set_css_name (widget_class, "diagram");
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_LIST);
  gtk_widget_class_add_binding (widget_class, GDK_KEY_Left, 0, on_arrow_key, "d", -COARSE_STEP_S);
  gtk_widget_class_add_binding (widget_class, GDK_KEY_Right, 0, on_arrow_key, "d", COARSE_STEP_S);
  gtk_widget_class_add_binding (widget_class, GDK_KEY_Left, GDK_SHIFT_MASK, on_arrow_key, "d", -FINE_STEP_S);
  gtk_widget_class_add_binding (widget_class, GDK_KEY_Right, GDK_SHIFT_MASK, on_arrow_key, "d", FINE_STEP_S);
}

static void
gs_diagram_view_init (GsDiagramView *self)
{
  GtkWidget *widget = GTK_WIDGET (self);
  GtkEventController *motion = gtk_event_controller_motion_new ();
  GtkGesture *drag = gtk_gesture_drag_new ();

  self->drag.phase = self->pointed_boundary = GS_NO_PHASE;
  g_signal_connect_swapped (motion, "motion", G_CALLBACK (on_motion), self);
  g_signal_connect_swapped (motion, "leave", G_CALLBACK (on_leave), self);
  gtk_widget_add_controller (widget, motion);
  g_signal_connect_swapped (drag, "drag-begin", G_CALLBACK (on_drag_begin), self);
  g_signal_connect_swapped (drag, "drag-update", G_CALLBACK (on_drag_update), self);
  g_signal_connect_swapped (drag, "drag-end", G_CALLBACK (on_drag_end), self);
  gtk_widget_add_controller (widget, GTK_EVENT_CONTROLLER (drag));
  gtk_widget_set_has_tooltip (widget, TRUE);
  g_signal_connect (widget, "query-tooltip", G_CALLBACK (on_query_tooltip), NULL);
  gs_widget_follow_style (widget);
}
