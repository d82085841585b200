/* Pieces that the forms share. */
#include "app/editor/forms.h"

GtkWidget *
gs_spot_form_new_note (const char *text)
{
  const char *classes[] = { "caption", "dim-label", NULL };

  return g_object_new (GTK_TYPE_LABEL, "label", text, "xalign", 0.0, "wrap", TRUE, "max-width-chars", 1,
                       "css-classes", classes, NULL);
}

GtkWidget *
gs_spot_form_new_button (const char *label, const char *icon_name, const char *action, GVariant *target)
{
  GtkWidget *button =
      icon_name != NULL ? gtk_button_new_from_icon_name (icon_name) : gtk_button_new_with_mnemonic (label);

  if (icon_name != NULL)
    {
      gtk_widget_add_css_class (button, "flat");
      gtk_widget_set_tooltip_text (button, label);
      gtk_accessible_update_property (GTK_ACCESSIBLE (button), GTK_ACCESSIBLE_PROPERTY_LABEL, label, -1);
    }
  gtk_widget_set_valign (button, GTK_ALIGN_CENTER);
  gtk_actionable_set_action_target_value (GTK_ACTIONABLE (button), target);
  gtk_actionable_set_action_name (GTK_ACTIONABLE (button), action);
  return button;
}

GsSite *
gs_spot_form_new_site (const GsRowContext *context, const GsIntersection *intersection)
{
  guint scenario = (guint) (context->scenario - gs_project_scenario (context->project, 0));
  g_autoptr (GPtrArray) problems = gs_validate_scenario (context->project, scenario);

  if (problems->len > 0)
    return NULL;

  GsSite *site = g_new (GsSite, 1);

  gs_site_init (site, intersection, &context->project->design, context->scenario);
  return site;
}
