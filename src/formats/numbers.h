/* Numbers in files, which never pass through the locale. */
#pragma once

#include <glib.h>

/* Reads a plain decimal such as "-12.5" or "1e3", with spaces around it. Refuses anything else:
 * an empty text, "nan", "inf", hexadecimal, a decimal comma. */
gboolean gs_number_parse (const char *text, double *value);

typedef struct
{
  char text[G_ASCII_DTOSTR_BUF_SIZE];
} GsNumberText;

/* Rounds to at most `decimals` and drops trailing zeros; never "-0". Use as gs_number_format (x, 2).text
 * inside one expression. */
GsNumberText gs_number_format (double value, guint decimals);
