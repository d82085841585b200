/* A plan's figures for the whole intersection, as tiles. */
#pragma once

#include "solver/result.h"

#include <gtk/gtk.h>

/* Makes the tiles in an empty flow box, or brings them up to date. */
void gs_key_figures_show (GtkFlowBox *box, const GsResult *result, const GsScenario *scenario);
