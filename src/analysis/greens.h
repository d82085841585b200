/* A plan as drivers and pedestrians see it: windows of green for each movement. */
#pragma once

#include "model/plan.h"

#define GS_MAX_WINDOWS 8

/* Starts inside the cycle, and may end in the next. */
typedef struct
{
  double start_s;
  double end_s;
  double yellow_s; /* that follows it */
  double red_s;
} GsWindow;

typedef struct
{
  guint n;
  GsWindow at[GS_MAX_WINDOWS];
} GsWindows;

/* A green that continues through a phase change is one window. */
typedef struct
{
  double cycle_s;
  GsWindows protected_green[GS_N_MOVEMENTS];
  GsWindows permitted_green[GS_N_MOVEMENTS];
  GsWindows crossing[GS_N_DIRECTIONS]; /* walk plus flashing don't walk, over each leg */
} GsGreens;

void gs_greens_init (GsGreens *greens, const GsPlan *plan);

double gs_windows_total_s (const GsWindows *windows);

/* The time inside both. */
void gs_windows_intersect (const GsWindows *a, const GsWindows *b, double cycle_s, GsWindows *both);
