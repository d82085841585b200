/* Where an open project came from, and reading and writing it there. No GTK, and safe in any thread. */
#pragma once

#include "app/snapshot.h"

typedef struct
{
  char *path;      /* NULL: never saved */
  char *checksum;  /* of the file as last read or written; NULL if unknown */
  char *save_name; /* to suggest while there is no path; may be NULL */
} GsOrigin;

void gs_origin_clear (GsOrigin *origin);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (GsOrigin, gs_origin_clear)
GsOrigin gs_origin_copy (const GsOrigin *origin);

/* Reads a project, problems and all, and fills in an empty `origin`. */
GsProject *gs_origin_load (GsOrigin *origin, const char *path, GError **error);

/* Whether the file now holds something else. One that is gone has nothing to lose, and has not changed. */
gboolean gs_origin_has_changed (const GsOrigin *origin);

/* Writes the snapshot with the designs that it has found, and updates the checksum. Fails with
 * G_IO_ERROR_WRONG_ETAG if the file has changed. */
gboolean gs_origin_save (GsOrigin *origin, GsSnapshot *snapshot, GError **error);

/* A file name without an extension, for saving or exporting. The caller frees it. */
char *gs_origin_suggest_stem (const GsOrigin *origin, const GsProject *project);

/* Any text as a file name. The caller frees it. */
char *gs_file_name_from_text (const char *text);

typedef enum
{
  GS_FILE_PROJECT, /* also what cannot be read: loading it tells why */
  GS_FILE_UTDF,
  GS_FILE_COUNT,
} GsFileKind;

/* By the file's first bytes. */
GsFileKind gs_file_guess_kind (const char *path);
