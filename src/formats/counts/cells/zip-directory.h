/* What libgsf leaves unchecked in the directory of a zip. */
#pragma once

#include "formats/counts/cells/spreadsheet.h"

/* The CRC-32 of each entry, by its name. NULL if the directory is too large to give to libgsf. */
GHashTable *gs_zip_read_checksums (GsfInput *input, GError **error);
