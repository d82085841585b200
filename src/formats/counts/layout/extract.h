/* Taking the numbers out of one table. */
#pragma once

#include "formats/counts/layout/row-times.h"
#include "formats/counts/layout/titles.h"
#include "formats/counts/layout/totals.h"

typedef struct
{
  const GsView *view;
  const GsPanel *panel;
  GsSpan data;
  const GsRowTimes *times;
  GsWords title;
  const char *key; /* both last as long as the records */
  const char *name;
  const char *site; /* for rows that name none */
  GsTotals *totals;
} GsTableSource;

/* Adds a block with its series and records. Fails where cells are shifted, past a limit, or when canceled. */
gboolean gs_extract_table (GsCountRecords *records, const GsTableSource *source, GCancellable *cancellable,
                           GError **error);
