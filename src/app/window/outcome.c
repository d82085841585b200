/* The outcome line. */
#include "app/window/outcome.h"

#include <glib/gi18n.h>

/* Most solves end sooner. Until then the old figures are only dimmed, which keeps the line from flickering.
 */
#define SLOW_SOLVE_MS 100

struct _GsOutcome
{
  GtkBox parent_instance;

  GtkImage *icon;
  GtkLabel *label;
  guint slow_timer;
};

G_DEFINE_FINAL_TYPE (GsOutcome, gs_outcome, GTK_TYPE_BOX)

static void
show (GsOutcome *self, const char *text, const char *icon_name, const char *style)
{
  gtk_label_set_text (self->label, text);

  /* A summary ends in its status, which must stay in sight. */
  gtk_label_set_ellipsize (self->label, PANGO_ELLIPSIZE_MIDDLE);
  gtk_widget_set_tooltip_text (GTK_WIDGET (self), NULL);
  gtk_image_set_from_icon_name (self->icon, icon_name);
  gtk_widget_set_css_classes (GTK_WIDGET (self), (const char *[]){ "outcome", style, NULL });
}

static void
show_solving (gpointer user_data)
{
  GsOutcome *self = user_data;

  self->slow_timer = 0;
  show (self, _ ("Solving…"), "content-loading-symbolic", "dim-label");
}

static void
show_no_plan (GsOutcome *self, const char *cause)
{
  /* Translators: %s is a sentence with the cause. */
  g_autofree char *text = g_strdup_printf (_ ("No plan: %s"), cause);

  show (self, text, "dialog-error-symbolic", "error");
  gtk_label_set_ellipsize (self->label, PANGO_ELLIPSIZE_END);
  gtk_widget_set_tooltip_text (GTK_WIDGET (self), cause);
}

static void
update (GsOutcome *self, GsDocument *document)
{
  const GsResult *result = gs_document_get_result (document);
  const GPtrArray *problems = gs_document_get_problems (document);
  const GError *failure = gs_document_get_failure (document);

  if (result == NULL && problems->len == 0 && failure == NULL)
    {
      gtk_widget_add_css_class (GTK_WIDGET (self), "dim-label");
      if (self->slow_timer == 0)
        self->slow_timer = g_timeout_add_once (SLOW_SOLVE_MS, show_solving, self);
      return;
    }

  g_clear_handle_id (&self->slow_timer, g_source_remove);
  if (result == NULL)
    {
      show_no_plan (self, failure != NULL ? failure->message : ((GsProblem *) problems->pdata[0])->message);
      return;
    }

  g_autofree char *summary = gs_result_summary (result);

  if (result->status == GS_STATUS_INFEASIBLE)
    show (self, summary, "dialog-warning-symbolic", "error");
  else
    show (self, summary, "object-select-symbolic", "meets-limits");
}

static void
gs_outcome_dispose (GObject *object)
{
  g_clear_handle_id (&GS_OUTCOME (object)->slow_timer, g_source_remove);
  G_OBJECT_CLASS (gs_outcome_parent_class)->dispose (object);
}

static void
gs_outcome_class_init (GsOutcomeClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = gs_outcome_dispose;
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_STATUS);
  gtk_widget_class_set_template_from_resource (widget_class, "/org/greensplit/Greensplit/window/outcome.ui");
  gtk_widget_class_bind_template_child (widget_class, GsOutcome, icon);
  gtk_widget_class_bind_template_child (widget_class, GsOutcome, label);
}

static void
gs_outcome_init (GsOutcome *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

GtkWidget *
gs_outcome_new (GsDocument *document)
{
  GsOutcome *self = g_object_new (GS_TYPE_OUTCOME, NULL);

  show_solving (self);
  update (self, document);
  g_signal_connect_object (document, "result-changed", G_CALLBACK (update), self, G_CONNECT_SWAPPED);
  return GTK_WIDGET (self);
}
