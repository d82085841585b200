/* Common street layouts that a new project starts from. */
#pragma once

#include "model/project.h"

/* The first is the default. */
typedef enum
{
  GS_LAYOUT_LEFT_BAYS,
  GS_LAYOUT_TWO_LANE,
  GS_LAYOUT_ARTERIAL_AND_SIDE_STREET,
  GS_LAYOUT_WIDE_ARTERIAL,
  GS_LAYOUT_T_JUNCTION,
  GS_LAYOUT_ONE_WAY_CROSSING,
  GS_LAYOUT_ONE_WAY_PAIR,
  GS_LAYOUT_RAMP_TERMINAL,
  GS_N_LAYOUTS
} GsLayout;

/* Translated: a short title and one line that describes it. */
const char *gs_layout_label (GsLayout layout);
const char *gs_layout_description (GsLayout layout);

/* A project free of problems, with one scenario without traffic: least delay, two rings and 2 % heavy
 * vehicles. Lengths and speeds are round numbers in `units`. */
GsProject *gs_layout_new_project (GsLayout layout, GsUnits units);
