/* Reads a project file: checks each element and attribute against the schema and hands it to the builder. */
#include "formats/project/project-file.h"

#include "formats/file-io.h"
#include "formats/numbers.h"
#include "formats/project/builder.h"
#include "formats/project/xml-stream.h"

#include <glib/gi18n.h>

/* The document, the project, a scenario, its plan and a phase. */
#define MAX_DEPTH 5
#define MAX_QUOTED_CHARACTERS 40

typedef struct
{
  GsElementId id;
  guint line;
  guint child_lines[GS_N_ELEMENTS];
} OpenElement;

typedef struct
{
  GsBuilder *builder;
  OpenElement open[MAX_DEPTH];
  guint depth;
  guint line;
  GString *logo;
} Reader;

/* Text from the file, fit to stand in a one-line message. */
static char *
quote (const char *text)
{
  GsText clean;

  gs_text_set (clean, text);
  if (g_utf8_strlen (clean, -1) <= MAX_QUOTED_CHARACTERS)
    return g_strdup (clean);
  *g_utf8_offset_to_pointer (clean, MAX_QUOTED_CHARACTERS) = '\0';
  return g_strconcat (clean, "…", NULL);
}

static const char *
find_value (const char *const *pairs, const char *name)
{
  for (; pairs[0] != NULL; pairs += 2)
    if (g_str_equal (pairs[0], name))
      return pairs[1];
  return NULL;
}

static void
append_name (GString *list, const char *name)
{
  g_string_append_printf (list, "%s%s", list->len > 0 ? ", " : "", name);
}

static gboolean
find_child (GsElementId parent, const char *name, GsElementId *child, GError **error)
{
  for (*child = GS_ELEMENT_ROOT; *child < GS_N_ELEMENTS; ++*child)
    if (gs_element (*child)->parent == parent && g_str_equal (gs_element (*child)->name, name))
      return TRUE;

  g_autoptr (GString) allowed = g_string_new (NULL);
  g_autofree char *shown = quote (name);

  for (GsElementId id = GS_ELEMENT_ROOT; id < GS_N_ELEMENTS; id++)
    if (gs_element (id)->parent == parent)
      append_name (allowed, gs_element (id)->name);
  if (parent == GS_ELEMENT_DOCUMENT)
    g_set_error (error, GS_ERROR, GS_ERROR_INPUT,
                 _ ("This is not a Greensplit project: it begins with <%s>, not <greensplit>."), shown);
  else if (allowed->len == 0)
    g_set_error (
        error, GS_ERROR, GS_ERROR_INPUT,
        _ ("<%s> cannot stand inside <%s>, which holds no elements. Is a “/” missing before the “>”?"), shown,
        gs_element (parent)->name);
  else
    g_set_error (error, GS_ERROR, GS_ERROR_INPUT, _ ("Unknown element <%s> in <%s>, which can hold: %s."),
                 shown, gs_element (parent)->name, allowed->str);
  return FALSE;
}

static const GsAttribute *
find_attribute (const GsElement *element, const char *name, GError **error)
{
  for (const GsAttribute *attribute = element->attributes; attribute->name != NULL; attribute++)
    if (g_str_equal (attribute->name, name))
      return attribute;

  g_autoptr (GString) allowed = g_string_new (NULL);
  g_autofree char *shown = quote (name);

  for (const GsAttribute *attribute = element->attributes; attribute->name != NULL; attribute++)
    append_name (allowed, attribute->name);
  g_set_error (error, GS_ERROR, GS_ERROR_INPUT, _ ("Unknown attribute “%s” of <%s>, which can have: %s."),
               shown, element->name, allowed->len > 0 ? allowed->str : "–");
  return NULL;
}

static gboolean
read_attributes (GsElementId id, const char *const *pairs, GsUnits units, gpointer record, GError **error)
{
  const GsElement *element = gs_element (id);

  for (const char *const *pair = pairs; pair[0] != NULL; pair += 2)
    {
      if (id == GS_ELEMENT_ROOT && g_str_equal (pair[0], "version"))
        continue;

      const GsAttribute *attribute = find_attribute (element, pair[0], error);

      if (attribute == NULL)
        return FALSE;
      if (!gs_attribute_parse (attribute, pair[1], units, record, error))
        {
          g_autofree char *shown = quote (pair[1]);

          /* Translators: an attribute, its value and an element. A sentence on what is allowed follows. */
          g_prefix_error (error, _ ("%s=\"%s\" is not allowed in <%s>. "), pair[0], shown, element->name);
          return FALSE;
        }
    }
  for (const GsAttribute *attribute = element->attributes; attribute->name != NULL; attribute++)
    if (attribute->presence == GS_PRESENCE_REQUIRED && find_value (pairs, attribute->name) == NULL)
      {
        g_set_error (error, GS_ERROR, GS_ERROR_INPUT, _ ("<%s> needs the attribute “%s”."), element->name,
                     attribute->name);
        return FALSE;
      }
  return TRUE;
}

static gboolean
check_version (const char *text, GError **error)
{
  double version = 0;

  if (text != NULL && gs_number_parse (text, &version) && version == GS_PROJECT_VERSION)
    return TRUE;
  if (version > GS_PROJECT_VERSION)
    g_set_error (
        error, GS_ERROR, GS_ERROR_INPUT,
        _ ("This project was made by a newer Greensplit: it has format version %g, and this program reads version %d."),
        version, GS_PROJECT_VERSION);
  else
    g_set_error (error, GS_ERROR, GS_ERROR_INPUT, _ ("<greensplit> needs the attribute version=\"%d\"."),
                 GS_PROJECT_VERSION);
  return FALSE;
}

static gboolean
on_begin (gpointer data, const char *name, const char *const *pairs, GError **error)
{
  Reader *reader = data;
  OpenElement *parent = &reader->open[reader->depth];
  GsElementId id = GS_ELEMENT_ROOT;

  if (!find_child (parent->id, name, &id, error)
      || (id == GS_ELEMENT_ROOT && !check_version (find_value (pairs, "version"), error)))
    return FALSE;
  if (parent->child_lines[id] != 0 && !gs_element (id)->repeats)
    {
      g_set_error (error, GS_ERROR, GS_ERROR_INPUT,
                   _ ("<%s> is repeated; the first is on line %u. Keep one of them."), name,
                   parent->child_lines[id]);
      return FALSE;
    }
  parent->child_lines[id] = reader->line;
  g_assert (reader->depth + 1 < MAX_DEPTH);
  reader->open[++reader->depth] = (OpenElement){ .id = id, .line = reader->line };

  gpointer record = gs_builder_begin (reader->builder, id, error);

  return record != NULL
         && read_attributes (id, pairs, gs_builder_project (reader->builder)->units, record, error);
}

static gboolean
on_end (gpointer data, GError **error)
{
  Reader *reader = data;
  const OpenElement *element = &reader->open[reader->depth--];

  reader->line = element->line;
  return gs_builder_end (reader->builder, element->id, element->line, reader->logo->str, error);
}

static gboolean
on_text (gpointer data, const char *text, gsize length, GError **error)
{
  Reader *reader = data;
  GsElementId id = reader->open[reader->depth].id;

  if (id == GS_ELEMENT_LOGO)
    {
      g_string_append_len (reader->logo, text, (gssize) length);
      return TRUE;
    }
  for (gsize i = 0; i < length; i = (gsize) (g_utf8_next_char (text + i) - text))
    if (!g_unichar_isspace (g_utf8_get_char (text + i)))
      {
        g_autofree char *stray = g_strchomp (g_strndup (text + i, MIN (length - i, GS_MAX_TEXT_BYTES)));
        g_autofree char *shown = quote (stray);

        g_set_error (error, GS_ERROR, GS_ERROR_INPUT,
                     _ ("<%s> cannot hold the text “%s”. Values go in attributes."), gs_element (id)->name,
                     shown);
        return FALSE;
      }
  return TRUE;
}

static gboolean
check_solvable (Reader *reader, GError **error)
{
  g_autoptr (GPtrArray) problems = gs_validate_project (gs_builder_project (reader->builder));

  if (problems->len == 0)
    return TRUE;

  const GsProblem *first = problems->pdata[0];

  reader->line = gs_builder_problem_line (reader->builder, first);
  g_set_error_literal (error, GS_ERROR, GS_ERROR_INPUT, first->message);
  return FALSE;
}

GsProject *
gs_project_parse (GBytes *xml, const char *name, GsReadMode mode, GError **error)
{
  static const GsXmlHandlers handlers = { on_begin, on_end, on_text };
  g_autoptr (GsBuilder) builder = gs_builder_new ();
  g_autoptr (GString) logo = g_string_new (NULL);
  Reader reader = { .builder = builder, .line = 1, .logo = logo };

  if (g_bytes_get_size (xml) > GS_MAX_PROJECT_BYTES)
    g_set_error (error, GS_ERROR, GS_ERROR_TOO_LARGE, _ ("The project is larger than the limit of %u MiB."),
                 (guint) (GS_MAX_PROJECT_BYTES >> 20));
  else if (gs_xml_stream_parse (xml, &handlers, &reader, &reader.line, error)
           && (mode == GS_READ_WITH_PROBLEMS || check_solvable (&reader, error)))
    return gs_builder_steal_project (builder);

  g_prefix_error (error, "%s:%u: ", name, MAX (reader.line, 1));
  return NULL;
}

GsProject *
gs_project_load (const char *path, GsReadMode mode, GError **error)
{
  g_autoptr (GBytes) xml = gs_file_read (path, GS_MAX_PROJECT_BYTES, error);
  g_autofree char *name = g_filename_display_name (path);

  return xml != NULL ? gs_project_parse (xml, name, mode, error) : NULL;
}
