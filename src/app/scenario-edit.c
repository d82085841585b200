/* Edits to the list of scenarios. */
#include "app/scenario-edit.h"

#include <glib/gi18n.h>

#define MINUTES_PER_HOUR 60

/* So that a number after it is never cut off. */
#define MAX_STEM_CHARACTERS 200

/* Gives the scenario the first name "STEM N" that is free, from N = `number`. */
static void
number_scenario (const GsProject *project, GsScenario *scenario, const char *stem, guint number)
{
  g_autofree char *short_stem =
      g_utf8_substring (stem, 0, MIN (g_utf8_strlen (stem, -1), MAX_STEM_CHARACTERS));
  guint namesake = 0;

  do
    {
      g_autofree char *name = g_strdup_printf ("%s %u", short_stem, number++);

      gs_text_set (scenario->name, name);
    }
  while (gs_project_find_scenario (project, scenario->name, &namesake));
}

void
gs_document_add_scenario (GsDocument *self)
{
  GsProject *project = gs_project_copy (gs_document_get_project (self));
  const GsScenario *selected = gs_project_scenario (project, gs_document_get_scenario (self));
  GsScenario added;

  gs_scenario_init (&added, "");
  number_scenario (project, &added, _ ("Scenario"), project->scenarios->len + 1);
  added.phf = selected->phf;
  added.heavy_percent = selected->heavy_percent;
  added.growth_rate_percent = selected->growth_rate_percent;
  g_array_append_val (project->scenarios, added);
  gs_document_commit_and_select (self, project, project->scenarios->len - 1);
}

void
gs_document_duplicate_scenario (GsDocument *self)
{
  GsProject *project = gs_project_copy (gs_document_get_project (self));
  guint index = gs_document_get_scenario (self);
  GsScenario duplicate = *gs_project_scenario (project, index);

  number_scenario (project, &duplicate, duplicate.name, 2);
  g_array_insert_val (project->scenarios, index + 1, duplicate);
  gs_document_commit_and_select (self, project, index + 1);
}

void
gs_document_remove_scenario (GsDocument *self)
{
  GsProject *project = gs_project_copy (gs_document_get_project (self));
  guint index = gs_document_get_scenario (self);

  g_array_remove_index (project->scenarios, index);
  gs_document_commit_and_select (self, project, MIN (index, project->scenarios->len - 1));
}

void
gs_document_move_scenario (GsDocument *self, guint index)
{
  const GsProject *before = gs_document_get_project (self);
  GsProject *project = gs_project_copy (before);
  guint selected = gs_document_get_scenario (self);

  *gs_project_scenario (project, index) = *gs_project_scenario (before, selected);
  *gs_project_scenario (project, selected) = *gs_project_scenario (before, index);
  gs_document_commit_and_select (self, project, index);
}

static guint
matched_number (const GMatchInfo *match, int group)
{
  g_autofree char *digits = g_match_info_fetch (match, group);

  return digits != NULL ? (guint) g_ascii_strtoull (digits, NULL, 10) : 0;
}

gboolean
gs_start_time_parse (const char *text, double *minute_of_day)
{
  g_autofree char *time = g_strstrip (g_ascii_strdown (text, -1));

  if (time[0] == '\0')
    {
      *minute_of_day = GS_UNSET;
      return TRUE;
    }

  g_autoptr (GRegex) pattern =
      g_regex_new ("^([0-9]{1,2})(?:[:.h]?([0-5][0-9]))? *(?:([ap])\\.? ?(?:m\\.?)?)?$", 0, 0, NULL);
  g_autoptr (GMatchInfo) match = NULL;

  if (!g_regex_match (pattern, time, 0, &match))
    return FALSE;

  g_autofree char *half_of_day = g_match_info_fetch (match, 3);
  gboolean has_half = half_of_day != NULL && half_of_day[0] != '\0';
  guint hour = matched_number (match, 1);

  if (has_half ? hour < 1 || hour > 12 : hour > 23)
    return FALSE;
  if (has_half)
    hour = hour % 12 + (half_of_day[0] == 'p' ? 12 : 0);
  *minute_of_day = hour * MINUTES_PER_HOUR + matched_number (match, 2);
  return TRUE;
}

char *
gs_start_time_format (double minute_of_day)
{
  if (!gs_is_set (minute_of_day))
    return g_strdup ("");

  guint minute = (guint) minute_of_day;

  return g_strdup_printf ("%02u:%02u", minute / MINUTES_PER_HOUR, minute % MINUTES_PER_HOUR);
}
