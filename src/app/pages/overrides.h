/* The grids of the Limits page, in which a phase, a crosswalk or a turn gets values of its own. */
#pragma once

#include "app/pages/binder.h"

typedef struct
{
  GtkGrid *phases;
  GtkGrid *crosswalks;
  GtkGrid *lost_times;
} GsOverrideGrids;

void gs_overrides_build (const GsOverrideGrids *grids, GsBinder *binder, GsDocument *document);

/* Shows the rows that apply, with the values in force as placeholders. `site` is NULL for a project
 * with problems. */
void gs_overrides_show (const GsOverrideGrids *grids, const GsProject *project, const GsSite *site);
