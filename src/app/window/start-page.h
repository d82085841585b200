/* What a window shows while it has no project: layouts to start from, examples and recent files.
 * It works through the window's actions. */
#pragma once

#include <adwaita.h>

#define GS_TYPE_START_PAGE (gs_start_page_get_type ())
G_DECLARE_FINAL_TYPE (GsStartPage, gs_start_page, GS, START_PAGE, AdwBin)

/* Grabbing the focus puts it on the first layout. */
GtkWidget *gs_start_page_new (void);
