/* Making scenarios of the peak hours of a count. */
#pragma once

#include "formats/counts/peaks.h"
#include "model/project.h"

typedef enum
{
  GS_SAME_NAME_KEEP,    /* the new scenario becomes "AM 2" */
  GS_SAME_NAME_REPLACE, /* its traffic is replaced; its timing, growth and locks stay */
} GsSameName;

/* Adds the hour with all its flows, whether or not a lane serves them, and gives the scenario's index.
 * Fails, with the project unchanged, where a figure is outside the model's range. */
gboolean gs_project_add_peak (GsProject *project, const GsCount *count, const GsPeak *peak,
                              GsSameName same_name, guint *index, GError **error);

/* The movements with traffic in the hour that lack a lane or an exit, such as "EBR, WBR", or NULL if there
 * are none. The caller frees the list. */
char *gs_peak_list_unserved (const GsPeak *peak, const GsIntersection *intersection);

/* A project without scenarios that has one lane for each movement with traffic, and a note that says so. */
GsProject *gs_project_new_for_count (const GsCount *count);
