/* The grids of the Limits page, in which a phase or a crosswalk gets values of its own. */
#pragma once

#include "app/pages/binder.h"

typedef struct
{
  GtkGrid *phases;
  GtkGrid *crosswalks;
} GsOverrideGrids;

void gs_overrides_build (const GsOverrideGrids *grids, GsBinder *binder, GsDocument *document);

/* Shows the rows that apply, with the values in force as placeholders. `site` is NULL for a project
 * with problems. */
void gs_overrides_show (const GsOverrideGrids *grids, const GsProject *project, const GsSite *site);
