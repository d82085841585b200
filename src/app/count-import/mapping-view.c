/* What each table and column of a count was taken to mean, for the user to correct. */
#include "app/count-import/mapping-view.h"

#include "draw/figures.h"

#include <glib/gi18n.h>

#define MAX_ROWS 200

typedef struct
{
  GsMappingView *view;
  guint index;
  GtkWidget *warning;
  GtkDropDown *approach;
  GtkDropDown *counted;
} ColumnRow;

struct _GsMappingView
{
  AdwBin parent_instance;
  const GsCountFile *file;
  guint day;
  GsCountMapping *mapping;
  GArray *tables;  /* of GsCountTable */
  GArray *columns; /* of GsCountColumn */
  ColumnRow rows[MAX_ROWS];
  gboolean is_built;
  gboolean is_setting; /* the rows are being changed for the user */
};

G_DEFINE_FINAL_TYPE (GsMappingView, gs_mapping_view, ADW_TYPE_BIN)

static GsCountColumn *
column_at (const GsMappingView *self, guint index)
{
  return &g_array_index (self->columns, GsCountColumn, index);
}

static void
show_column (GsMappingView *self, guint index)
{
  const GsCountColumn *column = column_at (self, index);
  const ColumnRow *row = &self->rows[index];
  gboolean is_unclear =
      column->use.counted == GS_COUNTED_UNCLEAR
      || (column->use.direction == GS_NO_DIRECTION && column->use.counted != GS_COUNTED_NOTHING);

  self->is_setting = TRUE;
  gtk_drop_down_set_selected (row->approach, column->use.direction);
  gtk_drop_down_set_selected (row->counted, column->use.counted);
  gtk_widget_set_visible (row->warning, is_unclear && column->total > 0);
  self->is_setting = FALSE;
}

static void
set_column (GsMappingView *self, guint index, GsColumnUse use)
{
  column_at (self, index)->use = use;
  gs_count_mapping_set_column (self->mapping, column_at (self, index)->key, use);
  show_column (self, index);
}

/* The columns after one that had no approach get the same, until a turn comes again. */
static void
extend_approach (GsMappingView *self, guint first)
{
  GsColumnUse use = column_at (self, first)->use;
  guint seen = GS_BIT (use.counted);

  for (guint i = first + 1; i < MIN (self->columns->len, MAX_ROWS); i++)
    {
      GsColumnUse next = column_at (self, i)->use;

      if (next.direction != GS_NO_DIRECTION || next.counted >= GS_COUNTED_NOTHING
          || (seen & GS_BIT (next.counted)) != 0)
        break;
      seen |= GS_BIT (next.counted);
      set_column (self, i, (GsColumnUse){ use.direction, next.counted });
    }
}

static void
on_column_changed (ColumnRow *row)
{
  GsMappingView *self = row->view;
  GsColumnUse use = { gtk_drop_down_get_selected (row->approach), gtk_drop_down_get_selected (row->counted) };
  gboolean gains_approach =
      column_at (self, row->index)->use.direction == GS_NO_DIRECTION && use.direction != GS_NO_DIRECTION;

  if (self->is_setting)
    return;
  set_column (self, row->index, use);
  if (gains_approach)
    extend_approach (self, row->index);
  g_signal_emit_by_name (self, "changed");
}

static void
on_table_changed (GtkDropDown *choice, GParamSpec *property, GsMappingView *self)
{
  gs_count_mapping_set_table (self->mapping, g_object_get_data (G_OBJECT (choice), "key"),
                              gtk_drop_down_get_selected (choice));
  g_signal_emit_by_name (self, "changed");
}

static void
on_compass_changed (GtkDropDown *choice, GParamSpec *property, GsMappingView *self)
{
  self->mapping->compass = gtk_drop_down_get_selected (choice);
  g_array_unref (self->columns);
  self->columns = gs_count_file_list_columns (self->file, self->day, self->mapping);
  for (guint i = 0; i < MIN (self->columns->len, MAX_ROWS); i++)
    show_column (self, i);
  g_signal_emit_by_name (self, "changed");
}

static AdwPreferencesGroup *
add_group (GtkBox *box, const char *title, const char *description)
{
  GtkWidget *group =
      g_object_new (ADW_TYPE_PREFERENCES_GROUP, "title", title, "description", description, NULL);

  gtk_box_append (box, group);
  return ADW_PREFERENCES_GROUP (group);
}

static AdwActionRow *
add_row (AdwPreferencesGroup *group, const char *title, const char *subtitle)
{
  AdwActionRow *row = g_object_new (ADW_TYPE_ACTION_ROW, "title-lines", 1, NULL);

  adw_preferences_row_set_use_markup (ADW_PREFERENCES_ROW (row), FALSE);
  adw_preferences_row_set_title (ADW_PREFERENCES_ROW (row), title);
  adw_action_row_set_subtitle (row, subtitle);
  adw_preferences_group_add (group, GTK_WIDGET (row));
  return row;
}

static GtkDropDown *
add_choice (AdwActionRow *row, const char *name, const char *const *labels, guint selected)
{
  GtkWidget *choice = gtk_drop_down_new_from_strings (labels);

  gtk_drop_down_set_selected (GTK_DROP_DOWN (choice), selected);
  gtk_widget_set_valign (choice, GTK_ALIGN_CENTER);
  gtk_widget_set_size_request (choice, 160, -1);
  gtk_accessible_update_property (GTK_ACCESSIBLE (choice), GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
  adw_action_row_add_suffix (row, choice);
  return GTK_DROP_DOWN (choice);
}

static void
build_compass (GsMappingView *self, GtkBox *box)
{
  const char *const senses[] = { _ ("Not known"), _ ("The north leg"), _ ("Northbound"), NULL };
  gboolean is_needed = FALSE;

  for (guint i = 0; i < self->columns->len; i++)
    is_needed |= column_at (self, i)->has_bare_compass;
  if (!is_needed)
    return;

  AdwActionRow *row = add_row (add_group (box, _ ("Directions"), ""), _ ("“North” means"),
                               _ ("Traffic on the north leg is southbound"));

  g_signal_connect (add_choice (row, _ ("Meaning of a compass point"), senses, self->mapping->compass),
                    "notify::selected", G_CALLBACK (on_compass_changed), self);
}

static void
build_tables (GsMappingView *self, GtkBox *box)
{
  AdwPreferencesGroup *group = add_group (
      box, _ ("Tables"), _ ("Light and heavy vehicles are added up, unless a table holds all vehicles."));
  const char *const uses[] = { _ ("Not named"),      _ ("All vehicles"),
                               _ ("Light vehicles"), _ ("Heavy vehicles"),
                               _ ("Pedestrians"),    _ ("Bicycles"),
                               _ ("Leave out"),      NULL };

  for (guint i = 0; i < MIN (self->tables->len, MAX_ROWS); i++)
    {
      const GsCountTable *table = &g_array_index (self->tables, GsCountTable, i);
      g_autofree char *name = g_strdup_printf (_ ("Vehicles of %s"), table->name);
      g_autofree char *subtitle = g_strdup_printf (
          table->has_several_classes ? _ ("%s counted, with a class in each column") : _ ("%s counted"),
          gs_figure (table->total, 0).text);
      AdwActionRow *row = add_row (group, table->name, subtitle);

      if (table->has_several_classes)
        continue;

      GtkDropDown *choice = add_choice (row, name, uses, table->use);

      g_object_set_data (G_OBJECT (choice), "key", (gpointer) table->key);
      g_signal_connect (choice, "notify::selected", G_CALLBACK (on_table_changed), self);
    }
}

static void
build_columns (GsMappingView *self, GtkBox *box)
{
  AdwPreferencesGroup *group =
      add_group (box, _ ("Columns"), _ ("Pedestrians belong to the approach whose leg they cross."));
  const char *const approaches[] = { gs_direction_label (GS_EB),
                                     gs_direction_label (GS_WB),
                                     gs_direction_label (GS_NB),
                                     gs_direction_label (GS_SB),
                                     _ ("Not known"),
                                     NULL };
  const char *const counted[] = {
    _ ("Left"),        _ ("Through"),  _ ("Right"),     _ ("U-turn"),    _ ("Right on red"),
    _ ("Pedestrians"), _ ("Bicycles"), _ ("Leave out"), _ ("Not known"), NULL
  };

  for (guint i = 0; i < MIN (self->columns->len, MAX_ROWS); i++)
    {
      const GsCountColumn *column = column_at (self, i);
      g_autofree char *title =
          g_strconcat (column->place.text, *column->heading != '\0' ? " · " : "", column->heading, NULL);
      g_autofree char *subtitle = g_strdup_printf (_ ("%s counted"), gs_figure (column->total, 0).text);
      g_autofree char *approach_name = g_strdup_printf (_ ("Approach of %s"), title);
      g_autofree char *counted_name = g_strdup_printf (_ ("Turn of %s"), title);
      AdwActionRow *row = add_row (group, title, subtitle);
      ColumnRow *parts = &self->rows[i];

      *parts = (ColumnRow){ .view = self,
                            .index = i,
                            .warning = gtk_image_new_from_icon_name ("dialog-warning-symbolic") };
      gtk_widget_add_css_class (parts->warning, "warning");
      gtk_widget_set_tooltip_text (parts->warning, _ ("Say what this column counts"));
      adw_action_row_add_suffix (row, parts->warning);
      parts->approach = add_choice (row, approach_name, approaches, 0);
      parts->counted = add_choice (row, counted_name, counted, 0);
      show_column (self, i);
      g_signal_connect_swapped (parts->approach, "notify::selected", G_CALLBACK (on_column_changed), parts);
      g_signal_connect_swapped (parts->counted, "notify::selected", G_CALLBACK (on_column_changed), parts);
    }
}

/* A hundred drop-downs take a moment, so they wait until someone looks. */
static void
build (GsMappingView *self)
{
  if (self->is_built || self->file == NULL || !gtk_widget_get_mapped (GTK_WIDGET (self)))
    return;

  GtkBox *box = GTK_BOX (gtk_box_new (GTK_ORIENTATION_VERTICAL, 18));

  adw_bin_set_child (ADW_BIN (self), GTK_WIDGET (box));
  g_clear_pointer (&self->tables, g_array_unref);
  g_clear_pointer (&self->columns, g_array_unref);
  self->tables = gs_count_file_list_tables (self->file, self->day, self->mapping);
  self->columns = gs_count_file_list_columns (self->file, self->day, self->mapping);
  build_compass (self, box);
  build_tables (self, box);
  build_columns (self, box);
  self->is_built = TRUE;
}

void
gs_mapping_view_show (GsMappingView *self, const GsCountFile *file, guint day, GsCountMapping *mapping)
{
  self->file = file;
  self->day = day;
  self->mapping = mapping;
  self->is_built = FALSE;
  build (self);
}

static void
finalize (GObject *object)
{
  g_clear_pointer (&GS_MAPPING_VIEW (object)->tables, g_array_unref);
  g_clear_pointer (&GS_MAPPING_VIEW (object)->columns, g_array_unref);
  G_OBJECT_CLASS (gs_mapping_view_parent_class)->finalize (object);
}

static void
gs_mapping_view_class_init (GsMappingViewClass *class)
{
  G_OBJECT_CLASS (class)->finalize = finalize;
  g_signal_new ("changed", GS_TYPE_MAPPING_VIEW, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void
gs_mapping_view_init (GsMappingView *self)
{
  g_signal_connect_after (self, "map", G_CALLBACK (build), NULL);
}
