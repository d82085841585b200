/* Capacity as a linear function of the greens, which is how the MILP needs it. */
#pragma once

#include "solver/phasing.h"

/* flow · cycle ≤ max_vc · (Σ rate · effective green + 3600 · sneakers) */
typedef struct
{
  char name[12];
  GsDirection direction;
  double flow_vph;
  double max_vc;
  double lost_s;      /* added to the yellow and red of each of its greens */
  double main_vph;    /* in the approach's main phase */
  double arrow_vph;   /* in its arrow phase */
  double overlap_vph; /* under the left arrow that its right overlaps with */
  double filter_vph;  /* once the opposing queue has cleared */
  double free_vph;    /* all through the cycle */
  double sneakers_veh;
  double opposing_flow_ratio;
} GsCapacityRow;

typedef struct
{
  guint n_rows;
  GsCapacityRow rows[GS_MAX_GROUPS];
} GsLinearization;

/* Never below the true capacity, and equal to it where that is linear. */
void gs_linearize_from_above (GsLinearization *linear, const GsSite *site, const GsPhasing *phasing);

/* Equal to the true capacity at one timing. */
void gs_linearize_at (GsLinearization *linear, const GsSite *site, const GsPhasing *phasing,
                      const GsTiming *timing);
