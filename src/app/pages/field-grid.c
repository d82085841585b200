/* Narrow number fields under column headings. */
#include "app/pages/field-grid.h"

#include <glib/gi18n.h>

void
gs_field_grid_show_heading (GtkGrid *grid, int column, const GsFieldColumn *kind, GsUnits units)
{
  GtkWidget *label = gtk_grid_get_child_at (grid, column, 0);
  g_autofree char *markup = g_markup_printf_escaped ("%s\n<span weight='normal'>%s</span>", _ (kind->heading),
                                                     gs_quantity_unit (kind->quantity, units));

  if (label == NULL)
    {
      label =
          g_object_new (GTK_TYPE_LABEL, "justify", GTK_JUSTIFY_CENTER, "tooltip-text", _ (kind->name), NULL);
      gtk_widget_add_css_class (label, "column-heading");
      gtk_grid_attach (grid, label, column, 0, 1, 1);
    }
  gtk_label_set_markup (GTK_LABEL (label), markup);
}

void
gs_field_grid_add_name (GtkGrid *grid, int row, const char *name)
{
  GtkWidget *label =
      g_object_new (GTK_TYPE_LABEL, "label", name, "xalign", 0.0, "valign", GTK_ALIGN_START, NULL);

  gtk_widget_add_css_class (label, "row-name");
  gtk_grid_attach (grid, label, 0, row, 1, 1);
}

GsNumberField *
gs_field_grid_add_field (GtkGrid *grid, int column, int row)
{
  GsNumberField *field =
      g_object_new (GS_TYPE_NUMBER_FIELD, "hexpand", TRUE, "valign", GTK_ALIGN_START, NULL);

  gs_number_field_set_compact (field, TRUE);
  gtk_grid_attach (grid, GTK_WIDGET (field), column, row, 1, 1);
  return field;
}

void
gs_field_grid_name_field (GsNumberField *field, const char *row_name, const GsFieldColumn *kind)
{
  /* Translators: the column and the row of a field, as in "Yellow, Eastbound left". */
  g_autofree char *name = g_strdup_printf (C_ ("field", "%s, %s"), _ (kind->name), row_name);

  gs_number_field_set_quantity (field, kind->quantity, name);
}

void
gs_field_grid_show_row (GtkGrid *grid, int row, gboolean is_visible)
{
  GtkWidget *child = NULL;

  for (int column = 0; (child = gtk_grid_get_child_at (grid, column, row)) != NULL; column++)
    gtk_widget_set_visible (child, is_visible);
}
