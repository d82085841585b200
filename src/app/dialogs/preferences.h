/* The Preferences window. */
#pragma once

#include <adwaita.h>

#define GS_TYPE_PREFERENCES (gs_preferences_get_type ())
G_DECLARE_FINAL_TYPE (GsPreferences, gs_preferences, GS, PREFERENCES, AdwPreferencesWindow)

void gs_preferences_present (GtkWindow *parent, GSettings *settings);
