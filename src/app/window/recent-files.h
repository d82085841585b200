/* Recently used projects, kept in the desktop's own list. */
#pragma once

#include <gtk/gtk.h>

void gs_recent_files_add (const char *path);

/* Replaces the list's rows with the latest projects that still exist, and returns how many there are.
 * A row activates "win.open-recent" with its URI. */
guint gs_recent_files_fill (GtkListBox *list, guint max_rows);

/* The folder of `path`, with "~" for the home folder. The caller frees it. */
char *gs_describe_folder (const char *path);
