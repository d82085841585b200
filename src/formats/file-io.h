/* Reading and writing whole files. Errors read "PATH: cause". */
#pragma once

#include <gio/gio.h>

/* Refuses a file above `max_bytes` with GS_ERROR_TOO_LARGE, without reading it all. */
GBytes *gs_file_read (const char *path, gsize max_bytes, GError **error);

/* Atomic: on failure the old file is whole. Keeps a symbolic link and the mode, and as far as the system
 * allows the owner, the group, the access list and the user's attributes. */
gboolean gs_file_write (const char *path, GBytes *contents, GError **error);
