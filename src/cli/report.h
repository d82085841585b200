/* Writing the timing sheet, for both `report` and `export --to pdf`. */
#pragma once

#include "cli/choices.h"
#include "draw/sheet/sheet.h"

/* Takes the paper from the project's units unless `has_paper`. */
GsExit gs_report_write (const GsChoices *choices, const char *path, GsSheetOptions options,
                        gboolean has_paper);
