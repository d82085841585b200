/* What each table and column of a count was taken to mean, for the user to correct.
 *
 * Signal "changed": the mapping is another. */
#pragma once

#include "formats/counts/columns.h"

#include <adwaita.h>

#define GS_TYPE_MAPPING_VIEW (gs_mapping_view_get_type ())
G_DECLARE_FINAL_TYPE (GsMappingView, gs_mapping_view, GS, MAPPING_VIEW, AdwBin)

/* Borrows `file` and `mapping`, and changes the latter in place. */
void gs_mapping_view_show (GsMappingView *self, const GsCountFile *file, guint day, GsCountMapping *mapping);
