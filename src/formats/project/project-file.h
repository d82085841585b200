/* The XML project file, which help/reference/project-file.md describes. */
#pragma once

#include "model/project.h"
#include "solver/result.h"

#define GS_PROJECT_VERSION 1
#define GS_MAX_PROJECT_BYTES ((gsize) 32 * 1024 * 1024)
#define GS_MAX_IMPORT_NOTES 1000
#define GS_MAX_LOGO_BYTES ((gsize) 4 * 1024 * 1024)
#define GS_MAX_LOGO_PIXELS 4096 /* a side */

typedef enum
{
  GS_READ_SOLVABLE,      /* the first problem of model/validate.h is an error, with its line */
  GS_READ_WITH_PROBLEMS, /* for the window, which marks them */
} GsReadMode;

/* Errors read "NAME:LINE: cause". */
GsProject *gs_project_parse (GBytes *xml, const char *name, GsReadMode mode, GError **error);
GsProject *gs_project_load (const char *path, GsReadMode mode, GError **error);

/* The same project always gives the same bytes. */
GBytes *gs_project_serialize (const GsProject *project);
gboolean gs_project_save (const GsProject *project, const char *path, GError **error);

/* Makes `result` the scenario's saved plan. NULL, or an infeasible result, removes the saved plan. */
void gs_project_store_result (GsProject *project, guint scenario, const GsResult *result);

/* Whether the scenario holds a plan, and neither it nor its inputs have changed since it was stored. */
gboolean gs_project_has_current_plan (const GsProject *project, guint scenario);
