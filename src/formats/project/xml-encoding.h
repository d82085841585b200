/* The text of an XML file, however an editor saved it. */
#pragma once

#include <glib.h>

/* UTF-8 with LF line ends and no byte-order mark. The bytes decide between UTF-8, UTF-16 and UTF-32,
 * since editors change the encoding and leave the declaration; any other must be declared. On failure
 * sets `line`. The caller frees the text. */
char *gs_xml_decode (GBytes *contents, guint *line, GError **error);
