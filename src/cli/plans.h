/* The plans that go into a report or an export: the file's own where they are current, else new ones. */
#pragma once

#include "cli/command.h"
#include "solver/result.h"

/* NULL unless the scenario's saved plan is current and passes its checks. */
GsResult *gs_plans_saved (const GsProject *project, guint scenario);

/* A GsResult for each of `scenarios`, an array of guint. Errors start with `path`. */
GPtrArray *gs_plans_proposed (const char *path, const GsProject *project, const GArray *scenarios,
                              GError **error);

/* Names each scenario without a plan on standard error, and returns the exit status that they call for. */
GsExit gs_plans_outcome (const char *path, const GsProject *project, const GArray *scenarios,
                         const GPtrArray *results);
