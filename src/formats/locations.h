/* Where the program's own data is, whether it runs installed or from the build folder. */
#pragma once

#include <glib.h>

typedef enum
{
  GS_LOCATION_EXAMPLES,
  GS_LOCATION_MANUAL, /* the English pages */
  GS_LOCATION_ICONS,
  GS_LOCATION_LOCALE,
  GS_LOCATION_SCHEMAS,
} GsLocation;

/* A folder, which need not exist. The caller frees the path. */
char *gs_location_find (GsLocation location);

/* Whether the desktop looks in the installation's data folder by itself. */
gboolean gs_location_is_on_desktop_path (void);
