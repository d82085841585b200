/* The steps of gs_site_init(), in their order. */
#pragma once

#include "analysis/site.h"

void gs_site_form_groups (GsSite *site, const GsIntersection *intersection, const GsScenario *scenario);
void gs_site_settle_treatments (GsSite *site, const GsIntersection *intersection);
void gs_site_time_intervals (GsSite *site, const GsIntersection *intersection);
void gs_site_number_phases (GsSite *site, const GsIntersection *intersection);
