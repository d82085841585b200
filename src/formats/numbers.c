/* Numbers in files, which never pass through the locale. */
#include "formats/numbers.h"

#include <math.h>
#include <string.h>

gboolean
gs_number_parse (const char *text, double *value)
{
  static const char spaces[] = " \t\r\n";
  const char *start = text + strspn (text, spaces);
  const char *expected_end = start + strspn (start, "0123456789+-.eE");
  char *end = NULL;
  double parsed = g_ascii_strtod (start, &end);

  if (end == start || end != expected_end || end[strspn (end, spaces)] != '\0' || !isfinite (parsed))
    return FALSE;
  *value = parsed == 0 ? 0 : parsed;
  return TRUE;
}

GsNumberText
gs_number_format (double value, guint decimals)
{
  GsNumberText number;
  char format[8];

  g_snprintf (format, sizeof format, "%%.%uf", MIN (decimals, 15));
  g_ascii_formatd (number.text, sizeof number.text, format, value);
  if (strchr (number.text, '.') != NULL)
    {
      char *last = number.text + strlen (number.text) - 1;

      while (*last == '0')
        *last-- = '\0';
      if (*last == '.')
        *last = '\0';
    }
  if (g_str_equal (number.text, "-0"))
    g_strlcpy (number.text, "0", sizeof number.text);
  return number;
}
