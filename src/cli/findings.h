/* One scenario's result with what follows from it, printed as text, JSON or CSV. */
#pragma once

#include "cli/command.h"
#include "formats/results/result-records.h"

typedef struct
{
  GsFormat format;
  GsRecordKind table; /* of CSV */
  gboolean explain;   /* reasons and baselines */
  gboolean remedies;  /* with the reasons, where no plan meets the limits */
  gboolean alternatives;
  gboolean one_line; /* of text */
} GsView;

/* The pointers after `result` are NULL unless the view asks for them and they exist. */
typedef struct
{
  GsResultLabel label;
  const GsProject *project;
  guint scenario;
  const GsResult *result;
  GPtrArray *reasons;
  GPtrArray *remedies;
  GPtrArray *alternatives;
  GsResult *webster;
  GsResult *existing;
} GsFindings;

/* Prints the line of headings if the format is CSV. `parameter` is that of a sweep, or NULL. */
void gs_view_print_headings (const GsView *view, const char *parameter);

/* Does the further solves that the view needs, and appends the output. Give the fields up to `result`; the
 * label needs only its file, and for a sweep its parameter and value. */
void gs_view_append (const GsView *view, GsFindings findings, GString *out);
