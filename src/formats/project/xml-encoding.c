/* The text of an XML file, however an editor saved it. */
#include "formats/project/xml-encoding.h"

#include "model/value.h"

#include <glib/gi18n.h>
#include <string.h>

#define UTF8_BOM "\xEF\xBB\xBF"
#define MAX_DECLARATION_BYTES 200

/* XML 1.0, appendix F: a byte-order mark, or else the first "<". */
static const char *
marked_encoding (const char *bytes, gsize size)
{
  static const struct
  {
    const char *start;
    gsize size;
    const char *encoding;
  } marks[] = {
    { UTF8_BOM, 3, "UTF-8" },      { "\xFF\xFE\0\0", 4, "UTF-32LE" }, { "\0\0\xFE\xFF", 4, "UTF-32BE" },
    { "\xFF\xFE", 2, "UTF-16LE" }, { "\xFE\xFF", 2, "UTF-16BE" },     { "<\0\0\0", 4, "UTF-32LE" },
    { "\0\0\0<", 4, "UTF-32BE" },  { "<\0", 2, "UTF-16LE" },          { "\0<", 2, "UTF-16BE" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (marks); i++)
    if (size >= marks[i].size && memcmp (bytes, marks[i].start, marks[i].size) == 0)
      return marks[i].encoding;
  return NULL;
}

static char *
declared_encoding (const char *bytes, gsize size)
{
  g_autofree char *head = g_strstrip (g_strndup (bytes, MIN (size, MAX_DECLARATION_BYTES)));
  const char *end = g_str_has_prefix (head, "<?xml") ? strstr (head, "?>") : NULL;
  const char *name = end != NULL ? g_strstr_len (head, end - head, "encoding") : NULL;

  if (name == NULL)
    return g_strdup ("UTF-8");
  name += strlen ("encoding");
  name += strspn (name, " \t\r\n=\"'");

  gsize length = strspn (name, G_CSET_A_2_Z G_CSET_a_2_z G_CSET_DIGITS "._-");

  /* A declaration that can be read as ASCII is in neither UTF-16 nor UTF-32, whatever it says. */
  return length == 0 || g_ascii_strncasecmp (name, "UTF", 3) == 0 ? g_strdup ("UTF-8")
                                                                  : g_strndup (name, length);
}

static guint
line_at (const char *text, const char *place)
{
  guint line = 1;

  for (; text < place; text++)
    line += *text == '\n';
  return line;
}

static char *
normalize (const char *text, gsize size)
{
  const char *end = text + size;
  char *normal = g_malloc (size + 1);
  char *out = normal;

  while (end - text >= 3 && memcmp (text, UTF8_BOM, 3) == 0)
    text += 3;
  for (; text < end; text++)
    if (*text != '\r')
      *out++ = *text;
    else if (text + 1 == end || text[1] != '\n')
      *out++ = '\n';
  *out = '\0';
  return normal;
}

static char *
convert (const char *bytes, gsize *size, const char *encoding, guint *line, GError **error)
{
  g_autoptr (GError) cause = NULL;
  gsize n_read = 0;
  gsize n_given = *size;
  char *text = g_convert (bytes, (gssize) n_given, "UTF-8", encoding, &n_read, size, &cause);

  if (text != NULL && n_read == n_given)
    return text;
  g_free (text);
  *line = line_at (bytes, bytes + MIN (n_read, n_given));
  if (g_error_matches (cause, G_CONVERT_ERROR, G_CONVERT_ERROR_NO_CONVERSION))
    g_set_error (error, GS_ERROR, GS_ERROR_INPUT, _ ("The encoding “%s” is unknown. Save the file as UTF-8."),
                 encoding);
  else
    g_set_error (error, GS_ERROR, GS_ERROR_INPUT, _ ("The text is not valid %s. Save the file as UTF-8."),
                 encoding);
  return NULL;
}

char *
gs_xml_decode (GBytes *contents, guint *line, GError **error)
{
  gsize size = 0;
  const char *bytes = g_bytes_get_data (contents, &size);

  if (size == 0)
    return g_strdup ("");

  const char *marked = marked_encoding (bytes, size);
  g_autofree char *encoding = marked != NULL ? g_strdup (marked) : declared_encoding (bytes, size);
  g_autofree char *converted = NULL;
  const char *fault = NULL;

  if (!g_str_equal (encoding, "UTF-8"))
    {
      converted = convert (bytes, &size, encoding, line, error);
      if (converted == NULL)
        return NULL;
      bytes = converted;
    }
  if (g_utf8_validate_len (bytes, size, &fault))
    return normalize (bytes, size);

  *line = line_at (bytes, fault);
  g_set_error_literal (
      error, GS_ERROR, GS_ERROR_INPUT,
      memchr (bytes, '\0', size) != NULL
          ? _ ("This is not a Greensplit project, or it is damaged: it holds binary data.")
          : _ (
              "The text is not UTF-8. Save the file as UTF-8, or name its encoding on the first line, as in encoding=\"windows-1252\"."));
  return NULL;
}
