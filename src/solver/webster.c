/* Webster's cycle and splits on a design's phases, as a baseline. */
#include "analysis/critical.h"
#include "solver/designer.h"
#include "solver/insight.h"

typedef struct
{
  const GsPlan *plan;
  GsCriticalPath path;
  double least_s[GS_MAX_PHASES]; /* each phase's minimum split */
  double step_s;
} Baseline;

static void
find_minimums (Baseline *baseline, const GsSite *site)
{
  GsSite unlocked = *site;
  GsPhasing phasing;

  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    unlocked.approaches[d].locked_split_s[GS_ROLE_LEFT] =
        unlocked.approaches[d].locked_split_s[GS_ROLE_THROUGH] = GS_UNSET;
  gs_phasing_init (&phasing, &unlocked);

  for (guint i = 0; i < baseline->plan->n_phases; i++)
    {
      const GsPhase *phase = &baseline->plan->phases[i];
      GsMillis least_ms = 0;

      for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
        {
          const GsStreetPhasing *street = &phasing.streets[gs_street_of (d)];
          const GsSlot *slots[] = { &street->arrows[d % 2], &street->mains[d % 2] };

          for (guint j = 0; j < G_N_ELEMENTS (slots); j++)
            if (slots[j]->presence != GS_RUNS_NEVER && slots[j]->phase.number == phase->number)
              least_ms = MAX (least_ms, slots[j]->min_ms);
        }
      baseline->least_s[i] = least_ms > 0
                                 ? ceil (gs_seconds (least_ms) / baseline->step_s - 1e-6) * baseline->step_s
                                 : gs_phase_split_s (phase);
    }
}

static void
set_split (GsPhase *phase, double split_s)
{
  phase->green_s += split_s - gs_phase_split_s (phase);
}

/* Whether the phase shares its ring and barrier with the next. A design has at most two in each. */
static gboolean
has_partner (const GsPlan *plan, guint i)
{
  return i + 1 < plan->n_phases && plan->phases[i + 1].ring == plan->phases[i].ring
         && plan->phases[i + 1].barrier == plan->phases[i].barrier;
}

static double
barrier_length_s (const Baseline *baseline, guint barrier, double cycle_s)
{
  const GsCriticalPath *path = &baseline->path;
  double length_s =
      path->barrier_lost_s[barrier] + (cycle_s - path->lost_s) * path->barrier_ratio[barrier] / path->ratio;
  double ring_s[GS_MAX_RINGS + 1] = { 0 };

  length_s = round (length_s / baseline->step_s) * baseline->step_s;
  for (guint i = 0; i < baseline->plan->n_phases; i++)
    if (baseline->plan->phases[i].barrier == barrier)
      {
        ring_s[baseline->plan->phases[i].ring] += baseline->least_s[i];
        length_s = fmax (length_s, ring_s[baseline->plan->phases[i].ring]);
      }
  return length_s;
}

/* Effective green goes to two phases in proportion to their flow ratios. */
static double
first_split_s (const Baseline *baseline, guint i, double length_s)
{
  const GsCriticalPath *path = &baseline->path;
  double ratio = path->phase_ratio[i] + path->phase_ratio[i + 1];
  double green_s = length_s - path->phase_lost_s[i] - path->phase_lost_s[i + 1];
  double split_s = path->phase_lost_s[i] + green_s * (ratio > 0 ? path->phase_ratio[i] / ratio : 0.5);

  return CLAMP (round (split_s / baseline->step_s) * baseline->step_s, baseline->least_s[i],
                length_s - baseline->least_s[i + 1]);
}

GsResult *
gs_webster_baseline (const GsProject *project, guint scenario, const GsResult *result)
{
  Baseline baseline = { .plan = &result->plan, .step_s = fmax (result->site.design.resolution_s, 0.1) };
  GsPlan plan = result->plan;

  gs_find_critical_path (&result->site, &result->plan, &result->rating, &baseline.path);
  find_minimums (&baseline, &result->site);

  double cycle_s = gs_webster_cycle_s (baseline.path.ratio, baseline.path.lost_s);

  if (!gs_quantity_allows (GS_QUANTITY_CYCLE, fmax (cycle_s, 20)) || !gs_is_set (cycle_s)
      || baseline.path.ratio <= 0)
    return NULL;
  for (guint i = 0; i < plan.n_phases; i++)
    {
      double length_s = barrier_length_s (&baseline, plan.phases[i].barrier, round (cycle_s));
      double split_s = has_partner (&plan, i) ? first_split_s (&baseline, i, length_s) : length_s;

      set_split (&plan.phases[i], split_s);
      if (has_partner (&plan, i))
        set_split (&plan.phases[++i], length_s - split_s);
    }
  gs_plan_lay_out (&plan);

  g_autoptr (GsResult) rated = gs_result_new (&result->site, &plan, GS_STATUS_EVALUATED, NULL);

  return rated != NULL && !gs_warnings_reach (rated->warnings, GS_SEVERITY_UNSAFE) ? g_steal_pointer (&rated)
                                                                                   : NULL;
}
