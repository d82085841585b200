/* What the diagram, the tables and the sheet all read from a plan's phases. */
#include "draw/phasing.h"

#include "draw/figures.h"

#include <glib/gi18n.h>

guint
gs_plan_protecting (const GsPlan *plan, GsMovementSet movements)
{
  guint phases = 0;

  for (guint i = 0; i < plan->n_phases; i++)
    if (plan->phases[i].protected_movements & movements)
      phases |= GS_BIT (i);
  return phases;
}

guint
gs_plan_permitting (const GsPlan *plan, GsMovementSet movements)
{
  guint phases = 0;

  for (guint i = 0; i < plan->n_phases; i++)
    if (plan->phases[i].permitted_movements & movements)
      phases |= GS_BIT (i);
  return phases;
}

guint
gs_plan_overlaps (const GsPlan *plan, GsOverlap overlaps[GS_N_MOVEMENTS])
{
  guint n_overlaps = 0;

  for (GsMovement movement = GS_EBL; movement < GS_N_MOVEMENTS; movement++)
    {
      guint parents = gs_plan_protecting (plan, GS_BIT (movement));

      /* A left's arrow and its circular green are two signals, not an overlap. */
      if (gs_movement_turn (movement) != GS_LEFT)
        parents |= gs_plan_permitting (plan, GS_BIT (movement));
      if ((parents & (parents - 1)) == 0)
        continue;
      overlaps[n_overlaps] = (GsOverlap){ (char) ('A' + n_overlaps), movement, parents };
      n_overlaps++;
    }
  return n_overlaps;
}

gboolean
gs_phases_coincide (const GsPhase *a, const GsPhase *b)
{
  return fmax (gs_phase_begin_s (a), gs_phase_begin_s (b)) + GS_TIME_SLACK_S
         < fmin (gs_phase_end_s (a), gs_phase_end_s (b));
}

static GsLegSet
crosswalks_during (const GsPlan *plan, const GsPhase *phase)
{
  GsLegSet legs = 0;

  for (guint i = 0; i < plan->n_phases; i++)
    if (gs_phases_coincide (phase, &plan->phases[i]))
      legs |= plan->phases[i].crosswalks;
  return legs;
}

GsMovementSet
gs_phase_yielding (const GsPlan *plan, guint phase)
{
  GsMovementSet yielding = plan->phases[phase].permitted_movements & ~plan->phases[phase].protected_movements;
  GsLegSet crosswalks = crosswalks_during (plan, &plan->phases[phase]);

  for (GsDirection direction = GS_EB; direction < GS_N_DIRECTIONS; direction++)
    {
      GsMovement right = gs_movement (direction, GS_RIGHT);

      if (!(crosswalks & GS_BIT (gs_exit_leg (right))))
        yielding &= ~GS_BIT (right);
    }
  return yielding;
}

void
gs_plan_order_by_number (const GsPlan *plan, guint order[GS_MAX_PHASES])
{
  for (guint i = 0; i < plan->n_phases; i++)
    {
      guint place = i;

      for (; place > 0 && plan->phases[order[place - 1]].number > plan->phases[i].number; place--)
        order[place] = order[place - 1];
      order[place] = i;
    }
}

guint
gs_plan_count_rings (const GsPlan *plan)
{
  guint n_rings = 0;

  for (guint i = 0; i < plan->n_phases; i++)
    n_rings = MAX (n_rings, plan->phases[i].ring);
  return MIN (n_rings, GS_MAX_RINGS);
}

char *
gs_plan_phase_numbers (const GsPlan *plan, guint phases, const char *separator)
{
  GString *text = g_string_new (phases == 0 ? GS_NO_FIGURE : "");
  guint order[GS_MAX_PHASES] = { 0 };

  gs_plan_order_by_number (plan, order);
  for (guint i = 0; i < plan->n_phases; i++)
    if (phases & GS_BIT (order[i]))
      g_string_append_printf (text, "%s%u", text->len > 0 ? separator : "", plan->phases[order[i]].number);
  return g_string_free (text, FALSE);
}

char *
gs_overlap_formula (const GsPlan *plan, const GsOverlap *overlap)
{
  g_autofree char *parents = gs_plan_phase_numbers (plan, overlap->parents, " + ");

  /* Translators: OL is short for overlap, as in "OL A = 1 + 8". */
  return g_strdup_printf (_ ("OL %c = %s"), overlap->letter, parents);
}

char *
gs_movements_name (GsMovementSet movements)
{
  GString *text = g_string_new (NULL);

  for (GsDirection direction = GS_EB; direction < GS_N_DIRECTIONS; direction++)
    {
      GsLaneUse turns = (GsLaneUse) (movements >> gs_movement (direction, GS_LEFT) & GS_USE_LTR);

      if (turns != GS_USE_NONE)
        g_string_append_printf (text, "%s%s%s", text->len > 0 ? " " : "", gs_direction_code (direction),
                                gs_lane_use_code (turns));
    }
  return g_string_free (text, FALSE);
}

double
gs_plan_barrier_end_s (const GsPlan *plan, guint barrier)
{
  double end_s = 0;
  gboolean is_last = TRUE;

  for (guint i = 0; i < plan->n_phases; i++)
    if (plan->phases[i].barrier <= barrier)
      end_s = fmax (end_s, gs_phase_end_s (&plan->phases[i]));
    else
      is_last = FALSE;
  return is_last ? plan->cycle_s : end_s;
}
