/* Drawings as SVG files, for reports and slides. */
#pragma once

#include "solver/result.h"

typedef enum
{
  GS_SVG_INTERSECTION,
  GS_SVG_DIAGRAM,
  GS_SVG_BOTH,
} GsSvgContent;

/* For gs_file_write(). `result` may be NULL for the intersection alone. Safe in any thread. */
GBytes *gs_svg_export (const GsProject *project, guint scenario, const GsResult *result, GsSvgContent content,
                       GError **error);
