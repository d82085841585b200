/* CSV and its relatives, as people and spreadsheets save them. */
#pragma once

#include "formats/counts/cells/cells.h"

/* Finds the encoding (UTF-8, UTF-16 or UTF-32 with or without a byte-order mark, else Windows-1252), the
 * separator (comma, semicolon, tab or bar) and the line ends. Errors read "NAME:LINE: cause" or
 * "NAME: cause". */
GsCells *gs_delimited_parse (GBytes *bytes, const char *name, GError **error);

/* For valid UTF-8 with a known separator. */
GsCells *gs_delimited_split (const char *text, gsize length, char separator, const char *name,
                             GError **error);
