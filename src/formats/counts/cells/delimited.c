/* CSV and its relatives: decoding, finding the separator, and splitting with libcsv. */
#include "formats/counts/cells/delimited.h"

#include "formats/counts/cells/cells-builder.h"
#include "model/value.h"

#include <csv.h>
#include <glib/gi18n.h>
#include <string.h>

#define SAMPLE_BYTES 65536

typedef struct
{
  GsCells *table;
  GsCellsBudget budget;
  guint row;
  guint column;
  gboolean row_ended;
  GError *error;
} Splitter;

/* NULL for a byte encoding. Without a mark, mostly Latin text in UTF-16 shows by its zero bytes. */
static const char *
wide_encoding (const char *data, gsize length)
{
  gsize zeros[2] = { 0, 0 };
  gsize sample = MIN (length, 512);

  if (length >= 4 && memcmp (data, "\xff\xfe\0\0", 4) == 0)
    return "UTF-32LE";
  if (length >= 4 && memcmp (data, "\0\0\xfe\xff", 4) == 0)
    return "UTF-32BE";
  for (gsize i = 0; i < sample; i++)
    zeros[i % 2] += data[i] == '\0';
  if (length >= 2 && (memcmp (data, "\xff\xfe", 2) == 0 || (zeros[1] > sample / 4 && zeros[0] == 0)))
    return "UTF-16LE";
  if (length >= 2 && (memcmp (data, "\xfe\xff", 2) == 0 || (zeros[0] > sample / 4 && zeros[1] == 0)))
    return "UTF-16BE";
  return NULL;
}

/* NULL if the bytes are no text. */
static GBytes *
decode (GBytes *bytes)
{
  gsize length = 0;
  const char *data = g_bytes_get_data (bytes, &length);
  const char *encoding = wide_encoding (data, length);
  char *text = NULL;
  gsize text_length = 0;

  if (encoding != NULL)
    text = g_convert (data, (gssize) length, "UTF-8", encoding, NULL, &text_length, NULL);
  else
    {
      /* Old loggers pad the last block of a file. */
      while (length > 0 && data[length - 1] == '\0')
        length--;
      if (length == 0 || g_utf8_validate_len (data, length, NULL))
        return g_bytes_new_from_bytes (bytes, 0, length);
      if (memchr (data, '\0', length) != NULL)
        return NULL;
      if (length >= 3 && memcmp (data, "\xef\xbb\xbf", 3) == 0)
        {
          text = g_utf8_make_valid (data, (gssize) length);
          return g_bytes_new_take (text, strlen (text));
        }
      text = g_convert (data, (gssize) length, "UTF-8", "WINDOWS-1252", NULL, &text_length, NULL);
      if (text == NULL)
        text = g_convert (data, (gssize) length, "UTF-8", "ISO-8859-1", NULL, &text_length, NULL);
    }
  if (text != NULL && strlen (text) == text_length)
    return g_bytes_new_take (text, text_length);
  g_free (text);
  return NULL;
}

/* Commas also stand inside numbers and names, so another separator wins without being the commonest. */
static char
find_separator (const char *text, gsize length)
{
  gsize seen[256] = { 0 };
  gboolean is_quoted = FALSE;
  char best = ';';

  for (gsize i = 0; i < MIN (length, SAMPLE_BYTES); i++)
    {
      gboolean is_padding = text[i] == '\t' && i > 0 && (text[i - 1] == ',' || text[i - 1] == ';');

      if (text[i] == '"')
        is_quoted = !is_quoted;
      else if (text[i] == '\n' || text[i] == '\r')
        is_quoted = FALSE;
      else if (!is_quoted && !is_padding)
        seen[(guchar) text[i]]++;
    }
  for (const char *other = "\t|"; *other != '\0'; other++)
    if (seen[(guchar) *other] > seen[(guchar) best])
      best = *other;
  return (char) (seen[(guchar) best] > 0 && seen[(guchar) best] * 2 >= seen[','] ? best : ',');
}

static void
on_field (void *text, size_t length, void *data)
{
  Splitter *self = data;

  if (self->error == NULL && length > 0)
    gs_cells_set (self->table, self->row, self->column, text, length, &self->budget, &self->error);
  self->column++;
}

static void
on_row_end (int terminator, void *data)
{
  Splitter *self = data;

  self->row_ended = TRUE;
}

/* Counting first refuses a huge table in a fraction of the time that splitting it would take. */
static gboolean
is_within_limits (const char *text, gsize length, char separator)
{
  gsize line_feeds = 0;
  gsize returns = 0;
  gsize separators = 0;

  for (gsize i = 0; i < length; i++)
    {
      line_feeds += text[i] == '\n';
      returns += text[i] == '\r';
      separators += text[i] == separator;
    }

  gsize lines = MAX (line_feeds, returns);

  return lines <= GS_CELLS_MAX_ROWS && lines + separators <= GS_CELLS_MAX_CELLS;
}

static const char *
skip_line_end (const char *text, const char *end)
{
  const char *next = text;

  /* Text written twice in text mode on Windows ends its lines with CR CR LF. */
  while (next < end && next < text + 2 && *next == '\r')
    next++;
  if (next < end && *next == '\n')
    return next + 1;
  return text < end ? text + 1 : end;
}

/* libcsv counts no lines, so it gets them one at a time. Returns the line of the last row begun. */
static guint
split_lines (Splitter *self, struct csv_parser *parser, const char *text, const char *end)
{
  guint row_line = 1;

  for (guint line = 1; text < end && self->error == NULL; line++)
    {
      const char *stop = text;

      while (stop < end && *stop != '\n' && *stop != '\r')
        stop++;
      if (self->row_ended)
        row_line = line;
      self->row_ended = FALSE;
      csv_parse (parser, text, stop - text, on_field, on_row_end, self);
      csv_parse (parser, "\n", 1, on_field, on_row_end, self);
      if (self->row_ended)
        {
          gs_cells_set_line (self->table, self->row++, row_line, self->column);
          self->column = 0;
        }
      text = skip_line_end (stop, end);
    }
  return row_line;
}

GsCells *
gs_delimited_split (const char *text, gsize length, char separator, const char *name, GError **error)
{
  g_autoptr (GsCells) table = gs_cells_new ("");
  Splitter self = { .table = table, .budget = gs_cells_budget (), .row_ended = TRUE };
  struct csv_parser parser;

  if (!is_within_limits (text, length, separator))
    {
      gs_cells_refuse_size (error);
      g_prefix_error (error, "%s: ", name);
      return NULL;
    }
  csv_init (&parser, CSV_REPALL_NL);
  csv_set_delim (&parser, separator);

  /* The buffer grows by this step, which must not make an unclosed quote take quadratic time. */
  csv_set_blk_size (&parser, MAX (length / 16, 1024));

  guint line = split_lines (&self, &parser, text, text + length);

  csv_free (&parser);
  if (self.error == NULL && !self.row_ended)
    g_set_error_literal (&self.error, GS_ERROR, GS_ERROR_INPUT,
                         _ ("A quotation mark opens here and never closes."));
  if (self.error != NULL)
    {
      g_propagate_prefixed_error (error, self.error, "%s:%u: ", name, line);
      return NULL;
    }
  if (separator == ';')
    gs_cells_expect_decimal_comma (table);
  return g_steal_pointer (&table);
}

GsCells *
gs_delimited_parse (GBytes *bytes, const char *name, GError **error)
{
  g_autoptr (GBytes) decoded = decode (bytes);
  gsize length = 0;

  if (decoded == NULL)
    {
      g_set_error (error, GS_ERROR, GS_ERROR_INPUT, "%s: %s", name,
                   _ ("This is not a text file, or its text is damaged."));
      return NULL;
    }

  const char *text = g_bytes_get_data (decoded, &length);

  if (length == 0)
    return gs_cells_new ("");
  while (length >= 3 && memcmp (text, "\xef\xbb\xbf", 3) == 0)
    {
      text += 3;
      length -= 3;
    }

  /* Excel's own way to name the separator. Its line is skipped but still counts. */
  if (length > 5 && g_ascii_strncasecmp (text, "sep=", 4) == 0 && strchr (",;\t|", text[4]) != NULL)
    return gs_delimited_split (text + 5, length - 5, text[4], name, error);
  return gs_delimited_split (text, length, find_separator (text, length), name, error);
}
