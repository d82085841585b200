/* The volume grid on screen. */
#include "app/pages/volume-grid.h"

#include "app/pages/widgets.h"

struct _GsVolumeGrid
{
  GtkWidget parent_instance;

  GsDocument *document;
  GPtrArray *problems;
  GsVolumeCanvas canvas;
  GsVolumeCell cursor;
  GsVolumeCell far_corner;
  GsVolumeCell to_reveal;
  gboolean must_reveal;
  GtkWidget *entry;
  GtkAdjustment *adjustments[2]; /* by GtkOrientation */
};

G_DEFINE_FINAL_TYPE_WITH_CODE (GsVolumeGrid, gs_volume_grid, GTK_TYPE_WIDGET,
                               G_IMPLEMENT_INTERFACE (GTK_TYPE_SCROLLABLE, NULL))

enum
{
  PROP_HADJUSTMENT = 1,
  PROP_VADJUSTMENT,
  PROP_HSCROLL_POLICY,
  PROP_VSCROLL_POLICY,
};

static guint
count_scenarios (GsVolumeGrid *self)
{
  return gs_document_get_project (self->document)->scenarios->len;
}

GtkEntry *
gs_volume_grid_get_entry (GsVolumeGrid *self)
{
  return GTK_ENTRY (self->entry);
}

void
gs_volume_grid_show (GsVolumeGrid *self, GsDocument *document, GsVolumeCell cursor, GsVolumeCell far_corner,
                     GPtrArray *problems)
{
  if (g_set_object (&self->document, document))
    g_signal_connect_object (document, "highlight-changed", G_CALLBACK (gtk_widget_queue_draw), self,
                             G_CONNECT_SWAPPED);
  g_ptr_array_ref (problems);
  g_clear_pointer (&self->problems, g_ptr_array_unref);
  self->problems = problems;
  self->cursor = cursor;
  self->far_corner = far_corner;
  gtk_widget_queue_allocate (GTK_WIDGET (self));
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

void
gs_volume_grid_reveal (GsVolumeGrid *self, GsVolumeCell cell)
{
  self->to_reveal = cell;
  self->must_reveal = TRUE;
  gtk_widget_queue_allocate (GTK_WIDGET (self));
}

GsVolumeCell
gs_volume_grid_cell_at (GsVolumeGrid *self, double x, double y)
{
  return gs_volume_canvas_cell_at (&self->canvas, x, y, count_scenarios (self));
}

/* Keeps `begin` to `end` in view, both measured from the start of the view, and returns the new position. */
static double
scroll (GtkAdjustment *adjustment, double size, double page, double step, double begin, double end)
{
  double value = gtk_adjustment_get_value (adjustment) + (begin < 0 ? begin : fmax (0, end - page));

  gtk_adjustment_configure (adjustment, value, 0, fmax (size, page), step, page * 0.9, page);
  return round (gtk_adjustment_get_value (adjustment));
}

static void
gs_volume_grid_size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  GsVolumeGrid *self = GS_VOLUME_GRID (widget);
  GsVolumeCanvas *canvas = &self->canvas;
  GdkRectangle wanted = { 0 };

  if (self->document == NULL)
    return;
  gs_volume_canvas_fit (canvas, width, gs_document_get_project (self->document));
  canvas->scroll_x = gtk_adjustment_get_value (self->adjustments[GTK_ORIENTATION_HORIZONTAL]);
  canvas->scroll_y = gtk_adjustment_get_value (self->adjustments[GTK_ORIENTATION_VERTICAL]);
  if (self->must_reveal)
    {
      /* With the line above it, which may be its section's heading. */
      wanted = gs_volume_canvas_cell_area (canvas, self->to_reveal);
      wanted = (GdkRectangle){ wanted.x - canvas->names_width, wanted.y - 2 * wanted.height, wanted.width,
                               2 * wanted.height };
    }
  self->must_reveal = FALSE;
  canvas->scroll_x = scroll (
      self->adjustments[GTK_ORIENTATION_HORIZONTAL], (double) count_scenarios (self) * canvas->column_width,
      MAX (1, width - canvas->names_width), canvas->column_width, wanted.x, wanted.x + wanted.width);
  canvas->scroll_y =
      scroll (self->adjustments[GTK_ORIENTATION_VERTICAL], gs_volume_canvas_height (canvas),
              MAX (1, height - canvas->line_height), canvas->line_height, wanted.y, wanted.y + wanted.height);

  GdkRectangle place = gs_volume_canvas_cell_area (canvas, self->cursor);
  int least_height = 0;

  gtk_widget_measure (self->entry, GTK_ORIENTATION_VERTICAL, -1, &least_height, NULL, NULL, NULL);
  place.height = MAX (place.height, least_height);
  gtk_widget_size_allocate (self->entry, &place, -1);
}

static void
gs_volume_grid_snapshot (GtkWidget *widget, GtkSnapshot *snapshot)
{
  GsVolumeGrid *self = GS_VOLUME_GRID (widget);

  if (self->document == NULL)
    return;

  const GsVolumeMarks marks = { gs_volume_range_between (self->cursor, self->far_corner), self->cursor,
                                gs_document_get_highlight (self->document).movements, self->problems };
  graphene_rect_t cells = gs_volume_canvas_cells_area (&self->canvas);

  gs_volume_canvas_paint (&self->canvas, snapshot, gs_document_get_project (self->document), &marks);
  gtk_snapshot_push_clip (snapshot, &cells);
  gtk_widget_snapshot_child (widget, self->entry, snapshot);
  gtk_snapshot_pop (snapshot);
}

static void
gs_volume_grid_map (GtkWidget *widget)
{
  GTK_WIDGET_CLASS (gs_volume_grid_parent_class)->map (widget);
  gs_volume_canvas_init (&GS_VOLUME_GRID (widget)->canvas, widget);
}

static void
gs_volume_grid_system_setting_changed (GtkWidget *widget, GtkSystemSetting setting)
{
  GTK_WIDGET_CLASS (gs_volume_grid_parent_class)->system_setting_changed (widget, setting);
  gs_volume_canvas_init (&GS_VOLUME_GRID (widget)->canvas, widget);
}

static void
on_scrolled (GtkWidget *widget)
{
  gtk_widget_queue_allocate (widget);
  gtk_widget_queue_draw (widget);
}

static void
gs_volume_grid_set_property (GObject *object, guint id, const GValue *value, GParamSpec *spec)
{
  if (id != PROP_HADJUSTMENT && id != PROP_VADJUSTMENT)
    return;

  GtkAdjustment **adjustment = &GS_VOLUME_GRID (object)->adjustments[id - PROP_HADJUSTMENT];

  if (*adjustment != NULL)
    g_signal_handlers_disconnect_by_data (*adjustment, object);
  g_set_object (adjustment, g_value_get_object (value));
  if (*adjustment != NULL)
    g_signal_connect_object (*adjustment, "value-changed", G_CALLBACK (on_scrolled), object,
                             G_CONNECT_SWAPPED);
}

static void
gs_volume_grid_get_property (GObject *object, guint id, GValue *value, GParamSpec *spec)
{
  if (id == PROP_HADJUSTMENT || id == PROP_VADJUSTMENT)
    g_value_set_object (value, GS_VOLUME_GRID (object)->adjustments[id - PROP_HADJUSTMENT]);
  else
    g_value_set_enum (value, GTK_SCROLL_MINIMUM);
}

static void
gs_volume_grid_dispose (GObject *object)
{
  GsVolumeGrid *self = GS_VOLUME_GRID (object);

  g_clear_pointer (&self->entry, gtk_widget_unparent);
  g_clear_object (&self->adjustments[GTK_ORIENTATION_HORIZONTAL]);
  g_clear_object (&self->adjustments[GTK_ORIENTATION_VERTICAL]);
  g_clear_object (&self->document);
  g_clear_pointer (&self->problems, g_ptr_array_unref);
  gs_volume_canvas_clear (&self->canvas);
  G_OBJECT_CLASS (gs_volume_grid_parent_class)->dispose (object);
}

static void
gs_volume_grid_class_init (GsVolumeGridClass *klass)
{
  GObjectClass *object_class = G_OBJECT_CLASS (klass);
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  object_class->set_property = gs_volume_grid_set_property;
  object_class->get_property = gs_volume_grid_get_property;
  object_class->dispose = gs_volume_grid_dispose;
  widget_class->size_allocate = gs_volume_grid_size_allocate;
  widget_class->snapshot = gs_volume_grid_snapshot;
  widget_class->map = gs_volume_grid_map;
  widget_class->system_setting_changed = gs_volume_grid_system_setting_changed;
  g_object_class_override_property (object_class, PROP_HADJUSTMENT, "hadjustment");
  g_object_class_override_property (object_class, PROP_VADJUSTMENT, "vadjustment");
  g_object_class_override_property (object_class, PROP_HSCROLL_POLICY, "hscroll-policy");
  g_object_class_override_property (object_class, PROP_VSCROLL_POLICY, "vscroll-policy");
  gtk_widget_class_set_css_name (widget_class, "volumegrid");
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_GROUP);
}

static void
gs_volume_grid_init (GsVolumeGrid *self)
{
  self->entry = g_object_new (GTK_TYPE_ENTRY, "xalign", 1.0, "width-chars", 2, "max-length", 32,
                              "input-purpose", GTK_INPUT_PURPOSE_NUMBER, "can-target", FALSE, NULL);
  gtk_widget_set_parent (self->entry, GTK_WIDGET (self));
  gs_widget_follow_style (GTK_WIDGET (self));
}
