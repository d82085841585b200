/* Projects with a random value in every field of the model, for round trips. Few can be solved. */
#pragma once

#include "model/project.h"

GsProject *gs_test_scrambled_project (GRand *random);
