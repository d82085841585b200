/* Lists of warnings. */
#include "analysis/warning.h"

static void
warning_free (gpointer data)
{
  GsWarning *warning = data;

  g_free (warning->text);
  g_free (warning);
}

GPtrArray *
gs_warnings_new (void)
{
  return g_ptr_array_new_with_free_func (warning_free);
}

/* Keeps the most severe first, and otherwise the order of adding. */
void
gs_warnings_add (GPtrArray *warnings, GsSeverity severity, GsMovementSet movements, const char *format, ...)
{
  GsWarning *warning = g_new (GsWarning, 1);
  guint place = warnings->len;
  va_list arguments;

  va_start (arguments, format);
  *warning = (GsWarning){ severity, movements, g_strdup_vprintf (format, arguments) };
  va_end (arguments);
  while (place > 0 && ((const GsWarning *) warnings->pdata[place - 1])->severity < severity)
    place--;
  g_ptr_array_insert (warnings, (int) place, warning);
}

gboolean
gs_warnings_reach (const GPtrArray *warnings, GsSeverity severity)
{
  return warnings->len > 0 && ((const GsWarning *) warnings->pdata[0])->severity >= severity;
}

void
gs_append_sentence (GString *text, const char *format, ...)
{
  va_list arguments;

  if (text->len > 0)
    g_string_append_c (text, ' ');
  va_start (arguments, format);
  g_string_append_vprintf (text, format, arguments);
  va_end (arguments);
}
