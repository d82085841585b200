/* The application: start-up, the command line, and the actions that belong to no one window. */
#pragma once

#include <adwaita.h>

#define GS_TYPE_APPLICATION (gs_application_get_type ())
G_DECLARE_FINAL_TYPE (GsApplication, gs_application, GS, APPLICATION, AdwApplication)

/* Sets environment variables, so call it before any thread starts. */
GsApplication *gs_application_new (void);
