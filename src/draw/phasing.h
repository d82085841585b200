/* What the diagram, the tables and the sheet all read from a plan's phases. */
#pragma once

#include "model/plan.h"

/* A movement that stays green through several parent phases. */
typedef struct
{
  char letter;
  GsMovement movement;
  guint parents; /* GS_BIT (index into the plan's phases) */
} GsOverlap;

/* Fills `overlaps`, lettered from A, and returns their number. */
guint gs_plan_overlaps (const GsPlan *plan, GsOverlap overlaps[GS_N_MOVEMENTS]);

/* GS_BIT (index) for each phase that gives one of the movements a protected or a permitted green. */
guint gs_plan_protecting (const GsPlan *plan, GsMovementSet movements);
guint gs_plan_permitting (const GsPlan *plan, GsMovementSet movements);

/* Whether their splits share any time. */
gboolean gs_phases_coincide (const GsPhase *a, const GsPhase *b);

/* The movements of a phase that must give way: those permitted, but a right turn only while the
 * crosswalk that it crosses runs. */
GsMovementSet gs_phase_yielding (const GsPlan *plan, guint phase);

/* Indices into the plan's phases, by rising number. */
void gs_plan_order_by_number (const GsPlan *plan, guint order[GS_MAX_PHASES]);

guint gs_plan_count_rings (const GsPlan *plan);

/* When the rings have crossed this barrier and all before it. The last one ends with the cycle. */
double gs_plan_barrier_end_s (const GsPlan *plan, guint barrier);

/* The caller frees these three. Numbers rising, as in "1 + 8"; a dash for none. */
char *gs_plan_phase_numbers (const GsPlan *plan, guint phases, const char *separator);

/* "OL A = 1 + 8". */
char *gs_overlap_formula (const GsPlan *plan, const GsOverlap *overlap);

/* One name for each approach, as in "EBTR WBT"; empty for none. */
char *gs_movements_name (GsMovementSet movements);

static inline GsMovementSet
gs_movements_from (GsDirection direction)
{
  return (GsMovementSet) GS_USE_LTR << gs_movement (direction, GS_LEFT);
}

static inline GsMovementSet
gs_movements_turning (GsTurn turn)
{
  return (GS_BIT (GS_EBL) | GS_BIT (GS_WBL) | GS_BIT (GS_NBL) | GS_BIT (GS_SBL)) << turn;
}
