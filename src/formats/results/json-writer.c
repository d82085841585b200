/* JSON on one line. json-glib would print 0.891 as 0.89100000000000001, and NaN as "nan.0". */
#include "formats/results/json-writer.h"

#include "formats/numbers.h"

#include <math.h>
#include <string.h>

static void
append_string (GString *json, const char *text)
{
  g_autofree char *valid = g_utf8_make_valid (text, -1);

  g_string_append_c (json, '"');
  for (const char *at = valid; *at != '\0'; at++)
    if (*at == '"' || *at == '\\')
      g_string_append_printf (json, "\\%c", *at);
    else if (g_ascii_iscntrl (*at))
      g_string_append_printf (json, "\\u%04x", (guint) *at);
    else
      g_string_append_c (json, *at);
  g_string_append_c (json, '"');
}

static void
begin_value (GString *json, const char *key)
{
  if (json->len > 0 && strchr ("{[\n", json->str[json->len - 1]) == NULL)
    g_string_append (json, ", ");
  if (key != NULL)
    {
      append_string (json, key);
      g_string_append (json, ": ");
    }
}

void
gs_json_begin_object (GString *json, const char *key)
{
  begin_value (json, key);
  g_string_append_c (json, '{');
}

void
gs_json_end_object (GString *json)
{
  g_string_append_c (json, '}');
}

void
gs_json_begin_array (GString *json, const char *key)
{
  begin_value (json, key);
  g_string_append_c (json, '[');
}

void
gs_json_end_array (GString *json)
{
  g_string_append_c (json, ']');
}

void
gs_json_add_text (GString *json, const char *key, const char *text)
{
  begin_value (json, key);
  if (text != NULL)
    append_string (json, text);
  else
    g_string_append (json, "null");
}

void
gs_json_add_number (GString *json, const char *key, double value, guint decimals)
{
  begin_value (json, key);
  g_string_append (json, isfinite (value) ? gs_number_format (value, decimals).text : "null");
}

void
gs_json_add_boolean (GString *json, const char *key, gboolean value)
{
  begin_value (json, key);
  g_string_append (json, value ? "true" : "false");
}
