/* A result as members of a JSON object that the caller has begun. help/reference/command-line.md lists them.
 */
#pragma once

#include "solver/insight.h"

void gs_json_add_result (GString *json, const GsProject *project, guint scenario, const GsResult *result);

/* The plan's main figures as an object, or null, to set beside another's. */
void gs_json_add_baseline (GString *json, const char *key, const GsResult *result);

void gs_json_add_reasons (GString *json, const GPtrArray *reasons);
void gs_json_add_remedies (GString *json, const GPtrArray *remedies);
void gs_json_add_alternatives (GString *json, const GPtrArray *alternatives);
