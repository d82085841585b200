/* Creating, copying and freeing a project. */
#include "model/project.h"

GsProject *
gs_project_new (void)
{
  GsProject *project = g_new0 (GsProject, 1);

  gs_intersection_init (&project->intersection);
  gs_design_init (&project->design);
  project->import_notes = g_ptr_array_new_with_free_func (g_free);
  project->scenarios = g_array_new (FALSE, FALSE, sizeof (GsScenario));
  return project;
}

static GsProject *
copy_with_scenarios (const GsProject *project, guint first, guint count)
{
  GsProject *copy = g_memdup2 (project, sizeof *project);

  if (copy->logo_png != NULL)
    g_bytes_ref (copy->logo_png);
  copy->import_notes = g_ptr_array_new_with_free_func (g_free);
  for (guint i = 0; i < project->import_notes->len; i++)
    g_ptr_array_add (copy->import_notes, g_strdup (project->import_notes->pdata[i]));
  copy->scenarios = g_array_new (FALSE, FALSE, sizeof (GsScenario));
  if (count > 0)
    g_array_append_vals (copy->scenarios, gs_project_scenario (project, first), count);
  return copy;
}

GsProject *
gs_project_copy (const GsProject *project)
{
  return copy_with_scenarios (project, 0, project->scenarios->len);
}

GsProject *
gs_project_copy_scenario (const GsProject *project, guint index)
{
  return copy_with_scenarios (project, index, 1);
}

void
gs_project_free (GsProject *project)
{
  if (project == NULL)
    return;
  g_bytes_unref (project->logo_png);
  g_ptr_array_unref (project->import_notes);
  g_array_unref (project->scenarios);
  g_free (project);
}

GsScenario *
gs_project_add_scenario (GsProject *project, const char *name)
{
  GsScenario scenario;

  gs_scenario_init (&scenario, name);
  g_array_append_val (project->scenarios, scenario);
  return gs_project_scenario (project, project->scenarios->len - 1);
}

GsScenario *
gs_project_scenario (const GsProject *project, guint index)
{
  g_assert (index < project->scenarios->len);
  return &g_array_index (project->scenarios, GsScenario, index);
}

gboolean
gs_project_find_scenario (const GsProject *project, const char *name, guint *index)
{
  for (guint i = 0; i < project->scenarios->len; i++)
    if (g_str_equal (gs_project_scenario (project, i)->name, name))
      {
        *index = i;
        return TRUE;
      }
  return FALSE;
}
