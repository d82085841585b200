/* The options that several commands have, and opening a project under them. */
#include "cli/choices.h"

#include "formats/file-io.h"
#include "formats/project/project-file.h"

#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <stdio.h>
#include <unistd.h>

#define MAX_LISTED_SCENARIOS 12

void
gs_choices_clear (GsChoices *choices)
{
  g_free (choices->scenario);
  g_free (choices->objective);
  g_free (choices->table);
  g_free (choices->output);
}

GOptionEntry
gs_option_scenario (GsChoices *choices)
{
  return (GOptionEntry){
    "scenario", 's', 0, G_OPTION_ARG_FILENAME, &choices->scenario, N_ ("Take only this scenario"), N_ ("NAME")
  };
}

GOptionEntry
gs_option_objective (GsChoices *choices)
{
  return (GOptionEntry){ "objective",
                         0,
                         0,
                         G_OPTION_ARG_FILENAME,
                         &choices->objective,
                         N_ ("Aim for shortest-cycle, least-delay or most-reserve"),
                         N_ ("OBJECTIVE") };
}

GOptionEntry
gs_option_whole_day (GsChoices *choices)
{
  return (GOptionEntry){ "whole-day",
                         0,
                         0,
                         G_OPTION_ARG_NONE,
                         &choices->whole_day,
                         N_ ("Give each left one treatment for all scenarios"),
                         NULL };
}

GOptionEntry
gs_option_table (GsChoices *choices)
{
  return (GOptionEntry){ "table",
                         0,
                         0,
                         G_OPTION_ARG_FILENAME,
                         &choices->table,
                         N_ ("The rows of CSV: summary, phases or lane-groups"),
                         N_ ("TABLE") };
}

GOptionEntry
gs_option_output (GsChoices *choices)
{
  return (GOptionEntry){
    "output",  'o', 0, G_OPTION_ARG_FILENAME, &choices->output, N_ ("Where to write; - is standard output"),
    N_ ("OUT")
  };
}

gboolean
gs_choices_check (const GsCommand *command, const GsChoices *choices, GsFormat format, GsRecordKind *table)
{
  const char *objectives[GS_N_OBJECTIVES + 1] = { NULL };
  const char *tables[GS_N_RECORD_KINDS + 1] = { NULL };
  guint objective = 0;

  for (GsObjective i = 0; i < GS_N_OBJECTIVES; i++)
    objectives[i] = gs_objective_code (i);
  for (GsRecordKind i = 0; i < GS_N_RECORD_KINDS; i++)
    tables[i] = gs_record_kind_code (i);
  if (choices->table != NULL && format != GS_FORMAT_CSV)
    {
      gs_cli_usage_error (command, _ ("--table applies only to CSV."));
      return FALSE;
    }
  return gs_cli_choose (command, "--objective", choices->objective, objectives, &objective)
         && (table == NULL || gs_cli_choose (command, "--table", choices->table, tables, table));
}

static void
set_unknown_scenario (const GsProject *project, const char *path, const char *name, GError **error)
{
  g_autoptr (GString) names = g_string_new (NULL);

  for (guint i = 0; i < MIN (project->scenarios->len, MAX_LISTED_SCENARIOS); i++)
    g_string_append_printf (names, "%s“%s”", i > 0 ? ", " : "", gs_project_scenario (project, i)->name);
  if (project->scenarios->len > MAX_LISTED_SCENARIOS)
    g_string_append (names, ", …");
  /* Translators: a file, a name and a list of names. */
  g_set_error (error, GS_ERROR, GS_ERROR_INPUT, _ ("%s: There is no scenario “%s”. The project has %s."),
               path, name, names->str);
}

GsProject *
gs_choices_open (const GsChoices *choices, const char *path, GArray **scenarios, GError **error)
{
  g_autoptr (GsProject) project = gs_project_load (path, GS_READ_SOLVABLE, error);

  if (project == NULL)
    return NULL;
  if (choices->objective != NULL)
    gs_objective_parse (choices->objective, &project->design.objective);
  project->design.same_treatments |= choices->whole_day;

  *scenarios = g_array_new (FALSE, FALSE, sizeof (guint));
  for (guint i = 0; i < project->scenarios->len; i++)
    if (choices->scenario == NULL || g_str_equal (choices->scenario, gs_project_scenario (project, i)->name))
      g_array_append_val (*scenarios, i);
  if ((*scenarios)->len > 0)
    return g_steal_pointer (&project);
  set_unknown_scenario (project, path, choices->scenario, error);
  return NULL;
}

gboolean
gs_choices_check_output (const GsCommand *command, const GsChoices *choices, const char *input)
{
  GStatBuf source;
  GStatBuf target;

  if (choices->output == NULL || choices->output[0] == '\0')
    gs_cli_usage_error (command, _ ("Say where to write with -o."));
  else if (g_stat (input, &source) == 0 && g_stat (choices->output, &target) == 0 && S_ISREG (source.st_mode)
           && source.st_dev == target.st_dev && source.st_ino == target.st_ino)
    gs_cli_usage_error (command, _ ("“%s” is the project itself. Write to another file."), choices->output);
  else
    return TRUE;
  return FALSE;
}

/* With "-o /dev/stdout >> log", replacing the file would lose what it holds. */
static gboolean
is_standard_output (const char *path)
{
  GStatBuf own;
  GStatBuf target;

  return g_str_equal (path, "-")
         || (fstat (STDOUT_FILENO, &own) == 0 && S_ISREG (own.st_mode) && g_stat (path, &target) == 0
             && own.st_dev == target.st_dev && own.st_ino == target.st_ino);
}

gboolean
gs_choices_write (const GsChoices *choices, GBytes *contents, GError **error)
{
  if (!is_standard_output (choices->output))
    return gs_file_write (choices->output, contents, error);

  /* gs_cli_finish() reports a failure. */
  (void) fwrite (g_bytes_get_data (contents, NULL), 1, g_bytes_get_size (contents), stdout);
  return TRUE;
}
