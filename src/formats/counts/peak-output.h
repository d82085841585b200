/* The peak hours of a count as JSON and CSV, the same in every locale. The caller frees the text. */
#pragma once

#include "formats/counts/peaks.h"

/* `peaks` is of GsPeak. One object on one line. */
char *gs_peaks_to_json (const GsCount *count, const GArray *peaks);

/* A row for each peak. */
char *gs_peaks_to_csv (const GsCount *count, const GArray *peaks);
