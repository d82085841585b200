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

/* A green that continues through a phase change is one window. Windows are in time order, and a
 * through's are all protected. */
typedef struct
{
  double cycle_s;
  GsWindows protected_green[GS_N_MOVEMENTS];
  GsWindows permitted_green[GS_N_MOVEMENTS];
  GsWindows crossing[GS_N_DIRECTIONS]; /* walk plus flashing don't walk, over each leg */
} GsGreens;

void gs_greens_init (GsGreens *greens, const GsPlan *plan);

double gs_windows_total_s (const GsWindows *windows);

/* The time inside both, and the time inside `a` only. */
void gs_windows_intersect (const GsWindows *a, const GsWindows *b, double cycle_s, GsWindows *both);
void gs_windows_subtract (const GsWindows *a, const GsWindows *b, double cycle_s, GsWindows *rest);

gboolean gs_windows_meet (const GsWindows *a, const GsWindows *b, double cycle_s);

/* Ends each window earlier by `lost_s`. A negative loss extends it, at most through its yellow and red. */
void gs_windows_shorten (const GsWindows *windows, double lost_s, GsWindows *shortened);
