/* How pedestrians and bicycles slow permitted turns (HCM 7, chapter 31). */
#pragma once

#include "analysis/load.h"

/* The pedestrian time in the way of a turn that moves in `green`, as in GsApproachLoad. */
double gs_crossing_in_the_way_s (const GsSite *site, GsMovement turn, const GsWindows *green,
                                 const GsGreens *greens);

/* f_Rpb, and f_Lpb for a left without opposing traffic. */
double gs_unopposed_turn_factor (const GsSite *site, GsMovement turn, double crossing_s, double green_s,
                                 double cycle_s);

/* f_Lpb for a left that filters. */
double gs_filtering_left_factor (const GsApproachLoad *load, double green_s, double unblocked_s);

/* Whether so many cross that a longer gap in opposing traffic could lower the left's capacity. */
gboolean gs_pedestrians_outweigh_gaps (const GsSite *site, GsDirection direction, double cycle_s);
