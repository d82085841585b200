/* What must hold of every designed result, checked without the product's own review. */
#pragma once

#include "solver/result.h"

/* NULL if the result is sound; else what is wrong with it. */
const char *gs_test_find_fault (const GsProject *project, const GsResult *result);
