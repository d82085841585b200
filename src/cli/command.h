/* What the commands of greensplit-cli share: options, output, errors and exit statuses.
 *
 * A command is a file command-NAME.c that defines a GsCommand, declared here and listed in main.c. */
#pragma once

#include <glib.h>

typedef enum
{
  GS_EXIT_DONE = 0,
  GS_EXIT_FAILED = 1, /* bad input or a failed write */
  GS_EXIT_USAGE = 2,
  GS_EXIT_NO_PLAN = 3,
} GsExit;

typedef enum
{
  GS_FORMAT_TEXT,
  GS_FORMAT_JSON,
  GS_FORMAT_CSV,
} GsFormat;

/* The texts are marked with N_(). */
typedef struct
{
  const char *name;
  const char *operands; /* for the usage line, such as "FILE --output-dir DIR" */
  const char *summary;  /* one short line */
  const char *details;  /* ends the command's --help; may be NULL */
  gboolean takes_many_files;
  GsExit (*run) (char **arguments); /* those after the command's name */
} GsCommand;

extern const GsCommand gs_command_counts;
extern const GsCommand gs_command_evaluate;
extern const GsCommand gs_command_export;
extern const GsCommand gs_command_import_utdf;
extern const GsCommand gs_command_report;
extern const GsCommand gs_command_solve;
extern const GsCommand gs_command_sweep;

/* Fills in the options and returns the files: at least one, and only one unless the command takes many.
 * With `format` not NULL the command also takes --format. Answers --help and exits. On wrong usage says
 * so and returns NULL, and the command returns GS_EXIT_USAGE. The caller frees the list.
 *
 * Declare every text option as G_OPTION_ARG_FILENAME, which passes UTF-8 through in the C locale too. */
GStrv gs_cli_parse (const GsCommand *command, char **arguments, const GOptionEntry *options,
                    GsFormat *format);

/* Sets `choice` to the place of `given` among `codes`, which end in NULL; leaves it if `given` is NULL.
 * Reports wrong usage. */
gboolean gs_cli_choose (const GsCommand *command, const char *option, const char *given,
                        const char *const *codes, guint *choice);

/* Makes sentences English with decimal points, so that data which holds them is the same in every locale.
 * gs_cli_parse() does this for JSON and CSV. Call it before starting a thread. */
void gs_cli_leave_locale (void);

/* Says what is wrong and where help is. Returns GS_EXIT_USAGE. */
GsExit gs_cli_usage_error (const GsCommand *command, const char *format, ...) G_GNUC_PRINTF (2, 3);

/* Prints the message, which names its own place, on standard error. Returns GS_EXIT_FAILED. */
GsExit gs_cli_fail (const GError *error);

/* A line on standard error; the newline is added. */
void gs_cli_note (const char *format, ...) G_GNUC_PRINTF (1, 2);

/* UTF-8 on standard output, whatever the locale. A failed write is reported when the command returns. */
void gs_cli_print (const char *format, ...) G_GNUC_PRINTF (1, 2);

/* The status of a run with both outcomes: a failure outranks no plan, which outranks success. */
GsExit gs_exit_worst (GsExit a, GsExit b);

/* Shows "done of total" on standard error if that is a terminal. Any other output removes it. */
void gs_cli_progress (guint done, guint total);

/* Flushes standard output. Returns `status`, or GS_EXIT_FAILED after reporting a failed write. */
GsExit gs_cli_finish (GsExit status);
