/* A modal dialog of rows. */
#include "app/dialogs/form.h"

#include <glib/gi18n.h>

struct _GsForm
{
  AdwWindow parent_instance;

  GtkBox *groups;
  GtkLabel *error_label;
  AdwPreferencesGroup *last_group;
  GsFormApplyFunc apply;
  gpointer data;
  GDestroyNotify free_data;
};

G_DEFINE_FINAL_TYPE (GsForm, gs_form, ADW_TYPE_WINDOW)

static void
on_apply (GsForm *self)
{
  if (self->apply (self, self->data))
    gtk_window_close (GTK_WINDOW (self));
}

static void
on_entry_changed (GsForm *self, GtkWidget *entry)
{
  if (!gtk_widget_has_css_class (entry, "error"))
    return;
  gtk_widget_remove_css_class (entry, "error");
  gtk_widget_hide (GTK_WIDGET (self->error_label));
}

static void
gs_form_finalize (GObject *object)
{
  GsForm *self = GS_FORM (object);

  self->free_data (self->data);
  G_OBJECT_CLASS (gs_form_parent_class)->finalize (object);
}

static void
gs_form_class_init (GsFormClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = gs_form_finalize;
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
  gtk_widget_class_set_template_from_resource (widget_class, "/org/greensplit/Greensplit/window/form.ui");
  gtk_widget_class_bind_template_child (widget_class, GsForm, groups);
  gtk_widget_class_bind_template_child (widget_class, GsForm, error_label);
  gtk_widget_class_bind_template_callback (widget_class, on_apply);
}

static void
gs_form_init (GsForm *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

GsForm *
gs_form_new (GtkWindow *parent, const char *title, GsFormApplyFunc apply, gpointer data,
             GDestroyNotify free_data)
{
  GsForm *self = g_object_new (GS_TYPE_FORM, "transient-for", parent, "title", title, NULL);

  self->apply = apply;
  self->data = data;
  self->free_data = free_data;
  return self;
}

void
gs_form_add_group (GsForm *self, const char *title, const char *description)
{
  self->last_group = ADW_PREFERENCES_GROUP (adw_preferences_group_new ());
  if (title != NULL)
    adw_preferences_group_set_title (self->last_group, title);
  adw_preferences_group_set_description (self->last_group, description);
  gtk_box_append (self->groups, GTK_WIDGET (self->last_group));
}

void
gs_form_add_row (GsForm *self, GtkWidget *row)
{
  adw_preferences_group_add (self->last_group, row);
  if (gtk_window_get_focus (GTK_WINDOW (self)) == NULL)
    gtk_widget_grab_focus (row);
}

GtkEditable *
gs_form_add_entry (GsForm *self, const char *title, const char *text)
{
  GtkWidget *row = g_object_new (ADW_TYPE_ENTRY_ROW, "title", title, "text", text, NULL);

  g_signal_connect_swapped (row, "entry-activated", G_CALLBACK (on_apply), self);
  g_signal_connect_swapped (row, "changed", G_CALLBACK (on_entry_changed), self);
  gs_form_add_row (self, row);
  return GTK_EDITABLE (row);
}

gboolean
gs_form_read_entry (GsForm *self, GtkEditable *entry, GsText text)
{
  g_autofree char *typed = g_strstrip (g_strdup (gtk_editable_get_text (entry)));

  return gs_text_set (text, typed) || gs_form_reject (self, entry, _ ("The text is too long."));
}

gboolean
gs_form_reject (GsForm *self, GtkEditable *entry, const char *reason)
{
  gtk_widget_add_css_class (GTK_WIDGET (entry), "error");
  gtk_widget_grab_focus (GTK_WIDGET (entry));
  gtk_label_set_text (self->error_label, reason);
  gtk_widget_show (GTK_WIDGET (self->error_label));
  return FALSE;
}
