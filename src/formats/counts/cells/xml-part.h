/* Streaming one XML part of a zip package. Names are matched without their namespaces. */
#pragma once

#include "formats/counts/cells/spreadsheet.h"

typedef struct GsXmlElement GsXmlElement;

/* NULL if the element has none. Lasts until the next call. */
const char *gs_xml_attribute (GsXmlElement *element, const char *name);

/* Either may be NULL. Returning FALSE, with the error set, stops the reading. `text` is what stood
 * since the last start tag. */
typedef struct
{
  gboolean (*start) (gpointer data, const char *name, GsXmlElement *element, GError **error);
  gboolean (*end) (gpointer data, const char *name, const char *text, GError **error);
} GsXmlHandlers;

/* `checksum` is the CRC-32 that the part must have. What the handlers saw counts only on success. */
gboolean gs_xml_part_read (GsfInput *part, guint32 checksum, const GsXmlHandlers *handlers, gpointer data,
                           GCancellable *cancellable, GError **error);
