/* The Explore page: a switch between the alternatives and the charts. */
#include "app/pages/explore-page.h"

#include "app/pages/pages.h"

#include <glib/gi18n.h>

GtkWidget *
gs_explore_page_new (GsDocument *document)
{
  GtkWidget *box = gtk_box_new (GTK_ORIENTATION_VERTICAL, 0);
  GtkStack *stack = g_object_new (GTK_TYPE_STACK, "hhomogeneous", FALSE, "vhomogeneous", FALSE, NULL);
  GtkWidget *switcher = g_object_new (GTK_TYPE_STACK_SWITCHER, "stack", stack, "halign", GTK_ALIGN_CENTER,
                                      "margin-top", 12, "margin-bottom", 6, NULL);

  gtk_stack_add_titled (stack, gs_alternatives_page_new (document), "alternatives", _ ("Alternatives"));
  gtk_stack_add_titled (stack, gs_charts_page_new (document), "charts", _ ("Charts"));
  gtk_box_append (GTK_BOX (box), switcher);
  gtk_box_append (GTK_BOX (box), GTK_WIDGET (stack));
  return box;
}
