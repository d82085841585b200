/* The drawing as a widget. */
#include "app/editor/canvas.h"

#include "app/editor/card-place.h"
#include "app/editor/handles.h"

#include <adwaita.h>

#define LEAST_SIZE_PX 360
#define NATURAL_SIZE_PX 560
#define MARGIN_PX 10

struct _GsStreetCanvas
{
  GtkWidget parent_instance;

  GsDocument *document;
  GsProject *preview;
  GsFigure figure;
  char *font_family;
  GsHandles handles;
  GtkWidget *card;
  GtkWidget *menu;

  GsSpot selected;
  GsSpot pointed;
  GsSpot focused;
  GsMovementSet lit;             /* what this widget last asked the document to highlight */
  cairo_rectangle_t card_anchor; /* no width until the card is first placed; then it holds the card still */

  /* Kept so that a blinking cursor in the card repaints nothing. */
  GsDrawing *drawing;
  GskRenderNode *picture;
};

G_DEFINE_FINAL_TYPE (GsStreetCanvas, gs_street_canvas, GTK_TYPE_WIDGET)

static void
repaint (GsStreetCanvas *self)
{
  g_clear_pointer (&self->picture, gsk_render_node_unref);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

static void
lay_out_again (GsStreetCanvas *self)
{
  g_clear_pointer (&self->drawing, gs_drawing_free);
  repaint (self);
  gtk_widget_queue_allocate (GTK_WIDGET (self));
}

static cairo_rectangle_t
drawing_area (GsStreetCanvas *self)
{
  return (cairo_rectangle_t){ MARGIN_PX, MARGIN_PX,
                              MAX (gtk_widget_get_width (GTK_WIDGET (self)), LEAST_SIZE_PX) - 2 * MARGIN_PX,
                              MAX (gtk_widget_get_height (GTK_WIDGET (self)), LEAST_SIZE_PX)
                                  - 2 * MARGIN_PX };
}

const GsDrawing *
gs_street_canvas_get_drawing (GsStreetCanvas *self)
{
  if (self->drawing != NULL)
    return self->drawing;

  PangoContext *context = gtk_widget_get_pango_context (GTK_WIDGET (self));

  g_free (self->font_family);
  self->font_family =
      g_strdup (pango_font_description_get_family (pango_context_get_font_description (context)));

  const GsDrawingOptions options = {
    .project = self->preview != NULL ? self->preview : gs_document_get_project (self->document),
    .scenario = gs_document_get_scenario (self->document),
    .result = gs_document_get_last_result (self->document),
    .is_stale = gs_document_get_result (self->document) == NULL || self->preview != NULL,
    .figure = self->figure,
    .is_editable = TRUE,
    .problems = self->preview != NULL ? NULL : gs_document_get_problems (self->document),
    .font_family = self->font_family,
  };

  self->drawing = gs_drawing_new (&options, drawing_area (self));
  return self->drawing;
}

static void
update_highlight (GsStreetCanvas *self)
{
  const GsIntersection *intersection = &gs_document_get_project (self->document)->intersection;
  GsSpot spot = self->selected.part == GS_PART_MOVEMENT ? self->selected
                : self->pointed.part != GS_PART_NONE    ? self->pointed
                                                        : self->focused;
  GsMovementSet lit = gs_spot_movements (spot, intersection);

  /* Left alone, the highlight belongs to whichever view set it last. */
  if (lit != self->lit)
    {
      self->lit = lit;
      gs_document_set_highlight (self->document, (GsHighlight){ .movements = lit });
    }
  repaint (self);
}

void
gs_street_canvas_select (GsStreetCanvas *self, GsSpot spot)
{
  self->selected = spot;
  self->card_anchor.width = 0;
  gtk_widget_set_visible (self->card, spot.part != GS_PART_NONE);
  gtk_widget_queue_allocate (GTK_WIDGET (self));
  update_highlight (self);
}

void
gs_street_canvas_point_at (GsStreetCanvas *self, GsSpot spot)
{
  if (gs_spot_equal (spot, self->pointed))
    return;
  self->pointed = spot;
  gs_handles_reveal (&self->handles, spot);
  gtk_widget_set_cursor_from_name (GTK_WIDGET (self), spot.part == GS_PART_NONE  ? NULL
                                                      : spot.part == GS_PART_LEG ? "grab"
                                                                                 : "pointer");
  update_highlight (self);
}

static void
gs_street_canvas_set_focus_child (GtkWidget *widget, GtkWidget *child)
{
  GsStreetCanvas *self = GS_STREET_CANVAS (widget);
  GtkRoot *root = gtk_widget_get_root (widget);

  GTK_WIDGET_CLASS (gs_street_canvas_parent_class)->set_focus_child (widget, child);
  if (self->document == NULL || gtk_widget_in_destruction (widget))
    return;
  self->focused = gs_handle_get_spot (GTK_IS_WINDOW (root) && gtk_widget_get_mapped (widget)
                                              && gtk_window_get_focus_visible (GTK_WINDOW (root))
                                          ? child
                                          : NULL);
  update_highlight (self);
}

void
gs_street_canvas_focus_spot (GsStreetCanvas *self, GsSpot spot)
{
  GtkWidget *handle = gs_handles_find (&self->handles, spot);

  gtk_widget_grab_focus (gtk_widget_get_visible (handle) ? handle : self->handles.adders[spot.leg]);
}

static gboolean
gs_street_canvas_grab_focus (GtkWidget *widget)
{
  GtkWidget *child = gtk_widget_get_first_child (widget);

  while (child != NULL && !gtk_widget_get_visible (child))
    child = gtk_widget_get_next_sibling (child);
  return child != NULL && gtk_widget_grab_focus (child);
}

/* Tab follows the order of the children, not their places around the plan. */
static gboolean
gs_street_canvas_focus (GtkWidget *widget, GtkDirectionType direction)
{
  GtkWidget *child = gtk_widget_get_focus_child (widget);
  gboolean is_forward = direction == GTK_DIR_TAB_FORWARD;

  if (!is_forward && direction != GTK_DIR_TAB_BACKWARD)
    return GTK_WIDGET_CLASS (gs_street_canvas_parent_class)->focus (widget, direction);
  if (child == NULL)
    child = is_forward ? gtk_widget_get_first_child (widget) : gtk_widget_get_last_child (widget);
  for (; child != NULL;
       child = is_forward ? gtk_widget_get_next_sibling (child) : gtk_widget_get_prev_sibling (child))
    if (gtk_widget_child_focus (child, direction))
      return TRUE;
  return FALSE;
}

void
gs_street_canvas_show_menu (GsStreetCanvas *self, GMenuModel *menu, GsSpot spot, const GsPoint *point)
{
  GtkWidget *handle =
      spot.part == GS_PART_LEG ? self->handles.adders[spot.leg] : gs_handles_find (&self->handles, spot);
  graphene_rect_t box = GRAPHENE_RECT_INIT (0, 0, 1, 1);

  if (point != NULL)
    box.origin = GRAPHENE_POINT_INIT ((float) point->x, (float) point->y);
  else if (!gtk_widget_compute_bounds (handle, GTK_WIDGET (self), &box))
    return;

  g_clear_pointer (&self->menu, gtk_widget_unparent);
  self->menu = gtk_popover_menu_new_from_model (menu);
  gtk_widget_set_parent (self->menu, GTK_WIDGET (self));
  gtk_widget_set_cursor_from_name (self->menu, "default");
  gtk_popover_set_has_arrow (GTK_POPOVER (self->menu), FALSE);
  gtk_popover_set_position (GTK_POPOVER (self->menu), GTK_POS_RIGHT);
  gtk_widget_set_valign (self->menu, GTK_ALIGN_START);
  gtk_popover_set_pointing_to (
      GTK_POPOVER (self->menu),
      &(GdkRectangle){ (int) box.origin.x, (int) box.origin.y, (int) box.size.width, (int) box.size.height });
  gtk_popover_popup (GTK_POPOVER (self->menu));
}

static GsEmphasis
find_emphasis (GsStreetCanvas *self)
{
  GsHighlight highlight = gs_document_get_highlight (self->document);
  GsSpot spot = self->selected.part != GS_PART_NONE  ? self->selected
                : self->pointed.part != GS_PART_NONE ? self->pointed
                                                     : self->focused;

  return (GsEmphasis){ highlight.movements, highlight.permitted, highlight.crosswalks,
                       highlight.phase_number > 0, spot };
}

static GskRenderNode *
paint (GsStreetCanvas *self)
{
  AdwStyleManager *style = adw_style_manager_get_default ();
  GsTheme theme =
      gs_theme_screen (adw_style_manager_get_dark (style), adw_style_manager_get_high_contrast (style));
  GsEmphasis emphasis = find_emphasis (self);
  GskRenderNode *node =
      gsk_cairo_node_new (&GRAPHENE_RECT_INIT (0, 0, (float) gtk_widget_get_width (GTK_WIDGET (self)),
                                               (float) gtk_widget_get_height (GTK_WIDGET (self))));
  cairo_t *cr = gsk_cairo_node_get_draw_context (node);

  gs_drawing_paint (gs_street_canvas_get_drawing (self), cr, &theme, &emphasis);
  cairo_destroy (cr);
  return node;
}

static void
gs_street_canvas_snapshot (GtkWidget *widget, GtkSnapshot *snapshot)
{
  GsStreetCanvas *self = GS_STREET_CANVAS (widget);

  if (self->picture == NULL)
    self->picture = paint (self);
  gtk_snapshot_append_node (snapshot, self->picture);
  GTK_WIDGET_CLASS (gs_street_canvas_parent_class)->snapshot (widget, snapshot);
}

static void
gs_street_canvas_measure (GtkWidget *widget, GtkOrientation orientation, int for_size, int *minimum,
                          int *natural, int *minimum_baseline, int *natural_baseline)
{
  *minimum = LEAST_SIZE_PX;
  *natural = NATURAL_SIZE_PX;
}

static void
gs_street_canvas_size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  GsStreetCanvas *self = GS_STREET_CANVAS (widget);
  cairo_rectangle_t area = drawing_area (self);

  if (self->drawing == NULL || self->drawing->area.width != area.width
      || self->drawing->area.height != area.height)
    g_clear_pointer (&self->picture, gsk_render_node_unref);
  if (self->drawing != NULL
      && (self->drawing->area.width != area.width || self->drawing->area.height != area.height))
    {
      g_clear_pointer (&self->drawing, gs_drawing_free);
      self->card_anchor.width = 0;
    }

  const GsDrawing *drawing = gs_street_canvas_get_drawing (self);

  gs_handles_allocate (&self->handles, drawing);
  if (gtk_widget_get_visible (self->card))
    {
      if (self->card_anchor.width == 0)
        self->card_anchor = gs_card_anchor (drawing, self->selected);
      gs_card_allocate (self->card, self->card_anchor, width, height);
    }
  if (self->menu != NULL)
    gtk_popover_present (GTK_POPOVER (self->menu));
}

static void
gs_street_canvas_system_setting_changed (GtkWidget *widget, GtkSystemSetting setting)
{
  GTK_WIDGET_CLASS (gs_street_canvas_parent_class)->system_setting_changed (widget, setting);
  lay_out_again (GS_STREET_CANVAS (widget));
}

static void
on_project_changed (GsStreetCanvas *self)
{
  g_clear_pointer (&self->preview, gs_project_free);
  lay_out_again (self);
  gs_handles_update (&self->handles, gs_document_get_project (self->document),
                     gs_document_get_scenario (self->document), gs_document_get_problems (self->document));
  update_highlight (self);
}

/* A handle's tooltip would cover the card that a click on it has just opened. */
static gboolean
on_handle_query_tooltip (GtkWidget *handle, int x, int y, gboolean by_keyboard, GtkTooltip *tooltip,
                         GsStreetCanvas *self)
{
  if (self->selected.part != GS_PART_NONE)
    g_signal_stop_emission_by_name (handle, "query-tooltip");
  return FALSE;
}

static void
gs_street_canvas_dispose (GObject *object)
{
  GsStreetCanvas *self = GS_STREET_CANVAS (object);

  if (self->document != NULL)
    g_signal_handlers_disconnect_by_data (self->document, self);
  g_clear_object (&self->document);
  while (gtk_widget_get_first_child (GTK_WIDGET (self)) != NULL)
    gtk_widget_unparent (gtk_widget_get_first_child (GTK_WIDGET (self)));
  g_clear_pointer (&self->picture, gsk_render_node_unref);
  g_clear_pointer (&self->drawing, gs_drawing_free);
  g_clear_pointer (&self->preview, gs_project_free);
  g_clear_pointer (&self->font_family, g_free);
  G_OBJECT_CLASS (gs_street_canvas_parent_class)->dispose (object);
}

static void
gs_street_canvas_class_init (GsStreetCanvasClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = gs_street_canvas_dispose;
  widget_class->focus = gs_street_canvas_focus;
  widget_class->grab_focus = gs_street_canvas_grab_focus;
  widget_class->measure = gs_street_canvas_measure;
  widget_class->set_focus_child = gs_street_canvas_set_focus_child;
  widget_class->size_allocate = gs_street_canvas_size_allocate;
  widget_class->snapshot = gs_street_canvas_snapshot;
  widget_class->system_setting_changed = gs_street_canvas_system_setting_changed;
  gtk_widget_class_set_css_name (widget_class, "streetcanvas");
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_GROUP);
}

static void
gs_street_canvas_init (GsStreetCanvas *self)
{
  AdwStyleManager *style = adw_style_manager_get_default ();

  gs_handles_init (&self->handles, GTK_WIDGET (self));
  for (GtkWidget *handle = gtk_widget_get_first_child (GTK_WIDGET (self)); handle != NULL;
       handle = gtk_widget_get_next_sibling (handle))
    g_signal_connect (handle, "query-tooltip", G_CALLBACK (on_handle_query_tooltip), self);
  g_signal_connect_object (style, "notify::dark", G_CALLBACK (repaint), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (style, "notify::high-contrast", G_CALLBACK (repaint), self, G_CONNECT_SWAPPED);
}

GsStreetCanvas *
gs_street_canvas_new (GsDocument *document, GtkWidget *card)
{
  GsStreetCanvas *self = g_object_new (GS_TYPE_STREET_CANVAS, "hexpand", TRUE, "vexpand", TRUE, NULL);

  self->document = g_object_ref (document);
  self->card = card;
  gtk_widget_hide (card);
  gtk_widget_set_cursor_from_name (card, "default");
  gtk_widget_set_parent (card, GTK_WIDGET (self));
  g_signal_connect_swapped (document, "changed", G_CALLBACK (on_project_changed), self);
  g_signal_connect_swapped (document, "result-changed", G_CALLBACK (lay_out_again), self);
  g_signal_connect_swapped (document, "highlight-changed", G_CALLBACK (repaint), self);
  on_project_changed (self);
  return self;
}

GsDocument *
gs_street_canvas_get_document (GsStreetCanvas *self)
{
  return self->document;
}

void
gs_street_canvas_set_figure (GsStreetCanvas *self, GsFigure figure)
{
  self->figure = figure;
  lay_out_again (self);
}

void
gs_street_canvas_set_preview (GsStreetCanvas *self, GsProject *preview)
{
  lay_out_again (self);
  gs_project_free (self->preview);
  self->preview = preview;
}
