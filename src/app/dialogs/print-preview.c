/* The print preview. */
#include "app/dialogs/print-preview.h"

#include <glib/gi18n.h>

#define POINTS_PER_INCH 72.0
#define PIXELS_PER_INCH 96.0

struct _GsPrintPreview
{
  AdwWindow parent_instance;

  AdwWindowTitle *title;
  GtkScrolledWindow *scroller;
  GtkDrawingArea *paper;
  GtkPrintOperationPreview *preview;
  GtkPrintContext *context;
  cairo_surface_t *recording; /* of the page on show */
  int page;
  int n_pages;
};

G_DEFINE_FINAL_TYPE (GsPrintPreview, gs_print_preview, ADW_TYPE_WINDOW)

static void
start_recording (GsPrintPreview *self)
{
  g_clear_pointer (&self->recording, cairo_surface_destroy);
  self->recording = cairo_recording_surface_create (CAIRO_CONTENT_COLOR_ALPHA, NULL);

  cairo_t *cr = cairo_create (self->recording);

  gtk_print_context_set_cairo_context (self->context, cr, POINTS_PER_INCH, POINTS_PER_INCH);
  cairo_destroy (cr);
}

static void
show_page (GsPrintPreview *self, int page)
{
  GtkPageSetup *setup = NULL;
  g_autofree char *place = g_strdup_printf (_ ("Page %d of %d"), page + 1, self->n_pages);

  self->page = page;
  start_recording (self);
  gtk_print_operation_preview_render_page (self->preview, page);
  setup = gtk_print_context_get_page_setup (self->context);
  gtk_drawing_area_set_content_width (
      self->paper, (int) (gtk_page_setup_get_paper_width (setup, GTK_UNIT_INCH) * PIXELS_PER_INCH));
  gtk_drawing_area_set_content_height (
      self->paper, (int) (gtk_page_setup_get_paper_height (setup, GTK_UNIT_INCH) * PIXELS_PER_INCH));
  gtk_widget_queue_draw (GTK_WIDGET (self->paper));
  gtk_adjustment_set_value (gtk_scrolled_window_get_vadjustment (self->scroller), 0);
  adw_window_title_set_subtitle (self->title, place);
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "preview.previous", page > 0);
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "preview.next", page + 1 < self->n_pages);
}

static void
draw_paper (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer user_data)
{
  GsPrintPreview *self = user_data;

  cairo_scale (cr, PIXELS_PER_INCH / POINTS_PER_INCH, PIXELS_PER_INCH / POINTS_PER_INCH);
  cairo_set_source_surface (cr, self->recording, 0, 0);
  cairo_paint (cr);
}

static void
on_ready (GsPrintPreview *self)
{
  g_object_get (self->preview, "n-pages", &self->n_pages, NULL);
  show_page (self, 0);
  gtk_window_present (GTK_WINDOW (self));
}

static void
turn_page (GtkWidget *widget, const char *action, GVariant *parameter)
{
  GsPrintPreview *self = GS_PRINT_PREVIEW (widget);

  show_page (self, self->page + (g_str_equal (action, "preview.next") ? 1 : -1));
}

static void
print (GtkWidget *widget, const char *action, GVariant *parameter)
{
  gtk_widget_activate_action (GTK_WIDGET (gtk_window_get_transient_for (GTK_WINDOW (widget))), "win.print",
                              NULL);
  gtk_window_close (GTK_WINDOW (widget));
}

static void
gs_print_preview_dispose (GObject *object)
{
  GsPrintPreview *self = GS_PRINT_PREVIEW (object);

  if (self->preview != NULL)
    gtk_print_operation_preview_end_preview (self->preview);
  g_clear_object (&self->preview);
  g_clear_object (&self->context);
  g_clear_pointer (&self->recording, cairo_surface_destroy);
  G_OBJECT_CLASS (gs_print_preview_parent_class)->dispose (object);
}

static void
gs_print_preview_class_init (GsPrintPreviewClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = gs_print_preview_dispose;
  gtk_widget_class_install_action (widget_class, "preview.previous", NULL, turn_page);
  gtk_widget_class_install_action (widget_class, "preview.next", NULL, turn_page);
  gtk_widget_class_install_action (widget_class, "preview.print", NULL, print);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/greensplit/Greensplit/window/print-preview.ui");
  gtk_widget_class_bind_template_child (widget_class, GsPrintPreview, title);
  gtk_widget_class_bind_template_child (widget_class, GsPrintPreview, scroller);
  gtk_widget_class_bind_template_child (widget_class, GsPrintPreview, paper);
}

static void
gs_print_preview_init (GsPrintPreview *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_drawing_area_set_draw_func (self->paper, draw_paper, self, NULL);
}

void
gs_print_preview_present (GtkWindow *parent, GtkPrintOperation *operation, GtkPrintContext *context)
{
  GsPrintPreview *self = g_object_new (GS_TYPE_PRINT_PREVIEW, "transient-for", parent, NULL);

  self->preview = GTK_PRINT_OPERATION_PREVIEW (g_object_ref (operation));
  self->context = g_object_ref (context);

  /* The operation wants somewhere to draw before it is ready. */
  start_recording (self);
  g_signal_connect_object (operation, "ready", G_CALLBACK (on_ready), self, G_CONNECT_SWAPPED);
}
