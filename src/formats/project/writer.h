/* The parts of a project file that a saved plan's fingerprint covers. */
#pragma once

#include "model/project.h"

/* The inputs that decide the scenario's plan, and that plan, in a form that is the same in either
 * system of units and has no names in it. The caller unrefs it. */
GBytes *gs_project_serialize_plan_basis (const GsProject *project, guint scenario);
