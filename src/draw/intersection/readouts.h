/* What the drawing says of each movement and each leg, as numbers and as words. */
#pragma once

#include "draw/intersection/drawing.h"

/* The movement's group that is worst in the figure shown, as an index into the result; -1 if none. */
int gs_readout_find_group (const GsDrawingOptions *options, GsMovement movement);

gboolean gs_readout_is_shown (const GsDrawingOptions *options, GsMovement movement);

/* The length of a group's bar: v/c, seconds or feet. Unset for a figure without bars. */
double gs_readout_bar_value (const GsDrawingOptions *options, guint group);

/* A round value that the longest bar does not pass, unless that is extreme; 0 without bars. */
double gs_readout_bar_reach (const GsDrawingOptions *options);

/* The caller frees all of these. */
char *gs_readout_text (const GsDrawingOptions *options, GsMovement movement);
char *gs_readout_bar_text (const GsDrawingOptions *options, double value);
char *gs_readout_length_text (const GsProject *project, GsQuantity quantity, double length_ft);

/* Speed, grade, lane widths and the like, such as "35 mph, 12 ft lanes". */
char *gs_readout_leg_details (const GsProject *project, GsDirection leg);

/* Translated, with the unit. */
const char *gs_readout_caption (GsFigure figure, GsUnits units);
