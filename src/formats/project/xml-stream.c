/* XML from users, element by element, through libxml2's SAX parser. */
#include "formats/project/xml-stream.h"

#include "formats/project/xml-encoding.h"
#include "model/value.h"

#include <glib/gi18n.h>
#include <libxml/SAX2.h>
#include <libxml/parserInternals.h>
#include <string.h>

/* libxml2 takes quadratic time over a tag's attributes, and over the names of entities and processing
 * instructions, before a handler sees any. This bound is above what the texts of one tag can hold. */
#define MAX_NAMES 12000

#define NO_BREAK_SPACE "\u00A0"
#define SCHEMA_INSTANCE_NAMESPACE "http://www.w3.org/2001/XMLSchema-instance"

typedef struct
{
  xmlParserCtxt *parser;
  const GsXmlHandlers *handlers;
  gpointer data;
  guint *line;
  guint skipped_lines;
  guint depth;
  GError *error;
} Stream;

void
gs_xml_init (void)
{
  static gsize started = 0;

  if (g_once_init_enter (&started))
    {
      xmlInitParser ();
      g_once_init_leave (&started, 1);
    }
}

/* Whether to go on. Errors cascade, so only the first counts. */
static gboolean
advance (Stream *stream)
{
  if (stream->error != NULL)
    return FALSE;
  *stream->line = stream->skipped_lines + (guint) xmlSAX2GetLineNumber (stream->parser);
  return TRUE;
}

static void
refuse (Stream *stream, const char *message)
{
  g_set_error_literal (&stream->error, GS_ERROR, GS_ERROR_INPUT, message);
  xmlStopParser (stream->parser);
}

static void
on_dtd (void *data, const xmlChar *name, const xmlChar *public_id, const xmlChar *system_id)
{
  if (advance (data))
    refuse (data, _ ("A project may not have a DTD. Remove the DOCTYPE declaration."));
}

static char *
qualified_name (const xmlChar *prefix, const xmlChar *name)
{
  return prefix != NULL ? g_strdup_printf ("%s:%s", prefix, name) : g_strdup ((const char *) name);
}

static void
on_begin (void *data, const xmlChar *name, const xmlChar *prefix, const xmlChar *uri, int n_namespaces,
          const xmlChar **namespaces, int n_attributes, int n_defaulted, const xmlChar **attributes)
{
  enum
  {
    NAME,
    PREFIX,
    URI,
    VALUE,
    VALUE_END,
    N_PARTS
  };
  Stream *stream = data;

  if (!advance (stream))
    return;
  if (stream->depth++ > 0 && n_namespaces > 0)
    {
      refuse (stream, _ ("A project uses no XML namespaces. Remove the xmlns attribute."));
      return;
    }

  g_autoptr (GPtrArray) pairs = g_ptr_array_new_with_free_func (g_free);
  g_autofree char *full_name = qualified_name (prefix, name);

  for (const xmlChar **at = attributes; n_attributes > 0; n_attributes--, at += N_PARTS)
    {
      /* XML editors add the schema's location. */
      if (stream->depth == 1 && g_strcmp0 ((const char *) at[URI], SCHEMA_INSTANCE_NAMESPACE) == 0)
        continue;
      g_ptr_array_add (pairs, qualified_name (at[PREFIX], at[NAME]));
      g_ptr_array_add (pairs, g_strndup ((const char *) at[VALUE], (gsize) (at[VALUE_END] - at[VALUE])));
    }
  g_ptr_array_add (pairs, NULL);
  if (!stream->handlers->begin (stream->data, full_name, (const char *const *) pairs->pdata, &stream->error))
    xmlStopParser (stream->parser);
}

static void
on_end (void *data, const xmlChar *name, const xmlChar *prefix, const xmlChar *uri)
{
  Stream *stream = data;

  stream->depth--;
  if (advance (stream) && !stream->handlers->end (stream->data, &stream->error))
    xmlStopParser (stream->parser);
}

static void
on_text (void *data, const xmlChar *text, int length)
{
  Stream *stream = data;

  /* Stopping would free the buffer that libxml2 is still reading. The next tag stops it. */
  if (!advance (stream)
      || stream->handlers->text (stream->data, (const char *) text, (gsize) length, &stream->error))
    return;
  for (int i = length - 1; i >= 0 && g_ascii_isspace (text[i]); i--)
    *stream->line -= text[i] == '\n' && *stream->line > 1;
  stream->parser->disableSAX = 1;
}

static void
on_error (void *data, xmlError *cause)
{
  Stream *stream = data;

  if (cause->level < XML_ERR_ERROR || !advance (stream))
    return;

  g_autofree char *detail = g_utf8_make_valid (cause->message != NULL ? cause->message : "", -1);

  detail[strcspn (detail, "\n")] = '\0';
  if (cause->code == XML_ERR_ENTITYREF_SEMICOL_MISSING || strstr (detail, "EntityRef") != NULL)
    g_set_error_literal (&stream->error, GS_ERROR, GS_ERROR_INPUT,
                         _ ("The file is not well-formed XML: an ampersand must be written &amp;."));
  else if (stream->parser->input != NULL
           && strncmp ((const char *) stream->parser->input->cur, NO_BREAK_SPACE, strlen (NO_BREAK_SPACE))
                  == 0)
    g_set_error_literal (
        &stream->error, GS_ERROR, GS_ERROR_INPUT,
        _ ("The file is not well-formed XML: a no-break space stands where a plain space must."));
  else
    g_set_error (&stream->error, GS_ERROR, GS_ERROR_INPUT, _ ("The file is not well-formed XML: %.200s."),
                 detail);
  /* Skips the rest of the file, whose further errors would take time and tell nothing. */
  stream->parser->instate = XML_PARSER_EOF;
}

static gboolean
check_name_counts (const char *text, guint *line, GError **error)
{
  guint n_in_tag = 0;
  guint n_instructions = 0;

  *line = 1;
  for (const char *at = text; *at != '\0'; at++)
    {
      *line += *at == '\n';
      n_in_tag = *at == '<' ? 0 : n_in_tag + (*at == '=' || *at == '&');
      n_instructions += at[0] == '<' && at[1] == '?';
      if (n_in_tag > MAX_NAMES || n_instructions > MAX_NAMES)
        {
          g_set_error_literal (error, GS_ERROR, GS_ERROR_TOO_LARGE,
                               _ ("There are too many attributes, entities or processing instructions."));
          return FALSE;
        }
    }
  return TRUE;
}

static void
run_parser (Stream *stream, const char *text)
{
  gs_xml_init ();
  stream->parser = xmlCreateMemoryParserCtxt (text, (int) strlen (text));
  if (stream->parser == NULL)
    {
      g_set_error_literal (&stream->error, GS_ERROR, GS_ERROR_TOO_LARGE,
                           _ ("There is not enough memory to read the file."));
      return;
    }

  /* With no DTD there are no entities to fear, and without NOENT "&amp;" would arrive as "&#38;". */
  xmlCtxtUseOptions (stream->parser, XML_PARSE_NONET | XML_PARSE_NOENT | XML_PARSE_IGNORE_ENC);
  *stream->parser->sax = (xmlSAXHandler){ .initialized = XML_SAX2_MAGIC,
                                          .internalSubset = on_dtd,
                                          .startElementNs = on_begin,
                                          .endElementNs = on_end,
                                          .characters = on_text,
                                          .ignorableWhitespace = on_text,
                                          .cdataBlock = on_text,
                                          .serror = (xmlStructuredErrorFunc) on_error };
  stream->parser->userData = stream;
  if (xmlParseDocument (stream->parser) != 0 && stream->error == NULL)
    g_set_error_literal (&stream->error, GS_ERROR, GS_ERROR_INPUT, _ ("The file is not well-formed XML."));
  xmlFreeDoc (stream->parser->myDoc);
  xmlFreeParserCtxt (stream->parser);
}

gboolean
gs_xml_stream_parse (GBytes *contents, const GsXmlHandlers *handlers, gpointer data, guint *line,
                     GError **error)
{
  g_autofree char *text = gs_xml_decode (contents, line, error);

  if (text == NULL || !check_name_counts (text, line, error))
    return FALSE;

  Stream stream = { .handlers = handlers, .data = data, .line = line };
  const char *start = text;

  /* Blank lines ahead of the declaration come from pasting, and harm nothing. */
  for (; g_ascii_isspace (*start); start++)
    stream.skipped_lines += *start == '\n';
  *line = *start == '\0' ? 1 : stream.skipped_lines + 1;
  if (*start == '<')
    run_parser (&stream, start);
  else
    g_set_error_literal (&stream.error, GS_ERROR, GS_ERROR_INPUT,
                         *start == '\0'
                             ? _ ("The file is empty.")
                             : _ ("This is not a Greensplit project: it does not begin as XML does."));
  if (stream.error == NULL)
    return TRUE;
  g_propagate_error (error, stream.error);
  return FALSE;
}
