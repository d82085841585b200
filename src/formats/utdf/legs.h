/* A node's legs before they have compass directions. Private to legs.c and compass.c. */
#pragma once

#include "formats/utdf/signal.h"

#define GS_UTDF_MAX_CANDIDATES 16

typedef struct
{
  GsUtdfLeg leg;
  int exits[GS_N_SLOTS]; /* the candidate that each column leads to; -1: unknown */

  /* Synchro needs a side street at a midblock crossing, and gets one without lanes, which is no leg. */
  gboolean is_real;
  GsDirection direction;
} GsUtdfCandidate;

typedef struct
{
  GsUtdfCandidate at[GS_UTDF_MAX_CANDIDATES];
  guint n;
  gboolean is_odd; /* diagonal, L2 or R2 columns: their names cannot be taken as they are */
} GsUtdfCandidates;

static inline double
gs_angle_between_deg (double a_deg, double b_deg)
{
  return fabs (remainder (a_deg - b_deg, 360));
}

/* Gives up to four real legs their directions and bearings, and their columns their turns. */
void gs_utdf_place_legs (GsUtdfSignal *self, GsUtdfCandidates *all);
