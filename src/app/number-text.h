/* Numbers as people type and read them in the window. Files use formats/numbers.h instead. */
#pragma once

#include "model/quantity.h"

/* Reads `text`, in `units`, into a model value within the quantity's range. The decimal mark may be a
 * point or a comma, thousands may be grouped, and the unit may follow. "1,200" and "1.200" are taken
 * only where the quantity's size and `decimal_mark`, the locale's, agree on one reading; else the error
 * is GS_ERROR_AMBIGUOUS. Messages are short enough to stand under a field. */
gboolean gs_number_text_parse (const char *text, GsQuantity quantity, GsUnits units, char decimal_mark,
                               double *model_value, GError **error);

/* In `units` and the locale, without the unit; empty if unset. The caller frees it. */
char *gs_number_text_format (double model_value, GsQuantity quantity, GsUnits units);

/* A point or a comma. */
char gs_locale_decimal_mark (void);
