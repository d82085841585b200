/* The options that several commands have, and opening a project under them. */
#pragma once

#include "cli/command.h"
#include "formats/results/result-records.h"

/* As typed; NULL where not given. */
typedef struct
{
  char *scenario;
  char *objective;
  gboolean whole_day;
  char *table;
  char *output;
} GsChoices;

void gs_choices_clear (GsChoices *choices);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (GsChoices, gs_choices_clear)

/* Entries for a command's table of options. */
GOptionEntry gs_option_scenario (GsChoices *choices);
GOptionEntry gs_option_objective (GsChoices *choices);
GOptionEntry gs_option_whole_day (GsChoices *choices);
GOptionEntry gs_option_table (GsChoices *choices);
GOptionEntry gs_option_output (GsChoices *choices);

/* Checks the objective, and reads the table into `table` unless that is NULL. Reports wrong usage. */
gboolean gs_choices_check (const GsCommand *command, const GsChoices *choices, GsFormat format,
                           GsRecordKind *table);

/* The project with the chosen objective. `scenarios`, an array of guint that the caller unrefs, gets
 * those with the chosen name, or all. */
GsProject *gs_choices_open (const GsChoices *choices, const char *path, GArray **scenarios, GError **error);

/* Wrong usage unless there is an output, and it is another file than `input`. */
gboolean gs_choices_check_output (const GsCommand *command, const GsChoices *choices, const char *input);

/* "-" is standard output. */
gboolean gs_choices_write (const GsChoices *choices, GBytes *contents, GError **error);
