/* Writing and reading plans and results in few words. */
#include "plans.h"

static GsMovement
movement_of (const char *code)
{
  GsMovement movement = GS_EBL;

  if (!gs_movement_parse (code, &movement))
    g_error ("no movement %s", code);
  return movement;
}

GsPlan
gs_test_plan (double cycle_s, double yellow_s, double red_s, const char *phases)
{
  g_auto (GStrv) texts = g_strsplit (phases, ";", -1);
  GsPlan plan = { .cycle_s = cycle_s };

  for (char **text = texts; *text != NULL; text++)
    {
      g_auto (GStrv) words = g_strsplit (g_strstrip (*text), " ", -1);
      GsPhase *phase = &plan.phases[plan.n_phases++];

      *phase = (GsPhase){ .number = (guint) g_ascii_strtod (words[0], NULL),
                          .ring = (guint) g_ascii_strtod (words[1], NULL),
                          .barrier = (guint) g_ascii_strtod (words[2], NULL),
                          .start_s = g_ascii_strtod (words[3], NULL),
                          .green_s = g_ascii_strtod (words[4], NULL),
                          .yellow_s = yellow_s,
                          .red_s = red_s };
      for (char **code = words + 5; *code != NULL; code++)
        *(g_ascii_isupper (**code) ? &phase->protected_movements : &phase->permitted_movements) |=
            GS_BIT (movement_of (*code));
    }
  return plan;
}

void
gs_test_set_volumes (GsProject *project, const char *volumes)
{
  g_auto (GStrv) words = g_strsplit (volumes, " ", -1);

  for (char **word = words; *word != NULL; word += 2)
    gs_project_scenario (project, project->scenarios->len - 1)->flows[movement_of (word[0])].volume_vph =
        g_ascii_strtod (word[1], NULL);
}

const GsGroupRating *
gs_test_group (const GsResult *result, const char *name)
{
  for (guint i = 0; i < result->site.n_groups; i++)
    if (g_str_equal (result->site.groups[i].name, name))
      return &result->rating.groups[i];
  g_error ("no lane group %s", name);
}

const GsPhase *
gs_test_phase (const GsResult *result, guint number)
{
  for (guint i = 0; i < result->plan.n_phases; i++)
    if (result->plan.phases[i].number == number)
      return &result->plan.phases[i];
  g_error ("no phase %u", number);
}

gboolean
gs_test_warns (const GsResult *result, const char *words)
{
  for (guint i = 0; i < result->warnings->len; i++)
    if (strstr (((const GsWarning *) result->warnings->pdata[i])->text, words) != NULL)
      return TRUE;
  return FALSE;
}
