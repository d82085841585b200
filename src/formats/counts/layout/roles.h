/* The part that each column of a table plays. */
#pragma once

#include "formats/counts/layout/panel.h"

/* For a panel that has its headings and its times. */
void gs_panel_assign_roles (const GsView *view, const GsSample *sample, GsPanel *panel);
