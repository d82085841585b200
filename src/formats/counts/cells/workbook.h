/* Any file of tables, known by its content and never by its name: xlsx, xls or delimited text. */
#pragma once

#include "formats/counts/cells/cells.h"

#include <gio/gio.h>

#define GS_WORKBOOK_MAX_UNPACKED_BYTES ((gsize) 256 * 1024 * 1024)
#define GS_WORKBOOK_MAX_SHEETS 1000
#define GS_WORKBOOK_MAX_PARTS 10000

/* Of GsCells, one for each sheet. A cell formatted as a time reads "07:15:00", and a date
 * "2026-04-14 07:15:00"; a formula gives its stored result. Errors start with "NAME:". The caller unrefs the
 * array. */
GPtrArray *gs_workbook_parse (GBytes *bytes, const char *name, GCancellable *cancellable, GError **error);
