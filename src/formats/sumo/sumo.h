/* A scenario for the SUMO traffic simulator, as a folder of plain XML.
 * help/reference/exports.md describes the files and how to run them. */
#pragma once

#include "solver/result.h"

#define GS_SUMO_MAX_VEHICLES 250000

/* Writes NAME.nod.xml, .edg.xml, .con.xml, .tll.xml, .rou.xml, .netccfg and .sumocfg into `folder`,
 * which is made if need be. `result`, designed or evaluated for the scenario, gives the timing.
 * `name` is the files' stem, such as the project's file name without its extension; characters that
 * SUMO would misread become "_". Adds to `notes`, unless NULL, a sentence for each thing that the
 * simulation leaves out; the array should free them. */
gboolean gs_sumo_export (const GsProject *project, guint scenario, const GsResult *result, const char *folder,
                         const char *name, GPtrArray *notes, GError **error);

/* The stem that gs_sumo_export makes of `name`. The caller frees it. */
char *gs_sumo_file_stem (const char *name);
