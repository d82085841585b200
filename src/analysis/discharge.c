/* How fast a lane group empties in each part of its green, and so its capacity (HCM 7, chapter 31). */
#include "analysis/load.h"
#include "analysis/pedestrians.h"
#include "analysis/rating.h"

#define START_UP_LOST_S 2.0

/* Drivers leave a lane where lefts wait, which disturbs the through lanes beside it. */
#define BESIDE_SHARED_LEFT_FACTOR 0.91

/* One group's traffic mix, which every rate of its discharge depends on. */
typedef struct
{
  const GsApproachLoad *load;
  const GsLaneGroup *group;
  gboolean is_shared;
  double odds;
  double share[GS_N_TURNS];
} Mix;

static double
total_flow_vph (const GsGroupLoad *group)
{
  return group->flow_vph[GS_LEFT] + group->flow_vph[GS_THROUGH] + group->flow_vph[GS_RIGHT];
}

static Mix
mix_of (const GsApproachLoad *load, const GsGroupLoad *group, double odds)
{
  GsLaneUse use = group->group->use;
  gboolean is_shared = (use & (use - 1)) != 0;
  Mix mix = { .load = load, .group = group->group, .is_shared = is_shared, .odds = is_shared ? odds : 1 };
  double flow_vph = total_flow_vph (group);

  if (is_shared && flow_vph > 0)
    for (GsTurn turn = GS_LEFT; turn < GS_N_TURNS; turn++)
      mix.share[turn] = group->flow_vph[turn] / flow_vph;
  else if (use & GS_USE_T)
    mix.share[GS_THROUGH] = 1;
  else
    mix.share[use == GS_USE_L ? GS_LEFT : GS_RIGHT] = 1;
  return mix;
}

/* Through cars that the average vehicle is worth. */
static double
weight (const Mix *mix, double left_equivalent, double right_equivalent)
{
  return 1
         + mix->odds
               * (mix->share[GS_LEFT] * (left_equivalent - 1)
                  + mix->share[GS_RIGHT] * (right_equivalent - 1));
}

static double
right_equivalent (const Mix *mix, GsSpanKind kind)
{
  return kind == GS_SPAN_PROTECTED && !mix->is_shared ? GS_RIGHT_EQUIVALENT
                                                      : GS_RIGHT_EQUIVALENT / mix->load->right_factor;
}

/* A given saturation flow stands as it is. */
static double
unopposed_rate_vph (const Mix *mix, GsSpanKind kind, double left_equivalent)
{
  double factor =
      mix->group->use == GS_USE_T && mix->load->filters_in_shared_lane ? BESIDE_SHARED_LEFT_FACTOR : 1;

  return mix->group->given_vph
         + factor * mix->group->estimated_vph / weight (mix, left_equivalent, right_equivalent (mix, kind));
}

/* A given saturation flow falls in the same proportion as an estimated one. */
static double
filtering_rate_vph (const Mix *mix, double left_equivalent)
{
  double right = right_equivalent (mix, GS_SPAN_FILTERING);

  return (mix->group->given_vph * weight (mix, GS_LEFT_EQUIVALENT, right) + mix->group->estimated_vph)
         / weight (mix, left_equivalent, right);
}

static void
add_period (GsDischarge *discharge, GsPeriod period, gboolean is_protected, double cycle_s)
{
  double part_vph = period.rate_vph * period.length_s / cycle_s;

  if (period.length_s <= 0 && period.sneakers_veh <= 0)
    return;
  discharge->periods[discharge->n_periods++] = period;
  *(is_protected ? &discharge->protected_vph : &discharge->permitted_vph) += part_vph;
  discharge->clearance_vph += 3600 * period.sneakers_veh / cycle_s;
}

/* g_f: the green before the first left blocks a shared lane. */
static double
free_green_s (const Mix *mix, double green_s)
{
  double left = mix->share[GS_LEFT];

  if (!mix->is_shared || green_s * mix->load->free_share <= START_UP_LOST_S)
    return 0;

  double most_s = left > 1e-9 ? 2 * (1 - left) * (1 - pow (1 - left, green_s / 2)) / left : green_s;

  return fmax (MIN (green_s * mix->load->free_share, most_s) - START_UP_LOST_S, 0);
}

/* g_u: the green that is left once the opposing queue has cleared. For exclusive lanes this is
 * Rouphail and Radwan's Eq. 7, in seconds and clamped at zero. */
static double
unblocked_green_s (const GsSpan *span, double opposing_flow_ratio)
{
  /* A queue that grows during its own green never clears. */
  if (opposing_flow_ratio >= 1)
    return 0;

  double clearing_s = opposing_flow_ratio * span->opposing_red_s / (1 - opposing_flow_ratio);
  double blocked_s = MIN (clearing_s, span->opposing_green_s) - span->opposing_head_start_s;

  return span->length_s - CLAMP (blocked_s, 0, span->length_s);
}

/* Against one lane, each opposing left opens a gap in the queue: the HCM's E_L2. */
static double
queue_gap_rate_vph (const Mix *mix, double length_s, double left_factor)
{
  double opposing_left = mix->load->opposition.lone_left_share;

  if (!mix->is_shared || opposing_left <= 0 || length_s <= 0)
    return 0;

  double equivalent = (1 - pow (1 - opposing_left, 0.278 * length_s)) / opposing_left;

  return filtering_rate_vph (mix, fmax (equivalent, GS_LEFT_EQUIVALENT) / left_factor);
}

static double
gap_rate_vph (const Mix *mix, double left_factor)
{
  const GsSite *site = mix->load->site;
  const GsSiteApproach *approach = &site->approaches[mix->load->direction];

  if (site->design.permitted_model == GS_PERMITTED_LINEAR && !mix->is_shared)
    return mix->group->n_lanes * fmax (site->design.base_flow_vph - approach->opposing_vph, 0);

  double equivalent = mix->group->factors.base_vph / MAX (approach->gap_flow_vph, 1e-9);

  return filtering_rate_vph (mix, MAX (equivalent, GS_LEFT_EQUIVALENT) / left_factor);
}

static void
filter (const Mix *mix, const GsSpan *span, GsDischarge *discharge)
{
  const GsApproachLoad *load = mix->load;
  const GsDesign *design = &load->site->design;
  double unblocked_s = unblocked_green_s (span, load->opposition.flow_ratio);
  double free_s = free_green_s (mix, span->length_s);
  double open_at_s = MAX (span->length_s - unblocked_s, free_s);
  double sneakers = design->sneakers * (mix->is_shared ? (1 + mix->share[GS_LEFT]) / 2 : mix->group->n_lanes);

  if (load->left_crossing_s > 0 && (mix->is_shared || design->permitted_model != GS_PERMITTED_LINEAR))
    discharge->left_factor = gs_filtering_left_factor (load, span->length_s, unblocked_s);
  discharge->permitted_saturation_vph = gap_rate_vph (mix, discharge->left_factor);
  discharge->unblocked_s += unblocked_s;

  if (free_s > 0)
    add_period (discharge, (GsPeriod){ span->start_s, free_s, filtering_rate_vph (mix, 1), 0 }, FALSE,
                load->cycle_s);
  add_period (discharge,
              (GsPeriod){ span->start_s + free_s, open_at_s - free_s,
                          queue_gap_rate_vph (mix, open_at_s - free_s, discharge->left_factor), 0 },
              FALSE, load->cycle_s);
  add_period (discharge,
              (GsPeriod){ span->start_s + open_at_s, span->length_s - open_at_s,
                          discharge->permitted_saturation_vph, sneakers },
              FALSE, load->cycle_s);
}

static void
flow_unopposed (const Mix *mix, const GsSpan *span, GsDischarge *discharge)
{
  const GsApproachLoad *load = mix->load;
  gboolean has_left = (mix->group->use & GS_USE_L) != 0;
  GsPeriod period = { span->start_s, span->length_s, 0, 0 };
  double left_equivalent = GS_LEFT_EQUIVALENT;

  if (span->kind == GS_SPAN_HELD)
    period.length_s = free_green_s (mix, span->length_s);
  else if (span->kind == GS_SPAN_UNOPPOSED && has_left)
    {
      discharge->left_factor =
          gs_unopposed_turn_factor (load->site, gs_movement (load->direction, GS_LEFT), load->left_crossing_s,
                                    span->length_s, load->cycle_s);
      left_equivalent /= discharge->left_factor;
      discharge->unblocked_s += span->length_s;
    }
  period.rate_vph = unopposed_rate_vph (mix, span->kind, left_equivalent);
  add_period (discharge, period, span->kind != GS_SPAN_UNOPPOSED || !has_left, load->cycle_s);
}

void
gs_discharge (const GsApproachLoad *load, const GsGroupLoad *group, double odds, GsDischarge *discharge)
{
  Mix mix = mix_of (load, group, odds);

  discharge->flow_vph = total_flow_vph (group);
  discharge->protected_vph = discharge->permitted_vph = discharge->clearance_vph = 0;
  discharge->green_s = discharge->protected_green_s = discharge->unblocked_s = 0;
  discharge->permitted_saturation_vph = GS_UNSET;
  discharge->left_factor = 1;
  discharge->n_periods = 0;

  for (const GsSpan *span = group->spans; span < group->spans + group->n_spans; span++)
    {
      if (span->kind == GS_SPAN_FILTERING)
        filter (&mix, span, discharge);
      else
        flow_unopposed (&mix, span, discharge);
      discharge->green_s += span->length_s;
      if (span->kind == GS_SPAN_PROTECTED)
        discharge->protected_green_s += span->length_s;
    }
  discharge->capacity_vph = discharge->protected_vph + discharge->permitted_vph + discharge->clearance_vph;
}

double
gs_unopposed_saturation_vph (const GsApproachLoad *load, const GsGroupLoad *group)
{
  Mix mix = mix_of (load, group, 1);
  gboolean is_unopposed_left = FALSE;
  GsDischarge discharge;

  for (guint i = 0; i < group->n_spans; i++)
    is_unopposed_left |= group->spans[i].kind == GS_SPAN_UNOPPOSED && (group->group->use & GS_USE_L);
  if (!is_unopposed_left)
    return unopposed_rate_vph (&mix, GS_SPAN_UNOPPOSED, GS_LEFT_EQUIVALENT);

  gs_discharge (load, group, 1, &discharge);
  return unopposed_rate_vph (&mix, GS_SPAN_UNOPPOSED, GS_LEFT_EQUIVALENT / discharge.left_factor);
}

double
gs_discharge_vc (const GsDischarge *discharge)
{
  if (discharge->flow_vph <= 0)
    return 0;
  return discharge->capacity_vph > GS_LEAST_CAPACITY_VPH ? discharge->flow_vph / discharge->capacity_vph
                                                         : GS_UNSERVED_VC;
}
