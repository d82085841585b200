/* Edits to a given timing. Each leaves a well-formed plan well formed: phases in order, idle time kept
 * where it was, and every barrier as long as its longest ring. Whether the timing is safe or meets the
 * limits is for the evaluator to say. */
#pragma once

#include "model/plan.h"

/* No edit makes a green shorter than this. */
#define GS_SHORTEST_EDITED_GREEN_S 1.0

/* A timing to start from: a phase for each approach with lanes, and every left permitted. */
GsPlan gs_plan_starter (const GsIntersection *intersection);

/* Adds an approach's left arrow or circular green where the NEMA dual ring has it, with the agency's
 * number if that is free. FALSE if the plan is full. `index` may be NULL. */
gboolean gs_plan_add_standard_phase (GsPlan *plan, const GsIntersection *intersection, GsDirection direction,
                                     GsRole role, guint *index);

/* Adds a phase for every crosswalk and no vehicle, at the end of the cycle. FALSE if the plan is full. */
gboolean gs_plan_add_pedestrian_phase (GsPlan *plan, const GsIntersection *intersection, guint *index);

/* A phase's first crosswalk comes with usual times, and its last takes them away. */
void gs_phase_set_crosswalks (GsPhase *phase, GsLegSet crosswalks);

/* The rest of its ring moves up. */
void gs_plan_remove_phase (GsPlan *plan, guint index);

/* Gives a phase all of `phase` but its start, and returns its new index. In another ring or barrier it
 * goes last. A phase that had the new number gets the old one. */
guint gs_plan_replace_phase (GsPlan *plan, guint index, GsPhase phase);

/* Whether the next phase is in the same ring and barrier. */
gboolean gs_plan_has_next (const GsPlan *plan, guint index);
void gs_plan_swap_with_next (GsPlan *plan, guint index);

/* Moves the end of a phase toward `to_s` as far as the greens around it allow, and returns where it is.
 * Inside a barrier the next phase gives or takes the time. A barrier moves in all rings at once, and
 * the last one changes the cycle, up to the longest that a project may hold. */
double gs_plan_move_boundary (GsPlan *plan, guint index, double to_s);

/* How long a ring shows no phase in a barrier. */
double gs_plan_idle_s (const GsPlan *plan, guint ring, guint barrier);
