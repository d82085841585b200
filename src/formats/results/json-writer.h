/* JSON on one line, the same in every locale, appended to a GString.
 *
 * `key` is the member's name inside an object, and NULL inside an array or at the top. Commas are put
 * in as needed. */
#pragma once

#include <glib.h>

void gs_json_begin_object (GString *json, const char *key);
void gs_json_end_object (GString *json);
void gs_json_begin_array (GString *json, const char *key);
void gs_json_end_array (GString *json);

/* A NULL text is null. Bytes that are not UTF-8 become U+FFFD. */
void gs_json_add_text (GString *json, const char *key, const char *text);

/* Rounded to at most `decimals`. An unset or infinite number is null. */
void gs_json_add_number (GString *json, const char *key, double value, guint decimals);

void gs_json_add_boolean (GString *json, const char *key, gboolean value);
