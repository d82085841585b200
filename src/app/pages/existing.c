/* The selected scenario's existing timing. */
#include "app/pages/existing.h"

#include "model/plan-edit.h"

const GsPlan *
gs_existing_get (GsDocument *document)
{
  return &gs_project_scenario (gs_document_get_project (document), gs_document_get_scenario (document))
              ->existing;
}

void
gs_existing_commit (GsDocument *document, const GsPlan *plan, const char *merge_key)
{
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
gs_existing_replace_phase (GsDocument *document, guint index, GsPhase phase)
{
  GsPlan plan = *gs_existing_get (document);

  gs_plan_replace_phase (&plan, index, phase);
  gs_existing_commit (document, &plan, NULL);
}
