/* A result for people to read in a terminal. */
#pragma once

#include "cli/findings.h"

void gs_text_append_report (GString *out, const GsFindings *findings);
void gs_text_append_line (GString *out, const GsFindings *findings);

/* "FILE: Intersection · Scenario". The caller frees it. */
char *gs_text_title (const char *file, const GsProject *project, guint scenario);
