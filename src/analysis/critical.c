/* The critical path through the rings (HCM 7, chapter 19), and Webster's cycle. */
#include "analysis/critical.h"

#include <string.h>

#define SAME_RATIO 1e-4

typedef struct
{
  double ratio;
  double lost_s;
} Path;

typedef struct
{
  const GsSite *site;
  const GsPlan *plan;
  const GsRating *rating;
} Subject;

/* The movement whose signal a group follows. */
static GsMovement
leading_movement (const GsLaneGroup *group)
{
  return gs_movement (group->direction, gs_leading_turn (group->use));
}

/* A left's arrow takes flow up to its capacity, and the rest filters. */
static double
left_ratio (const Subject *subject, guint index, gboolean under_arrow)
{
  const GsGroupRating *rated = &subject->rating->groups[index];
  double saturation_vph = gs_value_or (rated->permitted_saturation_vph, rated->saturation_vph);
  gboolean filters = rated->green_s > rated->protected_green_s;
  double arrow_vph = filters ? fmin (rated->flow_vph, rated->protected_capacity_vph) : rated->flow_vph;

  if (under_arrow)
    return arrow_vph / rated->saturation_vph;

  double ratio = (rated->flow_vph - arrow_vph) / fmax (saturation_vph, 1);

  /* The linear rate falls to zero where sneakers still serve the left; it then needs no more than its green.
   */
  if (subject->site->design.permitted_model == GS_PERMITTED_LINEAR)
    return fmin (ratio, rated->vc * (rated->green_s - rated->protected_green_s) / subject->plan->cycle_s);
  return ratio;
}

/* A group that moves in several phases puts on each its share by green. */
static double
ratio_in_phase (const Subject *subject, guint index, const GsPhase *phase)
{
  const GsLaneGroup *group = &subject->site->groups[index];
  const GsPlan *plan = subject->plan;
  GsMovementSet movement = GS_BIT (leading_movement (group));
  gboolean under_arrow = (phase->protected_movements & movement) != 0;
  double green_s = 0;

  if (!(gs_phase_movements (phase) & movement))
    return 0;
  for (const GsPhase *other = plan->phases; other < plan->phases + plan->n_phases; other++)
    if ((gs_phase_movements (other) & movement)
        && (group->use != GS_USE_L || under_arrow == ((other->protected_movements & movement) != 0)))
      green_s += other->green_s;

  double ratio = group->use == GS_USE_L ? left_ratio (subject, index, under_arrow)
                                        : subject->rating->groups[index].flow_ratio;

  return ratio * phase->green_s / green_s;
}

static double
lost_s (const Subject *subject, const GsPhase *phase, guint index)
{
  GsMovement movement = leading_movement (&subject->site->groups[index]);
  const GsSiteApproach *approach = &subject->site->approaches[gs_movement_direction (movement)];

  return phase->leading_interval_s
         + fmax (phase->yellow_s + phase->red_s + approach->lost_time_adjust_s[gs_movement_turn (movement)],
                 0);
}

/* A left that filters against opposing traffic is a path of its own, not part of a ring's. */
static gboolean
filters_in (const Subject *subject, guint index, const GsPhase *phase)
{
  const GsLaneGroup *group = &subject->site->groups[index];

  return group->use == GS_USE_L && (phase->permitted_movements & group->movements)
         && gs_is_set (subject->rating->groups[index].permitted_saturation_vph);
}

static Path
worst_in_phase (const Subject *subject, const GsPhase *phase)
{
  /* A phase for pedestrians alone is lost time for vehicles. */
  Path worst = { 0, gs_phase_movements (phase) == 0 ? gs_phase_split_s (phase)
                                                    : gs_phase_split_s (phase) - phase->green_s };

  for (guint i = 0; i < subject->site->n_groups; i++)
    {
      double ratio = filters_in (subject, i, phase) ? 0 : ratio_in_phase (subject, i, phase);

      if (ratio > worst.ratio)
        worst = (Path){ ratio, lost_s (subject, phase, i) };
    }
  return worst;
}

static Path
left_path (const Subject *subject, guint index, guint barrier)
{
  const GsPlan *plan = subject->plan;
  Path path = { 0, 0 };
  gboolean filters = FALSE;

  for (const GsPhase *phase = plan->phases; phase < plan->phases + plan->n_phases; phase++)
    if (phase->barrier == barrier)
      {
        path.ratio += ratio_in_phase (subject, index, phase);
        if (filters_in (subject, index, phase))
          {
            filters = TRUE;
            path.lost_s = lost_s (subject, phase, index);
          }
      }
  return filters && path.ratio > 0 ? path : (Path){ 0, 0 };
}

static void
keep_worse (Path *worst, Path path)
{
  if (path.ratio > worst->ratio + 1e-9 || (path.ratio > worst->ratio - 1e-9 && path.lost_s > worst->lost_s))
    *worst = path;
}

static Path
barrier_path (const Subject *subject, guint barrier, GsCriticalPath *critical)
{
  const GsPlan *plan = subject->plan;
  Path rings[GS_MAX_RINGS + 1] = { { 0, 0 } };
  Path worst = { 0, 0 };

  for (guint i = 0; i < plan->n_phases; i++)
    if (plan->phases[i].barrier == barrier)
      {
        Path step = worst_in_phase (subject, &plan->phases[i]);
        Path *ring = &rings[plan->phases[i].ring];

        critical->phase_ratio[i] = step.ratio;
        critical->phase_lost_s[i] = step.lost_s;
        *ring = (Path){ ring->ratio + step.ratio, ring->lost_s + step.lost_s };
      }
  for (guint ring = 1; ring <= GS_MAX_RINGS; ring++)
    keep_worse (&worst, rings[ring]);
  for (guint i = 0; i < subject->site->n_groups; i++)
    if (subject->site->groups[i].use == GS_USE_L)
      keep_worse (&worst, left_path (subject, i, barrier));
  return worst;
}

void
gs_find_critical_path (const GsSite *site, const GsPlan *plan, const GsRating *rating, GsCriticalPath *path)
{
  const Subject subject = { site, plan, rating };

  memset (path, 0, sizeof *path);
  for (guint barrier = 1; barrier <= GS_MAX_BARRIERS; barrier++)
    {
      Path worst = barrier_path (&subject, barrier, path);

      path->barrier_ratio[barrier] = worst.ratio;
      path->barrier_lost_s[barrier] = worst.lost_s;
      path->ratio += worst.ratio;
      path->lost_s += worst.lost_s;
    }
}

/* Whether the length of a phase decides the group's capacity. A left without an arrow lives on the
 * green of the traffic that it crosses. */
static gboolean
depends_on (const Subject *subject, guint index, const GsPhase *phase)
{
  const GsLaneGroup *group = &subject->site->groups[index];
  const GsGroupRating *rated = &subject->rating->groups[index];
  GsMovementSet opposing = (GsMovementSet) GS_USE_TR << gs_movement (gs_opposite (group->direction), GS_LEFT);

  if (group->use != GS_USE_L || !gs_is_set (rated->permitted_saturation_vph))
    return (gs_phase_movements (phase) & GS_BIT (leading_movement (group))) != 0;
  if (rated->protected_green_s > 0)
    return (phase->protected_movements & group->movements) != 0;
  return (phase->permitted_movements & opposing)
         || (phase->protected_movements & GS_BIT (gs_movement (gs_opposite (group->direction), GS_THROUGH)));
}

/* Adds the groups nearest their limits in the phase to `groups`, and returns how near they are. */
static double
find_governing (const Subject *subject, const GsPhase *phase, guint *groups)
{
  double highest = 0;
  guint found = 0;

  for (guint i = 0; i < subject->site->n_groups; i++)
    {
      double ratio = subject->rating->groups[i].vc / subject->site->groups[i].max_vc;

      if (ratio <= 0 || ratio < highest - SAME_RATIO || !depends_on (subject, i, phase))
        continue;
      found = (ratio > highest + SAME_RATIO ? 0 : found) | GS_BIT (i);
      highest = fmax (highest, ratio);
    }
  *groups |= found;
  return highest;
}

guint
gs_find_critical_groups (const GsSite *site, const GsPlan *plan, const GsRating *rating)
{
  const Subject subject = { site, plan, rating };
  guint critical = 0;

  for (guint barrier = 1; barrier <= GS_MAX_BARRIERS; barrier++)
    {
      double highest[GS_MAX_RINGS + 1] = { 0 };
      guint groups[GS_MAX_RINGS + 1] = { 0 };
      double overall = 0;

      for (const GsPhase *phase = plan->phases; phase < plan->phases + plan->n_phases; phase++)
        if (phase->barrier == barrier)
          {
            highest[phase->ring] =
                fmax (highest[phase->ring], find_governing (&subject, phase, &groups[phase->ring]));
            overall = fmax (overall, highest[phase->ring]);
          }
      for (guint ring = 1; ring <= GS_MAX_RINGS; ring++)
        if (highest[ring] > overall - SAME_RATIO)
          critical |= groups[ring];
    }
  return critical;
}

double
gs_webster_cycle_s (double flow_ratio, double lost_s)
{
  return flow_ratio < 1 ? (1.5 * lost_s + 5) / (1 - flow_ratio) : GS_UNSET;
}
