/* The start page. */
#include "app/window/start-page.h"

#include "app/window/recent-files.h"
#include "draw/intersection/drawing.h"
#include "formats/locations.h"
#include "formats/project/project-file.h"
#include "model/layouts.h"

#include <glib/gi18n.h>

#define LAYOUTS_PER_ROW 4
#define THUMBNAIL_HEIGHT_PX 116
#define MAX_RECENT_FILES 4

struct _GsStartPage
{
  AdwBin parent_instance;

  GtkGrid *layouts;
  GtkListBox *examples;
  GtkWidget *recent_box;
  GtkListBox *recent_files;
};

G_DEFINE_FINAL_TYPE (GsStartPage, gs_start_page, ADW_TYPE_BIN)

static void
draw_thumbnail (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer project)
{
  AdwStyleManager *style = adw_style_manager_get_default ();
  GsTheme theme =
      gs_theme_screen (adw_style_manager_get_dark (style), adw_style_manager_get_high_contrast (style));
  GsDrawingOptions options = { .project = project, .is_thumbnail = TRUE };

  gs_draw_intersection (cr, &options, &theme, (cairo_rectangle_t){ 0, 0, width, height });
}

static GtkWidget *
layout_button_new (GsLayout layout)
{
  GtkWidget *thumbnail = g_object_new (GTK_TYPE_DRAWING_AREA, "content-height", THUMBNAIL_HEIGHT_PX,
                                       "accessible-role", GTK_ACCESSIBLE_ROLE_PRESENTATION, NULL);
  GtkWidget *label = g_object_new (GTK_TYPE_LABEL, "label", gs_layout_label (layout), "wrap", TRUE, "justify",
                                   GTK_JUSTIFY_CENTER, "max-width-chars", 16, NULL);
  GtkWidget *content = gtk_box_new (GTK_ORIENTATION_VERTICAL, 6);
  GtkWidget *button =
      g_object_new (GTK_TYPE_BUTTON, "child", content, "tooltip-text", gs_layout_description (layout), NULL);

  gtk_drawing_area_set_draw_func (GTK_DRAWING_AREA (thumbnail), draw_thumbnail,
                                  gs_layout_new_project (layout, GS_UNITS_US),
                                  (GDestroyNotify) gs_project_free);
  g_signal_connect_object (adw_style_manager_get_default (), "notify", G_CALLBACK (gtk_widget_queue_draw),
                           thumbnail, G_CONNECT_SWAPPED);
  gtk_box_append (GTK_BOX (content), thumbnail);
  gtk_box_append (GTK_BOX (content), label);
  gtk_widget_set_css_classes (button, (const char *[]){ "card", "layout", NULL });
  gtk_accessible_update_property (GTK_ACCESSIBLE (button), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  gs_layout_label (layout), -1);
  gtk_actionable_set_action_target (GTK_ACTIONABLE (button), "u", layout);
  gtk_actionable_set_action_name (GTK_ACTIONABLE (button), "win.new-from-layout");
  return button;
}

static void
add_example (GsStartPage *self, const char *path)
{
  g_autoptr (GsProject) project = gs_project_load (path, GS_READ_SOLVABLE, NULL);

  if (project == NULL)
    return;

  g_autofree char *name = gs_intersection_title (&project->intersection);
  g_autofree char *title = g_markup_escape_text (name, -1);
  g_autoptr (GString) scenarios = g_string_new (NULL);

  for (guint i = 0; i < project->scenarios->len; i++)
    g_string_append_printf (scenarios, "%s%s", i > 0 ? " · " : "", gs_project_scenario (project, i)->name);

  g_autofree char *subtitle = g_markup_escape_text (scenarios->str, -1);
  GtkWidget *row = g_object_new (ADW_TYPE_ACTION_ROW, "title", title, "subtitle", subtitle, "title-lines", 1,
                                 "subtitle-lines", 1, "activatable", TRUE, NULL);

  gtk_actionable_set_action_target_value (GTK_ACTIONABLE (row), g_variant_new_bytestring (path));
  gtk_actionable_set_action_name (GTK_ACTIONABLE (row), "win.open-example");
  gtk_list_box_append (self->examples, row);
}

static void
add_examples (GsStartPage *self)
{
  g_autofree char *folder = gs_location_find (GS_LOCATION_EXAMPLES);
  g_autoptr (GDir) listing = g_dir_open (folder, 0, NULL);
  GSList *paths = NULL;
  const char *name = NULL;

  while (listing != NULL && (name = g_dir_read_name (listing)) != NULL)
    if (g_str_has_suffix (name, ".greensplit"))
      paths = g_slist_insert_sorted (paths, g_build_filename (folder, name, NULL), (GCompareFunc) g_strcmp0);
  for (GSList *item = paths; item != NULL; item = item->next)
    add_example (self, item->data);
  g_slist_free_full (paths, g_free);
}

static void
fill_recent_files (GsStartPage *self)
{
  gtk_widget_set_visible (self->recent_box, gs_recent_files_fill (self->recent_files, MAX_RECENT_FILES) > 0);
}

static gboolean
gs_start_page_grab_focus (GtkWidget *widget)
{
  return gtk_widget_grab_focus (gtk_grid_get_child_at (GS_START_PAGE (widget)->layouts, 0, 0));
}

static void
gs_start_page_class_init (GsStartPageClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  widget_class->grab_focus = gs_start_page_grab_focus;
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/greensplit/Greensplit/window/start-page.ui");
  gtk_widget_class_bind_template_child (widget_class, GsStartPage, layouts);
  gtk_widget_class_bind_template_child (widget_class, GsStartPage, examples);
  gtk_widget_class_bind_template_child (widget_class, GsStartPage, recent_box);
  gtk_widget_class_bind_template_child (widget_class, GsStartPage, recent_files);
}

static void
gs_start_page_init (GsStartPage *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  for (int layout = 0; layout < GS_N_LAYOUTS; layout++)
    gtk_grid_attach (self->layouts, layout_button_new ((GsLayout) layout), layout % LAYOUTS_PER_ROW,
                     layout / LAYOUTS_PER_ROW, 1, 1);
  add_examples (self);
  fill_recent_files (self);
  g_signal_connect_object (gtk_recent_manager_get_default (), "changed", G_CALLBACK (fill_recent_files), self,
                           G_CONNECT_SWAPPED);
}

GtkWidget *
gs_start_page_new (void)
{
  return g_object_new (GS_TYPE_START_PAGE, NULL);
}
