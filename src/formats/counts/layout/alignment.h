/* Refusing a table whose numbers may not stand under their own headings. */
#pragma once

#include "formats/counts/layout/extract.h"

/* The table has at least one row and one column of counts. */
gboolean gs_check_alignment (const GsCountRecords *records, const GsTableSource *source, GError **error);
