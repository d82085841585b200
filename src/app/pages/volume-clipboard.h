/* The volume grid as text for a spreadsheet, and back. The caller frees every text. */
#pragma once

#include "app/pages/volume-cells.h"

/* The numbers of a range, without headings. */
char *gs_volumes_copy_range (const GsProject *project, GsVolumeRange range);

/* What a count gives, for all scenarios, under headings by which it can be pasted anywhere. */
char *gs_volumes_copy_table (const GsProject *project);

/* Pastes into `project` and returns a sentence on what was done. Figures under headings go to the
 * scenario of their name, or else of their column; plain numbers go to the cursor. Scenarios are added
 * as needed. On failure the error names the cell, and the project must be thrown away. */
char *gs_volumes_paste (GsProject *project, GsVolumeCell cursor, const char *text, GError **error);
