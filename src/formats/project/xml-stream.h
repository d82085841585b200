/* XML from users, element by element, so that a bad file is refused at its first fault. */
#pragma once

#include <glib.h>

/* A handler stops the parse by setting `error` and returning FALSE. */
typedef struct
{
  /* `attributes` holds names and values in turn, and ends in NULL. */
  gboolean (*begin) (gpointer data, const char *name, const char *const *attributes, GError **error);
  gboolean (*end) (gpointer data, GError **error);
  gboolean (*text) (gpointer data, const char *text, gsize length, GError **error);
} GsXmlHandlers;

/* Keeps `line` at the line being read, where a handler can see and change it. Refuses a DTD and never
 * opens anything. Errors do not name their place. */
gboolean gs_xml_stream_parse (GBytes *contents, const GsXmlHandlers *handlers, gpointer data, guint *line,
                              GError **error);

/* Call before any use of libxml2, which must start up in one thread only. */
void gs_xml_init (void);
