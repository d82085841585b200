/* The dialogs for what the timing sheet says about a project and a scenario. Each makes one commit. */
#pragma once

#include "app/document.h"

#include <gtk/gtk.h>

/* The intersection's name and the title block. */
void gs_project_details_present (GtkWindow *parent, GsDocument *document);

/* The selected scenario's name, days, start time and count note. */
void gs_scenario_details_present (GtkWindow *parent, GsDocument *document);
