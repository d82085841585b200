/* The user's preferences. They only seed new projects: an open project never reads them, so it gives
 * the same plan on any machine. */
#pragma once

#include "draw/sheet/sheet.h"

GSettings *gs_settings_new (void);

GsUnits gs_settings_get_units (GSettings *settings);
GsPaper gs_settings_get_paper (GSettings *settings);

/* Copies the agency's name and logo where the project has none. */
void gs_settings_apply_agency (GSettings *settings, GsProject *project);

/* Copies the agency's name, logo and limits into a new project. */
void gs_settings_apply_defaults (GSettings *settings, GsProject *project);

/* The agency's logo as PNG, or NULL. It is a file, since a settings database is no place for a picture. */
GBytes *gs_settings_load_logo (void);

/* NULL removes it. */
gboolean gs_settings_save_logo (GBytes *png, GError **error);
