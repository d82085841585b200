/* A table as a section of a page. */
#include "app/pages/table-view.h"

#include "app/pages/page.h"
#include "app/pages/table-grid.h"
#include "app/pages/widgets.h"

#include <adwaita.h>
#include <glib/gi18n.h>

struct _GsTableView
{
  GtkBox parent_instance;

  GtkLabel *title;
  AdwBin *suffix;
  GtkWidget *copy_button;
  GsTableGrid *grid;
  GtkLabel *notes;
  GsTable *table;
};

G_DEFINE_FINAL_TYPE (GsTableView, gs_table_view, GTK_TYPE_BOX)

enum
{
  PROP_TITLE = 1,
  PROP_HEADER_SUFFIX,
};

void
gs_table_view_show (GsTableView *self, GsDocument *document, GsTable *table, const GsPlan *plan)
{
  g_autoptr (GString) notes = g_string_new (NULL);

  g_clear_pointer (&self->table, gs_table_free);
  self->table = table;
  gs_table_grid_show (self->grid, document, table, plan);
  for (guint i = 0; i < table->notes->len; i++)
    g_string_append_printf (notes, "%s%s", i > 0 ? "  " : "", (const char *) table->notes->pdata[i]);
  gtk_label_set_text (self->notes, notes->str);
  gtk_widget_set_visible (GTK_WIDGET (self->notes), notes->len > 0);
}

const GsTable *
gs_table_view_get_table (GsTableView *self)
{
  return self->table;
}

static void
copy (GtkWidget *widget, const char *action, GVariant *parameter)
{
  GsTableView *self = GS_TABLE_VIEW (widget);

  if (self->table == NULL)
    return;

  g_autofree char *text = gs_table_to_text (self->table);

  gs_widget_copy_table (widget, text);
}

static void
on_row_activated (GsTableView *self, guint row)
{
  g_signal_emit_by_name (self, "row-activated", row);
}

static void
set_title (GsTableView *self, const char *title)
{
  /* Translators: the title of a table, such as "Capacity". */
  g_autofree char *name = g_strdup_printf (_ ("Copy Table: %s"), title);

  gtk_label_set_text (self->title, title);
  gs_widget_set_accessible_name (GTK_WIDGET (self->grid), title);
  gs_widget_set_accessible_name (self->copy_button, name);
}

static void
gs_table_view_set_property (GObject *object, guint id, const GValue *value, GParamSpec *spec)
{
  if (id == PROP_TITLE)
    set_title (GS_TABLE_VIEW (object), g_value_get_string (value));
  else
    adw_bin_set_child (GS_TABLE_VIEW (object)->suffix, g_value_get_object (value));
}

static void
gs_table_view_finalize (GObject *object)
{
  g_clear_pointer (&GS_TABLE_VIEW (object)->table, gs_table_free);
  G_OBJECT_CLASS (gs_table_view_parent_class)->finalize (object);
}

static void
gs_table_view_class_init (GsTableViewClass *klass)
{
  GObjectClass *object_class = G_OBJECT_CLASS (klass);
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);
  const GParamFlags flags = G_PARAM_WRITABLE | G_PARAM_STATIC_STRINGS;

  object_class->set_property = gs_table_view_set_property;
  object_class->finalize = gs_table_view_finalize;
  g_object_class_install_property (object_class, PROP_TITLE,
                                   g_param_spec_string ("title", NULL, NULL, "", flags));
  g_object_class_install_property (object_class, PROP_HEADER_SUFFIX,
                                   g_param_spec_object ("header-suffix", NULL, NULL, GTK_TYPE_WIDGET, flags));
  g_signal_new ("row-activated", GS_TYPE_TABLE_VIEW, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 1,
                G_TYPE_UINT);
  gtk_widget_class_install_action (widget_class, "table.copy", NULL, copy);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_c, GDK_CONTROL_MASK, "table.copy", NULL);

  g_type_ensure (GS_TYPE_TABLE_GRID);
  gtk_widget_class_set_template_from_resource (widget_class, GS_PAGES_RESOURCE ("table-view.ui"));
  gtk_widget_class_bind_template_child (widget_class, GsTableView, title);
  gtk_widget_class_bind_template_child (widget_class, GsTableView, suffix);
  gtk_widget_class_bind_template_child (widget_class, GsTableView, copy_button);
  gtk_widget_class_bind_template_child (widget_class, GsTableView, grid);
  gtk_widget_class_bind_template_child (widget_class, GsTableView, notes);
  gtk_widget_class_bind_template_callback (widget_class, on_row_activated);
}

static void
gs_table_view_init (GsTableView *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  gs_widget_leave_wheel_to_page (GTK_WIDGET (self->grid));
}
