/* Change and pedestrian intervals by NCHRP Report 731 and the MUTCD. */
#pragma once

#include <glib.h>

#define GS_MIN_YELLOW_S 3.0
#define GS_MAX_CHANGE_S 6.0

/* Steady don't walk before conflicting traffic starts. */
#define GS_PEDESTRIAN_BUFFER_S 2.0

/* These two are the bare formulas, neither rounded nor bounded. */
double gs_yellow_s (double speed_mph, double grade_percent);
double gs_red_clearance_s (double clearing_ft, double speed_mph);

/* Whole seconds. The clearance is flashing don't walk plus its buffer. */
double gs_pedestrian_clearance_s (double length_ft, double walking_speed_fps);

/* The walk that lets a slow pedestrian get from the push button to the far side. */
double gs_slow_walker_walk_s (double length_ft, double setback_ft, double clearance_s);
