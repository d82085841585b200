/* Streaming one XML part of a zip package through libxml2, without entities or a DTD. */
#include "formats/counts/cells/xml-part.h"

#include <libxml/parser.h>
#include <string.h>
#include <zlib.h>

#define CHUNK_BYTES 65536
#define MAX_TEXT_BYTES 131072 /* four times the characters that a cell can hold */
#define MAX_DEPTH 256

/* libxml2 takes quadratic time over the attributes of one tag, the namespaces in scope and the distinct
 * names of a part. Spreadsheet programs stay far below each bound. */
#define MAX_TAG_BYTES 32768
#define MAX_ATTRIBUTES 256
#define MAX_NAMESPACES 128
#define MAX_NAMES 10000

/* libxml2 gives each attribute as five pointers. */
enum
{
  ATTRIBUTE_NAME = 0,
  ATTRIBUTE_START = 3,
  ATTRIBUTE_END = 4,
  ATTRIBUTE_FIELDS = 5,
};

struct GsXmlElement
{
  const xmlChar **attributes;
  int n_attributes;
  GString *value;
};

typedef struct
{
  const GsXmlHandlers *handlers;
  gpointer data;
  xmlParserCtxt *parser;
  GString *text;
  GString *value;
  guint depth;
  gboolean is_refused;
  GError *error;
} Reader;

const char *
gs_xml_attribute (GsXmlElement *element, const char *name)
{
  for (gsize i = 0; i < (gsize) element->n_attributes; i++)
    {
      const char *const *fields = (const char *const *) element->attributes + i * ATTRIBUTE_FIELDS;

      if (!g_str_equal (fields[ATTRIBUTE_NAME], name))
        continue;
      g_string_truncate (element->value, 0);
      g_string_append_len (element->value, fields[ATTRIBUTE_START],
                           fields[ATTRIBUTE_END] - fields[ATTRIBUTE_START]);

      /* Without entity expansion, libxml2 leaves an ampersand escaped. */
      if (strchr (element->value->str, '&') != NULL)
        g_string_replace (element->value, "&#38;", "&", 0);
      return element->value->str;
    }
  return NULL;
}

static void
refuse (Reader *self)
{
  self->is_refused = TRUE;
  xmlStopParser (self->parser);
}

static void
on_start (void *data, const xmlChar *name, const xmlChar *prefix, const xmlChar *uri, int n_namespaces,
          const xmlChar **namespaces, int n_attributes, int n_defaulted, const xmlChar **attributes)
{
  Reader *self = data;
  GsXmlElement element = { attributes, n_attributes, self->value };

  g_string_truncate (self->text, 0);
  if (++self->depth > MAX_DEPTH || n_attributes > MAX_ATTRIBUTES || self->parser->nsNr / 2 > MAX_NAMESPACES
      || (self->handlers->start != NULL
          && !self->handlers->start (self->data, (const char *) name, &element, &self->error)))
    refuse (self);
}

static void
on_end (void *data, const xmlChar *name, const xmlChar *prefix, const xmlChar *uri)
{
  Reader *self = data;

  self->depth--;
  if (!self->is_refused && self->handlers->end != NULL
      && !self->handlers->end (self->data, (const char *) name, self->text->str, &self->error))
    refuse (self);
}

static void
on_text (void *data, const xmlChar *text, int length)
{
  Reader *self = data;

  if (self->text->len < MAX_TEXT_BYTES)
    g_string_append_len (self->text, (const char *) text, length);
}

static void
on_doctype (void *data, const xmlChar *name, const xmlChar *external_id, const xmlChar *system_id)
{
  refuse (data);
}

static void
on_error (void *data, xmlErrorPtr error)
{
}

/* `run` counts the bytes since the last tag opened, from chunk to chunk. */
static gboolean
has_short_tags (const guint8 *chunk, gsize length, gsize *run)
{
  for (gsize first = 0; first < length; first += MAX_TAG_BYTES)
    {
      gsize size = MIN (MAX_TAG_BYTES, length - first);

      *run = memchr (chunk + first, '<', size) != NULL ? 0 : *run + size;
      if (*run > MAX_TEXT_BYTES)
        return FALSE;
    }
  return TRUE;
}

/* libxml2 halts at a byte outside the encoding and still calls the document well-formed. */
static gboolean
parse_chunk (Reader *self, const guint8 *chunk, gsize length, gboolean is_last)
{
  return xmlParseChunk (self->parser, (const char *) chunk, (int) length, is_last) == XML_ERR_OK
         && self->parser->wellFormed && (!is_last || self->depth == 0)
         && xmlDictSize (self->parser->dict) <= MAX_NAMES;
}

static void
feed (Reader *self, GsfInput *part, guint32 checksum, GCancellable *cancellable)
{
  gsize run = 0;
  uLong sum = 0;

  while (!self->is_refused && gsf_input_remaining (part) > 0)
    {
      gsize length = MIN (gsf_input_remaining (part), CHUNK_BYTES);
      const guint8 *chunk = gsf_input_read (part, length, NULL);

      if (chunk == NULL || !has_short_tags (chunk, length, &run)
          || g_cancellable_set_error_if_cancelled (cancellable, &self->error)
          || !parse_chunk (self, chunk, length, gsf_input_remaining (part) == 0))
        self->is_refused = TRUE;
      else
        sum = crc32 (sum, chunk, (uInt) length);
    }
  self->is_refused |= sum != checksum;
}

gboolean
gs_xml_part_read (GsfInput *part, guint32 checksum, const GsXmlHandlers *handlers, gpointer data,
                  GCancellable *cancellable, GError **error)
{
  xmlSAXHandler sax = { .initialized = XML_SAX2_MAGIC,
                        .startElementNs = on_start,
                        .endElementNs = on_end,
                        .characters = on_text,
                        .ignorableWhitespace = on_text,
                        .cdataBlock = on_text,
                        .internalSubset = on_doctype,
                        .serror = on_error };
  g_autoptr (GString) text = g_string_new ("");
  g_autoptr (GString) value = g_string_new ("");
  Reader self = { .handlers = handlers, .data = data, .text = text, .value = value };

  xmlInitParser ();
  self.parser = xmlCreatePushParserCtxt (&sax, &self, NULL, 0, NULL);
  xmlCtxtUseOptions (self.parser, XML_PARSE_NONET | XML_PARSE_NOERROR | XML_PARSE_NOWARNING);
  feed (&self, part, checksum, cancellable);
  xmlFreeDoc (self.parser->myDoc);
  xmlFreeParserCtxt (self.parser);
  if (self.error != NULL)
    g_propagate_error (error, self.error);
  else if (self.is_refused)
    gs_spreadsheet_refuse_damaged (error);
  return !self.is_refused;
}
