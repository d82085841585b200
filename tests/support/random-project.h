/* Seeded random intersections. Each has one scenario and passes validation. */
#pragma once

#include "model/project.h"

/* The paper's scope: four approaches with a left lane each, given saturation flows, the linear model. */
GsProject *gs_test_random_paper (GRand *random);

/* Geometries about as common as in cities: shared lanes, dual lefts, T junctions, one-way streets,
 * crosswalks, and flows from light to over capacity. */
GsProject *gs_test_random_real (GRand *random);

/* The same with any of the phasing options: lags, overlaps, locks, leading intervals and the rest. */
GsProject *gs_test_random_featured (GRand *random);

/* Every number anywhere in its range, often at an end of it. */
GsProject *gs_test_random_extreme (GRand *random);
