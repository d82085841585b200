/* A file of turning-movement counts in any layout that its headings explain. Errors read
 * "FILE:LINE: cause" or "FILE: cause"; GS_ERROR_AMBIGUOUS means that a choice or a mapping would settle it.
 */
#pragma once

#include "formats/counts/mapping.h"

typedef GsCountRecords GsCountFile;

/* Both may run in any thread. The file holds at least one day. */
GsCountFile *gs_count_file_parse (GBytes *bytes, const char *name, GCancellable *cancellable, GError **error);
GsCountFile *gs_count_file_load (const char *path, GCancellable *cancellable, GError **error);
void gs_count_file_free (GsCountFile *file);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (GsCountFile, gs_count_file_free)

/* A day is one site on one date. Either is "" where the file names none. The caller frees the date. */
guint gs_count_file_n_days (const GsCountFile *file);
const char *gs_count_file_site (const GsCountFile *file, guint day);
char *gs_count_file_date (const GsCountFile *file, guint day);

/* The one day with this site and date, either of which may be NULL. Else the error lists the choices. */
gboolean gs_count_file_find_day (const GsCountFile *file, const char *site, const char *date, guint *day,
                                 GError **error);

/* The count has at least one complete hour with traffic. `mapping` may be NULL. */
GsCount *gs_count_file_read_day (const GsCountFile *file, guint day, const GsCountMapping *mapping,
                                 GError **error);
