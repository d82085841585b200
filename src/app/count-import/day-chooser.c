/* The choice of a site and a date, where a count has several. */
#include "app/count-import/day-chooser.h"

#include <glib/gi18n.h>

#define MOST_WITHOUT_SEARCH 12
#define MAX_NAME_CHARACTERS 60

struct _GsDayChooser
{
  GtkBox parent_instance;
  const GsCountFile *file;
  GtkDropDown *site;
  GtkDropDown *date;
  GArray *first_days; /* of guint, one for each site */
  GArray *days;       /* of guint, those of the chosen site */
  gboolean is_filling;
};

G_DEFINE_FINAL_TYPE (GsDayChooser, gs_day_chooser, GTK_TYPE_BOX)

static void
add_item (GtkStringList *items, const char *text)
{
  glong length = g_utf8_strlen (text, -1);
  g_autofree char *start = g_utf8_substring (text, 0, MIN (length, MAX_NAME_CHARACTERS));

  gtk_string_list_take (items, g_strconcat (length > 0 ? start : _ ("Not named"),
                                            length > MAX_NAME_CHARACTERS ? "…" : "", NULL));
}

static void
set_items (GsDayChooser *self, GtkDropDown *choice, GtkStringList *items, guint selected)
{
  guint n_items = g_list_model_get_n_items (G_LIST_MODEL (items));

  self->is_filling = TRUE;
  gtk_drop_down_set_model (choice, G_LIST_MODEL (items));
  gtk_drop_down_set_selected (choice, selected);
  gtk_drop_down_set_enable_search (choice, n_items > MOST_WITHOUT_SEARCH);
  gtk_widget_set_sensitive (GTK_WIDGET (choice), n_items > 1);
  self->is_filling = FALSE;
}

guint
gs_day_chooser_get_day (GsDayChooser *self)
{
  return g_array_index (self->days, guint,
                        MIN (gtk_drop_down_get_selected (self->date), self->days->len - 1));
}

/* Keeps the date where the new site has it too. */
static void
list_dates (GsDayChooser *self)
{
  guint first_day = g_array_index (self->first_days, guint,
                                   MIN (gtk_drop_down_get_selected (self->site), self->first_days->len - 1));
  g_autofree char *old_date =
      gs_count_file_date (self->file, self->days->len > 0 ? gs_day_chooser_get_day (self) : 0);
  g_autoptr (GtkStringList) dates = gtk_string_list_new (NULL);
  guint selected = 0;

  g_array_set_size (self->days, 0);
  for (guint day = first_day; day < gs_count_file_n_days (self->file); day++)
    {
      if (!g_str_equal (gs_count_file_site (self->file, day), gs_count_file_site (self->file, first_day)))
        continue;

      g_autofree char *date = gs_count_file_date (self->file, day);

      if (g_str_equal (date, old_date))
        selected = self->days->len;
      g_array_append_val (self->days, day);
      add_item (dates, date);
    }
  set_items (self, self->date, dates, selected);
}

static void
on_selected (GsDayChooser *self, GParamSpec *property, GtkDropDown *choice)
{
  if (self->is_filling)
    return;
  if (choice == self->site)
    list_dates (self);
  g_signal_emit_by_name (self, "changed");
}

void
gs_day_chooser_show (GsDayChooser *self, const GsCountFile *file)
{
  g_autoptr (GHashTable) seen = g_hash_table_new (g_str_hash, g_str_equal);
  g_autoptr (GtkStringList) sites = gtk_string_list_new (NULL);

  self->file = file;
  for (guint day = 0; day < gs_count_file_n_days (file); day++)
    if (g_hash_table_add (seen, (gpointer) gs_count_file_site (file, day)))
      {
        g_array_append_val (self->first_days, day);
        add_item (sites, gs_count_file_site (file, day));
      }
  set_items (self, self->site, sites, 0);
  list_dates (self);
  gtk_widget_set_visible (GTK_WIDGET (self), gs_count_file_n_days (file) > 1);
}

static void
finalize (GObject *object)
{
  g_array_unref (GS_DAY_CHOOSER (object)->first_days);
  g_array_unref (GS_DAY_CHOOSER (object)->days);
  G_OBJECT_CLASS (gs_day_chooser_parent_class)->finalize (object);
}

static void
gs_day_chooser_class_init (GsDayChooserClass *class)
{
  G_OBJECT_CLASS (class)->finalize = finalize;
  g_signal_new ("changed", GS_TYPE_DAY_CHOOSER, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static GtkDropDown *
add_choice (GsDayChooser *self, const char *name)
{
  GtkWidget *choice =
      gtk_drop_down_new (NULL, gtk_property_expression_new (GTK_TYPE_STRING_OBJECT, NULL, "string"));

  gtk_accessible_update_property (GTK_ACCESSIBLE (choice), GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
  gtk_box_append (GTK_BOX (self), g_object_new (GTK_TYPE_LABEL, "label", name, "margin-start", 12, NULL));
  gtk_box_append (GTK_BOX (self), choice);
  g_signal_connect_swapped (choice, "notify::selected", G_CALLBACK (on_selected), self);
  return GTK_DROP_DOWN (choice);
}

static void
gs_day_chooser_init (GsDayChooser *self)
{
  self->first_days = g_array_new (FALSE, FALSE, sizeof (guint));
  self->days = g_array_new (FALSE, FALSE, sizeof (guint));
  gtk_box_set_spacing (GTK_BOX (self), 6);
  self->site = add_choice (self, _ ("Site"));
  self->date = add_choice (self, _ ("Date"));
}
