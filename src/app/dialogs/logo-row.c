/* The row for an agency's logo. */
#include "app/dialogs/logo-row.h"

#include "app/dialogs/prompts.h"

#include <glib/gi18n.h>

/* Sharp at the size that the sheet prints it, and small enough to go in every project file. */
#define MAX_WIDTH_PX 480
#define MAX_HEIGHT_PX 240

struct _GsLogoRow
{
  AdwActionRow parent_instance;

  GtkImage *image;
  GtkWidget *remove_button;
  GBytes *png;
};

G_DEFINE_FINAL_TYPE (GsLogoRow, gs_logo_row, ADW_TYPE_ACTION_ROW)

void
gs_logo_row_set_png (GsLogoRow *self, GBytes *png)
{
  g_autoptr (GdkTexture) texture = png != NULL ? gdk_texture_new_from_bytes (png, NULL) : NULL;

  g_clear_pointer (&self->png, g_bytes_unref);
  self->png = png != NULL ? g_bytes_ref (png) : NULL;
  gtk_image_set_from_paintable (self->image, GDK_PAINTABLE (texture));
  gtk_widget_set_visible (self->remove_button, png != NULL);
}

GBytes *
gs_logo_row_get_png (GsLogoRow *self)
{
  return self->png;
}

static GBytes *
read_as_png (const char *path, GError **error)
{
  int width = 0;
  int height = 0;
  GdkPixbufFormat *format = gdk_pixbuf_get_file_info (path, &width, &height);
  gboolean is_small = format != NULL && !gdk_pixbuf_format_is_scalable (format) && width <= MAX_WIDTH_PX
                      && height <= MAX_HEIGHT_PX;
  g_autoptr (GdkPixbuf) picture =
      is_small ? gdk_pixbuf_new_from_file (path, error)
               : gdk_pixbuf_new_from_file_at_size (path, MAX_WIDTH_PX, MAX_HEIGHT_PX, error);
  char *png = NULL;
  gsize length = 0;

  if (picture == NULL || !gdk_pixbuf_save_to_buffer (picture, &png, &length, "png", error, NULL))
    return NULL;
  return g_bytes_new_take (png, length);
}

static GtkWindow *
window_of (GsLogoRow *self)
{
  return GTK_WINDOW (gtk_widget_get_root (GTK_WIDGET (self)));
}

static void
on_picture_chosen (const char *path, gpointer user_data)
{
  if (path == NULL)
    return;

  GsLogoRow *self = user_data;
  g_autoptr (GError) error = NULL;
  g_autoptr (GBytes) png = read_as_png (path, &error);

  if (png == NULL)
    {
      gs_show_message (window_of (self), _ ("Could Not Read the Picture"), error->message);
      return;
    }
  gs_logo_row_set_png (self, png);
  g_signal_emit_by_name (self, "changed");
}

static void
on_choose_clicked (GsLogoRow *self)
{
  GsFileRequest request = { .title = _ ("Choose a Logo"),
                            .filter_name = _ ("Pictures"),
                            .suffixes = "png jpg jpeg svg gif bmp tif tiff" };

  gs_choose_file (window_of (self), &request, on_picture_chosen, self);
}

static void
on_remove_clicked (GsLogoRow *self)
{
  gs_logo_row_set_png (self, NULL);
  g_signal_emit_by_name (self, "changed");
}

static void
gs_logo_row_finalize (GObject *object)
{
  g_clear_pointer (&GS_LOGO_ROW (object)->png, g_bytes_unref);
  G_OBJECT_CLASS (gs_logo_row_parent_class)->finalize (object);
}

static void
gs_logo_row_class_init (GsLogoRowClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = gs_logo_row_finalize;
  g_signal_new ("changed", GS_TYPE_LOGO_ROW, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
  gtk_widget_class_set_template_from_resource (widget_class, "/org/greensplit/Greensplit/window/logo-row.ui");
  gtk_widget_class_bind_template_child (widget_class, GsLogoRow, image);
  gtk_widget_class_bind_template_child (widget_class, GsLogoRow, remove_button);
  gtk_widget_class_bind_template_callback (widget_class, on_choose_clicked);
  gtk_widget_class_bind_template_callback (widget_class, on_remove_clicked);
}

static void
gs_logo_row_init (GsLogoRow *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
