/* Rouphail and Radwan's MILP, in seconds and for one ring or two: the shortest cycle, then the fewest
 * arrows, at which every capacity row holds. */
#pragma once

#include "solver/linearization.h"
#include "solver/milp.h"

typedef struct
{
  GsMilp *milp;
  GsLinear cycle_s;
  GsLinear barrier_s[GS_N_STREETS];
  GsLinear has_arrow[GS_N_DIRECTIONS];
  GsLinear arrow_s[GS_N_DIRECTIONS]; /* splits */
  GsLinear main_s[GS_N_DIRECTIONS];
} GsFormulation;

void gs_formulation_init (GsFormulation *form, const GsSite *site, const GsPhasing *phasing,
                          const GsLinearization *linear);
void gs_formulation_clear (GsFormulation *form);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (GsFormulation, gs_formulation_clear)

/* The solution, to the millisecond. FALSE if that rounding puts a phase outside its bounds. */
gboolean gs_formulation_read (const GsFormulation *form, const GsPhasing *phasing, GsTiming *timing);
