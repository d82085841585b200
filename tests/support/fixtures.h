/* What most tests need: start-up, paths to test files and the paper's example. */
#pragma once

#include "model/project.h"

void gs_test_init (int *argc, char ***argv);

/* A file under tests/. The caller frees the path. */
char *gs_test_path (const char *relative_path);

/* A file of the third-party samples in ../shared/data beside the checkout. Where it is
 * absent, marks the test as skipped and returns NULL. The caller frees the path. */
char *gs_test_outside_path (const char *relative_path);

/* Gives an approach lanes such as "L T TR", all with estimated saturation flows. */
void gs_test_set_lanes (GsProject *project, GsDirection direction, const char *lanes);

/* The same project as cases/example.greensplit. */
GsProject *gs_test_example (void);
