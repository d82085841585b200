/* The frame of every page. */
#include "app/pages/page.h"

struct _GsPage
{
  GtkWidget parent_instance;

  GsDocument *document;
  const GsPageKind *kind;
  GtkWidget *content;
  guint refresh_source;
};

G_DEFINE_FINAL_TYPE (GsPage, gs_page, GTK_TYPE_WIDGET)

static gboolean
refresh_now (gpointer data)
{
  GsPage *self = data;

  self->refresh_source = 0;
  self->kind->refresh (self->content);
  return G_SOURCE_REMOVE;
}

static void
queue_refresh (GsPage *self)
{
  /* This priority is ahead of GDK's redraw, so no frame shows what is out of date. */
  if (self->refresh_source == 0 && gtk_widget_get_mapped (GTK_WIDGET (self)))
    self->refresh_source = g_idle_add_full (G_PRIORITY_DEFAULT, refresh_now, self, NULL);
}

static void
gs_page_map (GtkWidget *widget)
{
  GsPage *self = GS_PAGE (widget);

  if (self->content == NULL)
    {
      self->content = self->kind->build (self->document);
      gtk_widget_set_parent (self->content, widget);
    }
  GTK_WIDGET_CLASS (gs_page_parent_class)->map (widget);
  self->kind->refresh (self->content);
}

static void
gs_page_unmap (GtkWidget *widget)
{
  GTK_WIDGET_CLASS (gs_page_parent_class)->unmap (widget);
  g_clear_handle_id (&GS_PAGE (widget)->refresh_source, g_source_remove);
}

static void
gs_page_dispose (GObject *object)
{
  g_clear_pointer (&GS_PAGE (object)->content, gtk_widget_unparent);
  G_OBJECT_CLASS (gs_page_parent_class)->dispose (object);
}

static void
gs_page_finalize (GObject *object)
{
  g_object_unref (GS_PAGE (object)->document);
  G_OBJECT_CLASS (gs_page_parent_class)->finalize (object);
}

static void
gs_page_class_init (GsPageClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);
  g_autoptr (GtkCssProvider) style = gtk_css_provider_new ();

  G_OBJECT_CLASS (klass)->dispose = gs_page_dispose;
  G_OBJECT_CLASS (klass)->finalize = gs_page_finalize;
  widget_class->map = gs_page_map;
  widget_class->unmap = gs_page_unmap;
  gtk_widget_class_set_layout_manager_type (widget_class, GTK_TYPE_BIN_LAYOUT);
  gtk_widget_class_set_css_name (widget_class, "page");
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_GROUP);

  gtk_css_provider_load_from_resource (style, GS_PAGES_RESOURCE ("pages.css"));
  gtk_style_context_add_provider_for_display (gdk_display_get_default (), GTK_STYLE_PROVIDER (style),
                                              GTK_STYLE_PROVIDER_PRIORITY_APPLICATION);
}

static void
gs_page_init (GsPage *self)
{
  gtk_widget_set_hexpand (GTK_WIDGET (self), TRUE);
  gtk_widget_set_vexpand (GTK_WIDGET (self), TRUE);
}

GtkWidget *
gs_page_new (GsDocument *document, const GsPageKind *kind)
{
  static const char *const signal_names[] = { "changed", "result-changed", "insight-changed" };
  GsPage *self = g_object_new (GS_TYPE_PAGE, NULL);

  self->document = g_object_ref (document);
  self->kind = kind;
  for (gsize i = 0; i < G_N_ELEMENTS (signal_names); i++)
    g_signal_connect_object (document, signal_names[i], G_CALLBACK (queue_refresh), self, G_CONNECT_SWAPPED);
  return GTK_WIDGET (self);
}
