/* Ordering, laying out and reading a timing plan. */
#include "model/plan.h"

#include <glib/gi18n.h>
#include <stdlib.h>

const char *
gs_status_code (GsStatus status)
{
  static const char *const codes[] = { "optimal", "feasible", "infeasible", "evaluated" };

  return codes[status];
}

const char *
gs_status_label (GsStatus status)
{
  static const char *const labels[] = { N_ ("optimal"), N_ ("feasible"), N_ ("infeasible"),
                                        N_ ("evaluated") };

  return _ (labels[status]);
}

static int
compare_phases (const void *first, const void *second)
{
  const GsPhase *a = first;
  const GsPhase *b = second;

  if (a->ring != b->ring)
    return a->ring < b->ring ? -1 : 1;
  if (a->barrier != b->barrier)
    return a->barrier < b->barrier ? -1 : 1;
  if (a->start_s != b->start_s)
    return a->start_s < b->start_s ? -1 : 1;
  return (int) a->number - (int) b->number;
}

void
gs_plan_sort (GsPlan *plan)
{
  qsort (plan->phases, plan->n_phases, sizeof (GsPhase), compare_phases);
}

void
gs_plan_lay_out (GsPlan *plan)
{
  double barrier_start_s = 0;

  for (guint barrier = 1; barrier <= GS_MAX_BARRIERS; barrier++)
    {
      double ring_s[GS_MAX_RINGS + 1] = { 0 };
      double longest_s = 0;

      for (guint i = 0; i < plan->n_phases; i++)
        {
          GsPhase *phase = &plan->phases[i];

          if (phase->barrier != barrier)
            continue;
          phase->start_s = barrier_start_s + ring_s[phase->ring] + phase->leading_interval_s;
          ring_s[phase->ring] += gs_phase_split_s (phase);
          longest_s = fmax (longest_s, ring_s[phase->ring]);
        }
      barrier_start_s += longest_s;
    }
  plan->cycle_s = barrier_start_s;
}

static gboolean
run_together (const GsPlan *plan, GsMovementSet first, GsMovementSet second)
{
  for (guint i = 0; i < plan->n_phases; i++)
    for (guint j = 0; j < plan->n_phases; j++)
      {
        const GsPhase *a = &plan->phases[i];
        const GsPhase *b = &plan->phases[j];

        if ((gs_phase_movements (a) & first) && (gs_phase_movements (b) & second)
            && fmax (a->start_s, b->start_s) < fmin (a->start_s + a->green_s, b->start_s + b->green_s))
          return TRUE;
      }
  return FALSE;
}

GsTreatment
gs_plan_treatment (const GsPlan *plan, GsDirection direction)
{
  GsMovementSet left = GS_BIT (gs_movement (direction, GS_LEFT));
  GsMovementSet own = (GsMovementSet) GS_USE_LTR << gs_movement (direction, GS_LEFT);
  GsMovementSet opposing = (GsMovementSet) GS_USE_LTR << gs_movement (gs_opposite (direction), GS_LEFT);
  GsMovementSet with_arrow = 0;
  GsMovementSet permitted = 0;
  GsMovementSet served = 0;

  for (guint i = 0; i < plan->n_phases; i++)
    {
      const GsPhase *phase = &plan->phases[i];

      if (phase->protected_movements & left)
        with_arrow |= gs_phase_movements (phase);
      permitted |= phase->permitted_movements;
      served |= gs_phase_movements (phase);
    }

  if (permitted & left)
    return with_arrow != 0 ? GS_TREATMENT_PROTECTED_PERMITTED : GS_TREATMENT_PERMITTED;
  if (with_arrow == 0)
    return GS_TREATMENT_AUTO;
  if ((with_arrow & own) == (served & own) && (served & opposing) && !run_together (plan, own, opposing))
    return GS_TREATMENT_SPLIT;
  return GS_TREATMENT_PROTECTED;
}

GsPlan
gs_plan_rounded (const GsPlan *plan, double step_s)
{
  GsPlan rounded = *plan;

  for (guint i = 0; i < rounded.n_phases; i++)
    {
      GsPhase *phase = &rounded.phases[i];
      /* The slack sends a boundary that two phases share the same way in both. */
      double begin_s = round ((gs_phase_begin_s (phase) + GS_TIME_SLACK_S) / step_s) * step_s;
      double end_s = round ((gs_phase_end_s (phase) + GS_TIME_SLACK_S) / step_s) * step_s;

      phase->green_s += end_s - begin_s - gs_phase_split_s (phase);
      phase->start_s = begin_s + phase->leading_interval_s;
    }
  return rounded;
}
