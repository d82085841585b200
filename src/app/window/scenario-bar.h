/* Switches between a document's scenarios: buttons for a few, a searchable list for many. */
#pragma once

#include "app/document.h"

#include <adwaita.h>

#define GS_TYPE_SCENARIO_BAR (gs_scenario_bar_get_type ())
G_DECLARE_FINAL_TYPE (GsScenarioBar, gs_scenario_bar, GS, SCENARIO_BAR, GtkBox)

GtkWidget *gs_scenario_bar_new (GsDocument *document);
