/* Numbers as people type and read them in the window. */
#include "app/number-text.h"

#include "formats/numbers.h"
#include "model/value.h"

#include <glib/gi18n.h>
#include <locale.h>
#include <string.h>

/* Typed decimals beyond a quantity's usual ones that are still shown. */
#define EXTRA_DIGITS 2

char
gs_locale_decimal_mark (void)
{
  return localeconv ()->decimal_point[0] == ',' ? ',' : '.';
}

char *
gs_number_text_format (double model_value, GsQuantity quantity, GsUnits units)
{
  if (!gs_is_set (model_value))
    return g_strdup ("");

  double value = gs_quantity_to_user (quantity, units, model_value);
  guint digits = gs_quantity_range (quantity, units).digits;

  /* What was typed is shown as typed; what was converted or computed is rounded. */
  if (fabs (remainder (value * pow (10, digits + EXTRA_DIGITS), 1)) < 1e-6
      && (units == GS_UNITS_US || value == model_value || model_value != round (model_value)))
    digits += EXTRA_DIGITS;
  return g_strdelimit (g_strdup (gs_number_format (value, digits).text), ".", gs_locale_decimal_mark ());
}

/* Plain ASCII without the unit; every kind of space or apostrophe becomes a space. */
static char *
normalize (const char *text, const char *unit)
{
  g_autofree char *folded = g_utf8_normalize (text, -1, G_NORMALIZE_ALL_COMPOSE);
  GString *plain = g_string_new (folded != NULL ? g_strstrip (folded) : "");

  if (g_str_has_suffix (plain->str, unit))
    g_string_truncate (plain, plain->len - strlen (unit));
  g_string_replace (plain, "−", "-", 0);
  g_string_replace (plain, "’", " ", 0);
  g_string_replace (plain, "'", " ", 0);
  return g_strstrip (g_string_free (plain, FALSE));
}

static gboolean
matches (const char *pattern, const char *text)
{
  return g_regex_match_simple (pattern, text, G_REGEX_DOLLAR_ENDONLY, 0);
}

static double
read_digits (const char *text, int decimal_mark)
{
  g_autoptr (GString) digits = g_string_new (NULL);

  for (const char *c = text; *c != '\0'; c++)
    if (*c == decimal_mark)
      g_string_append_c (digits, '.');
    else if (strchr (" .,", *c) == NULL)
      g_string_append_c (digits, *c);
  return g_ascii_strtod (digits->str, NULL) + 0.0;
}

/* Unset if the text is no number, or is ambiguous and `error` says so. */
static double
read_number (const char *text, const GsRange *range, char decimal_mark, GError **error)
{
  const char *mark = strpbrk (text, ".,");

  if (mark != NULL && matches ("^[-+]?[1-9][0-9]{0,2}[.,][0-9]{3}$", text))
    {
      gboolean has_thousands = range->max >= 1000;

      if (has_thousands != (*mark == decimal_mark))
        return read_digits (text, has_thousands ? '\0' : *mark);
      /* Translators: the two ways to read a number such as 1,200. */
      g_set_error (error, GS_ERROR, GS_ERROR_AMBIGUOUS, _ ("Type %g or %g"), read_digits (text, '\0'),
                   round (read_digits (text, *mark) * 100) / 100);
      return GS_UNSET;
    }
  if (matches ("^[-+]?([0-9]+[.,]?[0-9]*|[.,][0-9]+)$", text))
    return read_digits (text, mark != NULL ? *mark : '\0');
  if (matches ("^[-+]?[1-9][0-9]{0,2}([, ][0-9]{3})+(\\.[0-9]*)?$", text))
    return read_digits (text, '.');
  if (matches ("^[-+]?[1-9][0-9]{0,2}([. ][0-9]{3})+(,[0-9]*)?$", text))
    return read_digits (text, ',');
  return GS_UNSET;
}

gboolean
gs_number_text_parse (const char *text, GsQuantity quantity, GsUnits units, char decimal_mark,
                      double *model_value, GError **error)
{
  g_autofree char *plain = normalize (text, gs_quantity_unit (quantity, units));
  g_autoptr (GError) ambiguity = NULL;
  GsRange range = gs_quantity_range (quantity, units);
  double value =
      gs_quantity_from_user (quantity, units, read_number (plain, &range, decimal_mark, &ambiguity));

  if (ambiguity != NULL)
    {
      g_propagate_error (error, g_steal_pointer (&ambiguity));
      return FALSE;
    }
  if (!gs_quantity_allows (quantity, value))
    {
      g_autofree char *allowed = gs_quantity_describe_range (quantity, units);

      /* Translators: %s is a range such as "0 to 20000 veh/h". */
      g_set_error (error, GS_ERROR, GS_ERROR_INPUT, range.whole ? _ ("Use a whole number, %s") : _ ("Use %s"),
                   allowed);
      return FALSE;
    }
  *model_value = value;
  return TRUE;
}
