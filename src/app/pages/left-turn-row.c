/* One left turn on the Limits page. */
#include "app/pages/left-turn-row.h"

#include "analysis/review.h"
#include "app/pages/page.h"
#include "app/pages/pointing.h"
#include "app/pages/widgets.h"

#include <glib/gi18n.h>

struct _GsLeftTurnRow
{
  AdwExpanderRow parent_instance;

  GsDirection direction;
  GtkWidget *treatment;
  GtkSwitch *lags;
  GtkSwitch *flashing_arrow;
};

G_DEFINE_FINAL_TYPE (GsLeftTurnRow, gs_left_turn_row, ADW_TYPE_EXPANDER_ROW)

static char *
describe_guideline (GsGuideline guideline)
{
  if (guideline == GS_GUIDELINE_NONE)
    return NULL;
  /* Translators: a clause such as "it turns from more than one lane". */
  return g_strdup_printf (_ ("The guidelines call for protected only, because %s."),
                          gs_guideline_reason (guideline));
}

void
gs_left_turn_row_show (GsLeftTurnRow *self, GsDocument *document, const GsSite *site)
{
  const GsIntersection *intersection = &gs_document_get_project (document)->intersection;
  const GsApproach *approach = &intersection->approaches[self->direction];
  const GsResult *result = gs_document_get_result (document);
  g_autofree char *guideline =
      site != NULL ? describe_guideline (site->approaches[self->direction].guideline) : NULL;
  g_autoptr (GStrvBuilder) builder = g_strv_builder_new ();

  if (result != NULL && result->left_turns[self->direction] != GS_TREATMENT_AUTO)
    {
      /* Translators: a left-turn treatment, such as "Permitted". */
      g_autofree char *chosen =
          g_strdup_printf (_ ("In the plan: %s"), gs_treatment_label (result->left_turns[self->direction]));

      g_strv_builder_add (builder, chosen);
    }
  else
    g_strv_builder_add (builder, site != NULL && result == NULL ? _ ("Solving…") : _ ("Not in a plan"));
  if (approach->left_lags)
    g_strv_builder_add (builder, _ ("lags"));
  if (approach->flashing_yellow_arrow)
    g_strv_builder_add (builder, _ ("flashing yellow arrow"));

  g_auto (GStrv) parts = g_strv_builder_end (builder);
  g_autofree char *first_line = g_strjoinv (" · ", parts);
  g_autofree char *lines = g_strjoin ("\n", first_line, guideline, NULL);
  g_autofree char *markup = g_markup_escape_text (lines, -1);

  adw_expander_row_set_subtitle (ADW_EXPANDER_ROW (self), markup);
  gtk_widget_set_visible (GTK_WIDGET (self),
                          gs_intersection_count_lanes (intersection, gs_movement (self->direction, GS_LEFT))
                              > 0);
}

static void
gs_left_turn_row_class_init (GsLeftTurnRowClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  gtk_widget_class_set_template_from_resource (widget_class, GS_PAGES_RESOURCE ("left-turn-row.ui"));
  gtk_widget_class_bind_template_child (widget_class, GsLeftTurnRow, treatment);
  gtk_widget_class_bind_template_child (widget_class, GsLeftTurnRow, lags);
  gtk_widget_class_bind_template_child (widget_class, GsLeftTurnRow, flashing_arrow);
}

static void
gs_left_turn_row_init (GsLeftTurnRow *self)
{
  g_autoptr (GtkStringList) treatments = gtk_string_list_new (NULL);

  gtk_widget_init_template (GTK_WIDGET (self));
  for (GsTreatment treatment = GS_TREATMENT_AUTO; treatment < GS_N_TREATMENTS; treatment++)
    gtk_string_list_append (treatments, gs_treatment_label (treatment));
  gtk_drop_down_set_model (GTK_DROP_DOWN (self->treatment), G_LIST_MODEL (treatments));
}

GsLeftTurnRow *
gs_left_turn_row_new (GsDirection direction, GsBinder *binder, GsDocument *document)
{
  GsMovement left = gs_movement (direction, GS_LEFT);
  const GsApproach *approach = &gs_document_get_project (document)->intersection.approaches[direction];
  /* Translators: a movement's code, such as "EBL". */
  g_autofree char *title = g_strdup_printf (_ ("Treatment of %s"), gs_movement_code (left));
  GsLeftTurnRow *self = g_object_new (GS_TYPE_LEFT_TURN_ROW, "title", gs_movement_label (left), NULL);

  self->direction = direction;
  gs_widget_set_accessible_name (self->treatment, title);
  gs_binder_add_choice (binder, self->treatment, &approach->left_turn);
  gs_binder_add_switch (binder, self->lags, &approach->left_lags);
  gs_binder_add_switch (binder, self->flashing_arrow, &approach->flashing_yellow_arrow);
  gs_pointing_set (GTK_WIDGET (self), document, (GsHighlight){ .movements = GS_BIT (left) });
  return self;
}
