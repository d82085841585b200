/* The main window: one project, or the start page. */
#pragma once

#include <adwaita.h>

#define GS_TYPE_WINDOW (gs_window_get_type ())
G_DECLARE_FINAL_TYPE (GsWindow, gs_window, GS, WINDOW, AdwApplicationWindow)

/* Empty and not yet shown: present it or open a file in it. */
GsWindow *gs_window_new (GtkApplication *application, GSettings *settings);

/* With the start page, if it has no project. */
void gs_window_present (GsWindow *self);

/* Opens a project or imports a count or a UTDF file, whichever `file` holds. A project goes into a new
 * window unless this one is empty, or another has it open already. Shows its own errors. */
void gs_window_open (GsWindow *self, GFile *file);
