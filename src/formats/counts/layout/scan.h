/* Finding the tables of counts in the sheets of a file. */
#pragma once

#include "formats/counts/layout/records.h"

/* Fills `records` from its sheets. Finding nothing is no error. */
gboolean gs_scan_sheets (GsCountRecords *records, GCancellable *cancellable, GError **error);
