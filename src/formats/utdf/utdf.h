/* Synchro's Universal Traffic Data Format: a network's signals in, one project out.
 * help/reference/utdf.md says what carries over. */
#pragma once

#include "solver/result.h"

/* Beside the limits of formats/counts/cells/cells.h. */
#define GS_UTDF_MAX_BYTES ((gsize) 64 * 1024 * 1024)
#define GS_UTDF_MAX_NODES 100000

/* A file that has been read. It never changes, so any thread may import from it. */
typedef struct GsUtdf GsUtdf;

/* Errors read "NAME:LINE: cause" or "NAME: cause". A file without a signal is an error. */
GsUtdf *gs_utdf_parse (GBytes *contents, const char *name, GCancellable *cancellable, GError **error);
GsUtdf *gs_utdf_load (const char *path, GError **error);
void gs_utdf_free (GsUtdf *utdf);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (GsUtdf, gs_utdf_free)

/* Whether the first bytes of a file, 4 KB are enough, are those of a network and not of a count. */
gboolean gs_utdf_sniff (GBytes *head);

/* Signals are in the order of their INTID, those that cannot be imported too. */
guint gs_utdf_n_signals (const GsUtdf *utdf);

/* The INTID as the file has it. It is any text: name files with gs_utdf_signal_file_name. */
const char *gs_utdf_signal_id (const GsUtdf *utdf, guint index);

/* "INTID.greensplit", safe inside any folder and different for each INTID. The caller frees it. */
char *gs_utdf_signal_file_name (const GsUtdf *utdf, guint index);

/* Such as "Main Street & Cross Street" or "Signal 12". The caller frees it. */
char *gs_utdf_signal_title (const GsUtdf *utdf, guint index);

/* A project with one scenario, which passes gs_validate_project; its import_notes list what was
 * approximated or left out. Returns NULL with G_IO_ERROR_NOT_SUPPORTED and the reason as a sentence for
 * a signal that cannot be represented, and with GS_ERROR_INPUT and "NAME:LINE: cause" for a bad value. */
GsProject *gs_utdf_import (const GsUtdf *utdf, guint index, GError **error);

/* One scenario as a version 8 file. `result`, designed or evaluated, gives the timing; NULL writes none.
 * Adds to `notes`, unless NULL, a sentence for each thing that the format cannot hold; the array
 * should free them. */
GBytes *gs_utdf_export (const GsProject *project, guint scenario, const GsResult *result, GPtrArray *notes);
