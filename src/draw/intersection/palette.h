/* The colors of pavement and of what is painted on it. */
#pragma once

#include "draw/theme.h"

typedef struct
{
  GsColor asphalt;
  GsColor sidewalk;
  GsColor curb;
  GsColor island;
  GsColor white; /* lane lines and arrows; black on paper */
  GsColor yellow;
  GsColor parked_car;
  GsColor card; /* behind a figure or a message */

  /* These stand out on asphalt. */
  GsColor accent;
  GsColor good;
  GsColor near_limit;
  GsColor over_limit;
} GsPalette;

GsPalette gs_palette (const GsTheme *theme);
