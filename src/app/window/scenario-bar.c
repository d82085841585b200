/* The scenario switcher. */
#include "app/window/scenario-bar.h"

#include <glib/gi18n.h>

/* What fits beside the outcome in a window 1280 px wide. */
#define MAX_BUTTONS 5
#define MAX_BUTTON_CHARACTERS 44
#define MAX_LIST_CHARACTERS 40

struct _GsScenarioBar
{
  GtkBox parent_instance;

  GtkBox *button_box;
  GtkToggleButton *buttons[MAX_BUTTONS];
  GtkDropDown *list; /* made on first need */
  GsDocument *document;
  gboolean is_updating;
};

G_DEFINE_FINAL_TYPE (GsScenarioBar, gs_scenario_bar, GTK_TYPE_BOX)

static const char *
name_of (const GsProject *project, guint index)
{
  const char *name = gs_project_scenario (project, index)->name;

  return name[0] != '\0' ? name : _ ("Unnamed scenario");
}

static gboolean
fits_buttons (const GsProject *project)
{
  glong n_characters = 0;

  if (project->scenarios->len > MAX_BUTTONS)
    return FALSE;
  for (guint i = 0; i < project->scenarios->len; i++)
    n_characters += g_utf8_strlen (name_of (project, i), -1);
  return n_characters <= MAX_BUTTON_CHARACTERS;
}

static void
on_button_toggled (GsScenarioBar *self, GtkToggleButton *button)
{
  for (guint i = 0; i < MAX_BUTTONS; i++)
    if (!self->is_updating && self->buttons[i] == button && gtk_toggle_button_get_active (button))
      gs_document_select_scenario (self->document, i);
}

static void
on_list_selected (GsScenarioBar *self)
{
  guint index = gtk_drop_down_get_selected (self->list);

  if (!self->is_updating && index != GTK_INVALID_LIST_POSITION)
    gs_document_select_scenario (self->document, index);
}

static void
set_up_list_item (GtkSignalListItemFactory *factory, GtkListItem *item, gpointer user_data)
{
  gtk_list_item_set_child (item,
                           g_object_new (GTK_TYPE_LABEL, "xalign", 0.0, "ellipsize", PANGO_ELLIPSIZE_MIDDLE,
                                         "width-chars", 12, "max-width-chars", MAX_LIST_CHARACTERS, NULL));
}

static void
bind_list_item (GtkSignalListItemFactory *factory, GtkListItem *item, gpointer user_data)
{
  gtk_label_set_text (GTK_LABEL (gtk_list_item_get_child (item)),
                      gtk_string_object_get_string (gtk_list_item_get_item (item)));
}

static void
add_list (GsScenarioBar *self)
{
  g_autoptr (GtkListItemFactory) factory = gtk_signal_list_item_factory_new ();
  GtkWidget *list = gtk_drop_down_new (G_LIST_MODEL (gtk_string_list_new (NULL)),
                                       gtk_property_expression_new (GTK_TYPE_STRING_OBJECT, NULL, "string"));

  g_signal_connect (factory, "setup", G_CALLBACK (set_up_list_item), NULL);
  g_signal_connect (factory, "bind", G_CALLBACK (bind_list_item), NULL);
  self->list = GTK_DROP_DOWN (list);
  gtk_drop_down_set_factory (self->list, factory);
  gtk_drop_down_set_enable_search (self->list, TRUE);
  gtk_accessible_update_property (GTK_ACCESSIBLE (list), GTK_ACCESSIBLE_PROPERTY_LABEL, _ ("Scenario"), -1);
  g_signal_connect_object (list, "notify::selected", G_CALLBACK (on_list_selected), self, G_CONNECT_SWAPPED);
  gtk_box_prepend (GTK_BOX (self), list);
}

static void
update_list (GsScenarioBar *self, const GsProject *project)
{
  GtkStringList *names = GTK_STRING_LIST (gtk_drop_down_get_model (self->list));
  guint n_shown = g_list_model_get_n_items (G_LIST_MODEL (names));
  g_autofree const char **wanted = g_new0 (const char *, project->scenarios->len + 1);
  gboolean is_same = n_shown == project->scenarios->len;

  for (guint i = 0; i < project->scenarios->len; i++)
    {
      wanted[i] = name_of (project, i);
      is_same = is_same && g_str_equal (wanted[i], gtk_string_list_get_string (names, i));
    }
  if (!is_same)
    gtk_string_list_splice (names, 0, n_shown, wanted);
  gtk_drop_down_set_selected (self->list, gs_document_get_scenario (self->document));
}

static void
update_buttons (GsScenarioBar *self, const GsProject *project)
{
  guint n_scenarios = project->scenarios->len;

  for (guint i = 0; i < MAX_BUTTONS; i++)
    {
      if (i < n_scenarios
          && g_strcmp0 (gtk_button_get_label (GTK_BUTTON (self->buttons[i])), name_of (project, i)) != 0)
        gtk_button_set_label (GTK_BUTTON (self->buttons[i]), name_of (project, i));
      gtk_widget_set_visible (GTK_WIDGET (self->buttons[i]), i < n_scenarios);
    }
  gtk_toggle_button_set_active (self->buttons[gs_document_get_scenario (self->document)], TRUE);
}

static void
update (GsScenarioBar *self)
{
  const GsProject *project = gs_document_get_project (self->document);
  gboolean shows_buttons = fits_buttons (project);

  self->is_updating = TRUE;
  if (!shows_buttons && self->list == NULL)
    add_list (self);
  if (shows_buttons)
    update_buttons (self, project);
  else
    update_list (self, project);
  gtk_widget_set_visible (GTK_WIDGET (self->button_box), shows_buttons);
  if (self->list != NULL)
    gtk_widget_set_visible (GTK_WIDGET (self->list), !shows_buttons);
  self->is_updating = FALSE;
}

static void
gs_scenario_bar_dispose (GObject *object)
{
  GsScenarioBar *self = GS_SCENARIO_BAR (object);

  self->is_updating = TRUE;
  g_clear_object (&self->document);
  G_OBJECT_CLASS (gs_scenario_bar_parent_class)->dispose (object);
}

static void
gs_scenario_bar_class_init (GsScenarioBarClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = gs_scenario_bar_dispose;
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/greensplit/Greensplit/window/scenario-bar.ui");
  gtk_widget_class_bind_template_child (widget_class, GsScenarioBar, button_box);
}

static void
gs_scenario_bar_init (GsScenarioBar *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  for (guint i = 0; i < MAX_BUTTONS; i++)
    {
      self->buttons[i] =
          g_object_new (GTK_TYPE_TOGGLE_BUTTON, "group", i > 0 ? self->buttons[0] : NULL, NULL);
      g_signal_connect_swapped (self->buttons[i], "toggled", G_CALLBACK (on_button_toggled), self);
      gtk_box_append (self->button_box, GTK_WIDGET (self->buttons[i]));
    }
}

GtkWidget *
gs_scenario_bar_new (GsDocument *document)
{
  GsScenarioBar *self = g_object_new (GS_TYPE_SCENARIO_BAR, NULL);

  self->document = g_object_ref (document);
  update (self);
  g_signal_connect_object (document, "changed", G_CALLBACK (update), self, G_CONNECT_SWAPPED);
  return GTK_WIDGET (self);
}
