/* The drawing, the existing timing and the notes of a signal that is about to be imported. */
#include "app/utdf-import/signal-preview.h"

#include "draw/intersection/drawing.h"

#include <glib/gi18n.h>

struct _GsSignalPreview
{
  AdwBin parent_instance;
  GtkStack *stack;
  AdwStatusPage *message;
  GtkLabel *title;
  GtkLabel *timing;
  GtkDrawingArea *drawing;
  GtkWidget *notes_area;
  GtkScrolledWindow *notes_scroller;
  GtkBox *notes;
  GsProject *project;
};

G_DEFINE_FINAL_TYPE (GsSignalPreview, gs_signal_preview, ADW_TYPE_BIN)

static void
draw (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data)
{
  GsSignalPreview *self = data;
  AdwStyleManager *style = adw_style_manager_get_default ();
  GsTheme theme =
      gs_theme_screen (adw_style_manager_get_dark (style), adw_style_manager_get_high_contrast (style));
  PangoContext *context = gtk_widget_get_pango_context (GTK_WIDGET (area));
  GsDrawingOptions options = { .project = self->project,
                               .font_family = pango_font_description_get_family (
                                   pango_context_get_font_description (context)) };

  if (self->project != NULL)
    gs_draw_intersection (cr, &options, &theme, (cairo_rectangle_t){ 0, 0, width, height });
}

static char *
describe_timing (const GsPlan *plan)
{
  if (plan->n_phases == 0)
    return g_strdup (_ ("No existing timing"));
  return g_strdup_printf (ngettext ("Existing timing: %g s cycle, %u phase",
                                    "Existing timing: %g s cycle, %u phases", plan->n_phases),
                          plan->cycle_s, plan->n_phases);
}

static void
show_notes (GsSignalPreview *self, const GPtrArray *notes)
{
  while (gtk_widget_get_first_child (GTK_WIDGET (self->notes)) != NULL)
    gtk_box_remove (self->notes, gtk_widget_get_first_child (GTK_WIDGET (self->notes)));
  for (guint i = 0; i < notes->len; i++)
    {
      GtkWidget *row = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 6);

      gtk_box_append (GTK_BOX (row),
                      g_object_new (GTK_TYPE_LABEL, "label", "•", "yalign", 0.0, "accessible-role",
                                    GTK_ACCESSIBLE_ROLE_PRESENTATION, NULL));
      gtk_box_append (GTK_BOX (row),
                      g_object_new (GTK_TYPE_LABEL, "label", notes->pdata[i], "xalign", 0.0, "wrap", TRUE,
                                    "wrap-mode", PANGO_WRAP_WORD_CHAR, "hexpand", TRUE, NULL));
      gtk_box_append (self->notes, row);
    }
  gtk_widget_set_visible (self->notes_area, notes->len > 0);
  gtk_adjustment_set_value (gtk_scrolled_window_get_vadjustment (self->notes_scroller), 0);
}

void
gs_signal_preview_show_project (GsSignalPreview *self, GsProject *project)
{
  g_autofree char *title = gs_intersection_title (&project->intersection);
  g_autofree char *timing = describe_timing (&gs_project_scenario (project, 0)->existing);

  g_clear_pointer (&self->project, gs_project_free);
  self->project = project;
  gtk_label_set_text (self->title, title);
  gtk_label_set_text (self->timing, timing);
  show_notes (self, project->import_notes);
  gtk_widget_queue_draw (GTK_WIDGET (self->drawing));
  gtk_stack_set_visible_child_name (self->stack, "signal");
}

void
gs_signal_preview_show_message (GsSignalPreview *self, const char *icon_name, const char *title,
                                const char *description)
{
  g_autofree char *markup = g_markup_escape_text (description, -1);

  adw_status_page_set_icon_name (self->message, icon_name);
  adw_status_page_set_title (self->message, title);
  adw_status_page_set_description (self->message, markup);
  gtk_stack_set_visible_child_name (self->stack, "message");
}

static void
gs_signal_preview_finalize (GObject *object)
{
  g_clear_pointer (&GS_SIGNAL_PREVIEW (object)->project, gs_project_free);
  G_OBJECT_CLASS (gs_signal_preview_parent_class)->finalize (object);
}

static void
gs_signal_preview_class_init (GsSignalPreviewClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  G_OBJECT_CLASS (class)->finalize = gs_signal_preview_finalize;
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/greensplit/Greensplit/utdf-import/signal-preview.ui");
  gtk_widget_class_bind_template_child (widget_class, GsSignalPreview, stack);
  gtk_widget_class_bind_template_child (widget_class, GsSignalPreview, message);
  gtk_widget_class_bind_template_child (widget_class, GsSignalPreview, title);
  gtk_widget_class_bind_template_child (widget_class, GsSignalPreview, timing);
  gtk_widget_class_bind_template_child (widget_class, GsSignalPreview, drawing);
  gtk_widget_class_bind_template_child (widget_class, GsSignalPreview, notes_area);
  gtk_widget_class_bind_template_child (widget_class, GsSignalPreview, notes_scroller);
  gtk_widget_class_bind_template_child (widget_class, GsSignalPreview, notes);
}

static void
gs_signal_preview_init (GsSignalPreview *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_drawing_area_set_draw_func (self->drawing, draw, self, NULL);
  g_signal_connect_object (adw_style_manager_get_default (), "notify", G_CALLBACK (gtk_widget_queue_draw),
                           self->drawing, G_CONNECT_SWAPPED);
}
