/* The Preferences window. Each change is stored at once. */
#include "app/dialogs/preferences.h"

#include "app/dialogs/logo-row.h"
#include "app/dialogs/prompts.h"
#include "app/number-field.h"
#include "app/settings.h"

#include <glib/gi18n.h>

static const struct
{
  const char *key;
  GsQuantity quantity;
  const char *label;
} limits[] = {
  { "min-green-left", GS_QUANTITY_MIN_GREEN, N_ ("Minimum green of a left arrow") },
  { "min-green-through", GS_QUANTITY_MIN_GREEN, N_ ("Minimum green of a through phase") },
  { "max-vc-left", GS_QUANTITY_MAX_VC, N_ ("Highest v/c of a left turn") },
  { "max-vc-through", GS_QUANTITY_MAX_VC, N_ ("Highest v/c of a through movement") },
  { "walking-speed", GS_QUANTITY_WALKING_SPEED, N_ ("Walking speed") },
};

struct _GsPreferences
{
  AdwPreferencesWindow parent_instance;

  AdwComboRow *paper_row;
  AdwComboRow *units_row;
  AdwEntryRow *agency_row;
  GsLogoRow *logo_row;
  AdwPreferencesGroup *limits_group;
  GsNumberField *fields[G_N_ELEMENTS (limits)];
  GSettings *settings;
};

G_DEFINE_FINAL_TYPE (GsPreferences, gs_preferences, ADW_TYPE_PREFERENCES_WINDOW)

static void
on_paper_selected (GsPreferences *self)
{
  g_settings_set_enum (self->settings, "paper", (int) adw_combo_row_get_selected (self->paper_row));
}

static void
on_units_selected (GsPreferences *self)
{
  GsUnits units = (GsUnits) adw_combo_row_get_selected (self->units_row);

  g_settings_set_enum (self->settings, "units", (int) units);
  for (gsize i = 0; i < G_N_ELEMENTS (limits); i++)
    gs_number_field_set_units (self->fields[i], units);
}

static void
on_limit_changed (GsPreferences *self, GsNumberField *field)
{
  for (gsize i = 0; i < G_N_ELEMENTS (limits); i++)
    if (self->fields[i] == field)
      g_settings_set_double (self->settings, limits[i].key, gs_number_field_get_value (field));
}

static void
on_logo_changed (GsPreferences *self)
{
  g_autoptr (GError) error = NULL;

  if (!gs_settings_save_logo (gs_logo_row_get_png (self->logo_row), &error))
    gs_show_message (GTK_WINDOW (self), _ ("Could Not Store the Logo"), error->message);
}

static void
add_limit_rows (GsPreferences *self)
{
  for (gsize i = 0; i < G_N_ELEMENTS (limits); i++)
    {
      GtkWidget *row =
          g_object_new (ADW_TYPE_ACTION_ROW, "title", _ (limits[i].label), "focusable", FALSE, NULL);
      GtkWidget *field = gs_number_field_new (limits[i].quantity, _ (limits[i].label));

      self->fields[i] = GS_NUMBER_FIELD (field);
      gs_number_field_set_units (self->fields[i], gs_settings_get_units (self->settings));
      gs_number_field_set_value (self->fields[i], g_settings_get_double (self->settings, limits[i].key));
      g_signal_connect_object (field, "value-changed", G_CALLBACK (on_limit_changed), self,
                               G_CONNECT_SWAPPED);
      gtk_widget_set_valign (field, GTK_ALIGN_CENTER);
      adw_action_row_add_suffix (ADW_ACTION_ROW (row), field);
      adw_preferences_group_add (self->limits_group, row);
    }
}

static gboolean
gs_preferences_close_request (GtkWindow *window)
{
  GsPreferences *self = GS_PREFERENCES (window);

  for (gsize i = 0; i < G_N_ELEMENTS (limits); i++)
    gs_number_field_accept (self->fields[i]);
  return GTK_WINDOW_CLASS (gs_preferences_parent_class)->close_request (window);
}

static void
gs_preferences_finalize (GObject *object)
{
  g_clear_object (&GS_PREFERENCES (object)->settings);
  G_OBJECT_CLASS (gs_preferences_parent_class)->finalize (object);
}

static void
gs_preferences_class_init (GsPreferencesClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = gs_preferences_finalize;
  GTK_WINDOW_CLASS (klass)->close_request = gs_preferences_close_request;
  g_type_ensure (GS_TYPE_LOGO_ROW);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/greensplit/Greensplit/window/preferences.ui");
  gtk_widget_class_bind_template_child (widget_class, GsPreferences, paper_row);
  gtk_widget_class_bind_template_child (widget_class, GsPreferences, units_row);
  gtk_widget_class_bind_template_child (widget_class, GsPreferences, agency_row);
  gtk_widget_class_bind_template_child (widget_class, GsPreferences, logo_row);
  gtk_widget_class_bind_template_child (widget_class, GsPreferences, limits_group);
  gtk_widget_class_bind_template_callback (widget_class, on_logo_changed);
}

static void
gs_preferences_init (GsPreferences *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

void
gs_preferences_present (GtkWindow *parent, GSettings *settings)
{
  GsPreferences *self = g_object_new (GS_TYPE_PREFERENCES, "transient-for", parent, NULL);
  g_autoptr (GBytes) logo = gs_settings_load_logo ();

  self->settings = g_object_ref (settings);
  adw_combo_row_set_selected (self->paper_row, gs_settings_get_paper (settings));
  adw_combo_row_set_selected (self->units_row, gs_settings_get_units (settings));
  g_settings_bind (settings, "agency", self->agency_row, "text", G_SETTINGS_BIND_DEFAULT);
  gs_logo_row_set_png (self->logo_row, logo);
  add_limit_rows (self);
  g_signal_connect_swapped (self->paper_row, "notify::selected", G_CALLBACK (on_paper_selected), self);
  g_signal_connect_swapped (self->units_row, "notify::selected", G_CALLBACK (on_units_selected), self);
  gtk_window_present (GTK_WINDOW (self));
}
