/* The selected scenario's existing timing. */
#include "app/pages/existing.h"

#include "app/pages/widgets.h"
#include "draw/figures.h"
#include "model/plan-edit.h"

#include <glib/gi18n.h>

const GsPlan *
gs_existing_get (GsDocument *document)
{
  return &gs_project_scenario (gs_document_get_project (document), gs_document_get_scenario (document))
              ->existing;
}

void
gs_existing_commit (GsDocument *document, GtkWidget *source, const GsPlan *plan, const char *merge_key)
{
  double longest_s = gs_quantity_range (GS_QUANTITY_CYCLE, GS_UNITS_US).max;

  if (plan->cycle_s > fmax (longest_s, gs_existing_get (document)->cycle_s) + GS_TIME_SLACK_S)
    {
      g_autofree char *refusal =
          g_strdup_printf (_ ("The cycle would be %s s, and can be at most %s s"),
                           gs_figure_time (plan->cycle_s).text, gs_figure_time (longest_s).text);

      gs_widget_toast (source, refusal, FALSE);
      return;
    }

  GsProject *edited = gs_project_copy (gs_document_get_project (document));

  gs_project_scenario (edited, gs_document_get_scenario (document))->existing = *plan;
  gs_document_commit (document, edited, merge_key);
}

gboolean
gs_existing_find (GsDocument *document, guint number, guint *index)
{
  const GsPlan *plan = gs_existing_get (document);

  for (*index = 0; *index < plan->n_phases; ++*index)
    if (plan->phases[*index].number == number)
      return TRUE;
  return FALSE;
}

void
gs_existing_replace_phase (GsDocument *document, GtkWidget *source, guint index, GsPhase phase)
{
  GsPlan plan = *gs_existing_get (document);

  gs_plan_replace_phase (&plan, index, phase);
  gs_existing_commit (document, source, &plan, NULL);
}
