/* Jobs on all cores, with their output in order. */
#pragma once

#include "cli/command.h"

typedef struct
{
  GString *text;  /* for standard output */
  GString *notes; /* lines for standard error */
  GsExit status;
} GsOutput;

void gs_output_note (GsOutput *output, GsExit status, const char *format, ...) G_GNUC_PRINTF (3, 4);

typedef void (*GsJobFunc) (guint index, gpointer data, GsOutput *output);

/* Runs the jobs and returns their worst status. With `enclosing` NULL they run in parallel and their
 * output is printed as it comes due. Inside another job, pass its output: they run in turn and add to it. */
GsExit gs_batch_run (guint n_jobs, GsJobFunc job, gpointer data, GsOutput *enclosing);

/* A job that may start a batch of its own, to which it passes `enclosing`. A lone one runs in this thread
 * with `enclosing` NULL, so that its own jobs get the cores. */
typedef void (*GsOuterJobFunc) (guint index, gpointer data, GsOutput *output, GsOutput *enclosing);
GsExit gs_batch_run_nested (guint n_jobs, GsOuterJobFunc job, gpointer data);
