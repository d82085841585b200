/* Runs shell commands as a user would, in a scratch folder with greensplit-cli on the path.
 * $CASES is tests/cases, $EXAMPLES is data/examples, and example.greensplit is the paper's example. */
#pragma once

#include "support/edits.h"

#include <json-glib/json-glib.h>

typedef struct
{
  char *out;
  char *err;
  JsonArray *objects; /* the lines of `out` that begin with "{" */
} GsRun;

void gs_run_free (GsRun *run);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (GsRun, gs_run_free)

/* Adds a test that starts in a fresh scratch folder. */
void gs_shell_add_test (const char *path, void (*test) (void));

/* Fails the test unless the command exits with `status`, and if it prints NaN or infinity. */
GsRun *gs_shell (int status, const char *format, ...) G_GNUC_PRINTF (2, 3);

/* For a command that is judged by its status and by a part of what it prints on either stream. */
void gs_shell_check (int status, const char *command, const char *part);

/* Writes the example with changes (support/edits.h) as edited.greensplit. */
void gs_shell_edit_example (const char *const *edits);

/* What a JSONPath such as "$[0].phases[*].green" matches in the objects, as JSON with commas between. */
char *gs_run_find (const GsRun *run, const char *path);
void gs_run_assert (const GsRun *run, const char *path, const char *expected);

/* The sum of the numbers that the path matches; there must be at least one. */
double gs_run_number (const GsRun *run, const char *format, ...) G_GNUC_PRINTF (2, 3);
