/* What libgsf leaves unchecked in the directory of an OLE container. */
#pragma once

#include "formats/counts/cells/spreadsheet.h"

/* Whether the directory is small enough to give to libgsf. */
gboolean gs_ole_check_directory (GsfInput *input, GError **error);
