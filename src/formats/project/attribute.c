/* One XML attribute and the struct field that it stands for. */
#include "formats/project/attribute.h"

#include "formats/numbers.h"
#include "model/scenario.h"

#include <glib/gi18n.h>
#include <string.h>

#define DIGITS "0123456789"

G_GNUC_PRINTF (2, 3)
static gboolean
refuse (GError **error, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  g_propagate_error (error, g_error_new_valist (GS_ERROR, GS_ERROR_INPUT, format, arguments));
  va_end (arguments);
  return FALSE;
}

/* Text pasted from a spreadsheet or a web page brings no-break spaces with it. */
static char *
trim (const char *text)
{
  const char *end = text + strlen (text);

  while (text < end && g_unichar_isspace (g_utf8_get_char (text)))
    text = g_utf8_next_char (text);
  while (end > text && g_unichar_isspace (g_utf8_get_char (g_utf8_prev_char (end))))
    end = g_utf8_prev_char (end);
  return g_strndup (text, (gsize) (end - text));
}

static gboolean
check_number (const GsAttribute *attribute, double value, GsUnits units, GError **error)
{
  if (attribute->type == GS_ATTRIBUTE_RESOLUTION)
    return value == 0 || value == 0.1 || value == 0.5 || value == 1
           || refuse (error, _ ("It must be 0, 0.1, 0.5 or 1."));
  if (attribute->type == GS_ATTRIBUTE_SECONDS)
    return (value >= -GS_TIME_SLACK_S && value <= attribute->max)
           || refuse (error, _ ("It must be from 0 to %u s."), attribute->max);
  if (attribute->type == GS_ATTRIBUTE_ORDINAL)
    return (value >= 1 && value <= attribute->max && value == floor (value))
           || refuse (error, _ ("It must be a whole number from 1 to %u."), attribute->max);
  if (gs_quantity_allows (attribute->quantity, value))
    return TRUE;

  g_autofree char *range = gs_quantity_describe_range (attribute->quantity, units);

  if (gs_quantity_range (attribute->quantity, units).whole)
    /* Translators: %s is a range such as "0 to 8". */
    return refuse (error, _ ("It must be a whole number from %s."), range);
  /* Translators: %s is a range such as "0 to 20000 veh/h". */
  return refuse (error, _ ("It must be from %s."), range);
}

static gboolean
parse_number (const GsAttribute *attribute, const char *text, GsUnits units, gpointer field, GError **error)
{
  double value = 0;

  if (!gs_number_parse (text, &value))
    return refuse (error, strchr (text, ',') != NULL ? _ (
                              "It must be a number with a point for decimals and no comma, such as 1200.5.")
                                                     : _ ("It must be a plain number, without a unit."));
  if (attribute->type == GS_ATTRIBUTE_QUANTITY)
    value = gs_quantity_from_user (attribute->quantity, units, value);
  if (!check_number (attribute, value, units, error))
    return FALSE;
  if (attribute->type == GS_ATTRIBUTE_ORDINAL)
    *(guint *) field = (guint) value;
  else
    *(double *) field = value;
  return TRUE;
}

static gboolean
parse_clock (const char *text, double *minute_of_day, GError **error)
{
  if (!g_regex_match_simple ("^([01]?[0-9]|2[0-3]):[0-5][0-9](:00)?$", text, 0, 0))
    return refuse (error, _ ("It must be a time of day from 00:00 to 23:59."));

  char *colon = NULL;
  guint64 hour = g_ascii_strtoull (text, &colon, 10);

  *minute_of_day = (double) (hour * 60 + g_ascii_strtoull (colon + 1, NULL, 10));
  return TRUE;
}

static gboolean
parse_boolean (const char *text, gboolean *value, GError **error)
{
  static const char *const words[] = { "false", "true", "0", "1", "no", "yes" };

  for (guint i = 0; i < G_N_ELEMENTS (words); i++)
    if (g_ascii_strcasecmp (text, words[i]) == 0)
      {
        *value = i % 2 == 1;
        return TRUE;
      }
  return refuse (error, _ ("It must be “true” or “false”."));
}

static char *
join_keywords (const GsAttribute *attribute, guint members, const char *separator)
{
  GString *list = g_string_new (NULL);

  for (guint value = 0; value < attribute->max; value++)
    if ((members & GS_BIT (value)) && attribute->keyword (value)[0] != '\0')
      g_string_append_printf (list, "%s%s", list->len > 0 ? separator : "", attribute->keyword (value));
  return g_string_free (list, FALSE);
}

static gboolean
parse_keyword (const GsAttribute *attribute, const char *text, guint *field, GError **error)
{
  for (guint value = 0; text[0] != '\0' && value < attribute->max; value++)
    if (g_ascii_strcasecmp (text, attribute->keyword (value)) == 0)
      {
        *field = value;
        return TRUE;
      }

  g_autofree char *choices = join_keywords (attribute, G_MAXUINT, ", ");

  /* Translators: %s is a list such as "EB, WB, NB, SB". */
  return refuse (error, _ ("The choices are: %s."), choices);
}

static gboolean
parse_keyword_set (const GsAttribute *attribute, const char *text, guint *field, GError **error)
{
  g_auto (GStrv) words = g_strsplit_set (text, " ,", -1);

  *field = 0;
  for (guint i = 0; words[i] != NULL; i++)
    {
      guint member = 0;

      if (words[i][0] == '\0')
        continue;
      if (!parse_keyword (attribute, words[i], &member, error))
        return FALSE;
      *field |= GS_BIT (member);
    }
  return TRUE;
}

gboolean
gs_attribute_parse (const GsAttribute *attribute, const char *text, GsUnits units, gpointer record,
                    GError **error)
{
  gpointer field = G_STRUCT_MEMBER_P (record, attribute->offset);

  if (strlen (text) > GS_MAX_TEXT_BYTES)
    return refuse (error, _ ("It is longer than the limit of %d bytes."), GS_MAX_TEXT_BYTES);

  g_autofree char *trimmed = trim (text);

  switch (attribute->type)
    {
    case GS_ATTRIBUTE_TEXT:
      return gs_text_set (field, text);
    case GS_ATTRIBUTE_FINGERPRINT:
      /* A damaged one only makes the plan out of date. */
      g_strlcpy (field, g_strcanon (trimmed, DIGITS "abcdef", '0'), GS_FINGERPRINT_LENGTH + 1);
      return TRUE;
    case GS_ATTRIBUTE_CLOCK:
      return parse_clock (trimmed, field, error);
    case GS_ATTRIBUTE_BOOLEAN:
      return parse_boolean (trimmed, field, error);
    case GS_ATTRIBUTE_KEYWORD:
      return parse_keyword (attribute, trimmed, field, error);
    case GS_ATTRIBUTE_KEYWORD_SET:
      return parse_keyword_set (attribute, trimmed, field, error);
    default:
      return parse_number (attribute, trimmed, units, field, error);
    }
}

/* Tries 15, 16 and 17 digits. A conversion may leave no text that gives the very same double: then
 * the first one stands, and the value moves once by less than a part in 10^14. */
static char *
format_number (double value, GsQuantity quantity, GsUnits units)
{
  static const char *const formats[] = { "%.15g", "%.16g", "%.17g" };
  double shown = value == 0 ? 0 : gs_quantity_to_user (quantity, units, value);
  char text[G_ASCII_DTOSTR_BUF_SIZE];

  for (guint i = 0; i < G_N_ELEMENTS (formats); i++)
    {
      g_ascii_formatd (text, sizeof text, formats[i], shown);
      if (gs_quantity_from_user (quantity, units, g_ascii_strtod (text, NULL)) == value)
        return g_strdup (text);
    }
  return g_strdup (g_ascii_formatd (text, sizeof text, formats[0], shown));
}

char *
gs_attribute_format (const GsAttribute *attribute, GsUnits units, gconstpointer record)
{
  gconstpointer field = (const char *) record + attribute->offset;

  switch (attribute->type)
    {
    case GS_ATTRIBUTE_TEXT:
    case GS_ATTRIBUTE_FINGERPRINT:
      return g_strdup (field);
    case GS_ATTRIBUTE_CLOCK:
      {
        guint minute = (guint) * (const double *) field;

        return g_strdup_printf ("%02u:%02u", minute / 60 % 24, minute % 60);
      }
    case GS_ATTRIBUTE_ORDINAL:
      return g_strdup_printf ("%u", *(const guint *) field);
    case GS_ATTRIBUTE_BOOLEAN:
      return g_strdup (*(const gboolean *) field ? "true" : "false");
    case GS_ATTRIBUTE_KEYWORD:
      return g_strdup (attribute->keyword (*(const guint *) field));
    case GS_ATTRIBUTE_KEYWORD_SET:
      return join_keywords (attribute, *(const guint *) field, " ");
    case GS_ATTRIBUTE_QUANTITY:
      return format_number (*(const double *) field, attribute->quantity, units);
    default:
      return format_number (*(const double *) field, GS_QUANTITY_SPLIT, units);
    }
}

gboolean
gs_attribute_equal (const GsAttribute *attribute, gconstpointer record, gconstpointer other)
{
  gconstpointer a = (const char *) record + attribute->offset;
  gconstpointer b = (const char *) other + attribute->offset;

  switch (attribute->type)
    {
    case GS_ATTRIBUTE_TEXT:
    case GS_ATTRIBUTE_FINGERPRINT:
      return g_str_equal (a, b);
    case GS_ATTRIBUTE_BOOLEAN:
      return (*(const gboolean *) a != FALSE) == (*(const gboolean *) b != FALSE);
    case GS_ATTRIBUTE_ORDINAL:
    case GS_ATTRIBUTE_KEYWORD:
    case GS_ATTRIBUTE_KEYWORD_SET:
      return *(const guint *) a == *(const guint *) b;
    default:
      return *(const double *) a == *(const double *) b
             || (!gs_is_set (*(const double *) a) && !gs_is_set (*(const double *) b));
    }
}
