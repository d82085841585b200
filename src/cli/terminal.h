/* Tables and paragraphs laid out for a terminal. */
#pragma once

#include "draw/table/table.h"

/* Aligned columns under their headings and units, then the notes. Columns without any value are left out. */
void gs_terminal_append_table (GString *out, const GsTable *table);

/* Wrapped lines. The first starts with `prefix`, such as "  - ", and the rest are indented to match. */
void gs_terminal_append_paragraph (GString *out, const char *prefix, const char *text);
