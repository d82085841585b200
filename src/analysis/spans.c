/* When each lane group may move, and under which rule. */
#include "analysis/load.h"
#include "analysis/pedestrians.h"

const GsWindows *
gs_opposing_green (const GsSite *site, GsDirection direction, const GsGreens *greens)
{
  static const GsWindows never = { 0 };
  GsDirection opposite = gs_opposite (direction);
  GsMovement right = gs_movement (opposite, GS_RIGHT);

  if (gs_site_signals (site, opposite, GS_THROUGH))
    return &greens->protected_green[gs_movement (opposite, GS_THROUGH)];
  if (!gs_site_signals (site, opposite, GS_RIGHT))
    return &never;
  return greens->permitted_green[right].n > 0 ? &greens->permitted_green[right]
                                              : &greens->protected_green[right];
}

static void
add_span (GsGroupLoad *group, GsSpan span)
{
  guint i = group->n_spans;

  if (group->n_spans == GS_MAX_SPANS)
    return;
  for (; i > 0 && group->spans[i - 1].start_s > span.start_s; i--)
    group->spans[i] = group->spans[i - 1];
  group->spans[i] = span;
  group->n_spans++;
}

static void
add_spans (GsGroupLoad *group, GsSpanKind kind, const GsWindows *windows)
{
  for (const GsWindow *window = windows->at; window < windows->at + windows->n; window++)
    add_span (
        group,
        (GsSpan){ .kind = kind, .start_s = window->start_s, .length_s = window->end_s - window->start_s });
}

static void
add_filtering_spans (GsGroupLoad *group, const GsWindows *own, const GsWindows *opposing, double cycle_s)
{
  for (guint i = 0; i < opposing->n; i++)
    {
      const GsWindow *against = &opposing->at[i];
      double previous_end_s =
          i > 0 ? opposing->at[i - 1].end_s : opposing->at[opposing->n - 1].end_s - cycle_s;
      GsWindows one;
      GsWindows both;

      one.n = 1;
      one.at[0] = *against;
      gs_windows_intersect (own, &one, cycle_s, &both);
      for (const GsWindow *window = both.at; window < both.at + both.n; window++)
        {
          double head_start_s = window->start_s - against->start_s;

          add_span (group, (GsSpan){ .kind = GS_SPAN_FILTERING,
                                     .start_s = window->start_s,
                                     .length_s = window->end_s - window->start_s,
                                     .opposing_head_start_s =
                                         head_start_s + (head_start_s < -GS_TIME_SLACK_S ? cycle_s : 0),
                                     .opposing_green_s = against->end_s - against->start_s,
                                     .opposing_red_s = against->start_s - previous_end_s });
        }
    }
}

/* Effective green, narrowed to the time in which the lane's other traffic moves, if it has any. */
static void
usable_green (const GsWindows *shown, double lost_s, const GsWindows *lane, double cycle_s, GsWindows *usable)
{
  GsWindows effective;

  gs_windows_shorten (shown, lost_s, lane != NULL ? &effective : usable);
  if (lane != NULL)
    gs_windows_intersect (&effective, lane, cycle_s, usable);
}

static void
find_left_spans (GsApproachLoad *load, GsGroupLoad *group, const GsGreens *greens, const GsWindows *lane,
                 double lost_s)
{
  const GsSite *site = load->site;
  GsMovement left = gs_movement (load->direction, GS_LEFT);
  GsDirection opposite = gs_opposite (load->direction);
  const GsWindows *shown = &greens->permitted_green[left];
  const GsWindows *opposing_shown = gs_opposing_green (site, load->direction, greens);
  GsWindows arrow;
  GsWindows permitted;
  GsWindows rest;

  usable_green (&greens->protected_green[left], lost_s, lane, load->cycle_s, &arrow);
  add_spans (group, GS_SPAN_PROTECTED, &arrow);

  if (gs_windows_meet (shown, opposing_shown, load->cycle_s))
    {
      GsTurn opposing_turn = gs_site_signals (site, opposite, GS_THROUGH) ? GS_THROUGH : GS_RIGHT;

      if (site->approaches[load->direction].flashing_yellow_arrow)
        shown = opposing_shown;
      usable_green (shown, lost_s, lane, load->cycle_s, &permitted);
      gs_windows_shorten (opposing_shown, site->approaches[opposite].lost_time_adjust_s[opposing_turn],
                          &rest);
      add_filtering_spans (group, &permitted, &rest, load->cycle_s);
      load->filters_in_shared_lane |= lane != NULL;
    }
  else if (shown->n > 0)
    {
      usable_green (shown, lost_s, lane, load->cycle_s, &permitted);
      gs_windows_subtract (&permitted, &arrow, load->cycle_s, &rest);
      add_spans (group, GS_SPAN_UNOPPOSED, &rest);
    }
  else if (lane != NULL && arrow.n > 0)
    {
      gs_windows_shorten (&greens->protected_green[left], -INFINITY, &arrow);
      gs_windows_subtract (lane, &arrow, load->cycle_s, &rest);
      add_spans (group, GS_SPAN_HELD, &rest);
    }
  load->left_crossing_s = gs_crossing_in_the_way_s (site, left, shown, greens);
}

static void
find_right_spans (const GsApproachLoad *load, GsGroupLoad *group, const GsGreens *greens, double lost_s)
{
  GsMovement right = gs_movement (load->direction, GS_RIGHT);
  GsWindows arrow;
  GsWindows permitted;
  GsWindows rest;

  gs_windows_shorten (&greens->protected_green[right], lost_s, &arrow);
  gs_windows_shorten (&greens->permitted_green[right], lost_s, &permitted);
  gs_windows_subtract (&permitted, &arrow, load->cycle_s, &rest);
  add_spans (group, GS_SPAN_PROTECTED, &arrow);
  add_spans (group, GS_SPAN_UNOPPOSED, &rest);
}

/* Lanes with a through, or shared by both turns. */
static void
find_lane_spans (GsApproachLoad *load, GsGroupLoad *group, const GsGreens *greens)
{
  GsLaneUse use = group->group->use;
  GsMovement right = gs_movement (load->direction, GS_RIGHT);
  GsTurn leader = gs_leading_turn (use);
  double lost_s = load->site->approaches[load->direction].lost_time_adjust_s[leader];
  const GsWindows *shown = &greens->protected_green[gs_movement (load->direction, leader)];
  GsWindows lane;

  if (leader == GS_RIGHT && greens->permitted_green[right].n > 0)
    shown = &greens->permitted_green[right];
  /* A right that never gets a green stops the lane. */
  if (group->flow_vph[GS_RIGHT] > 0
      && greens->permitted_green[right].n + greens->protected_green[right].n == 0)
    return;

  gs_windows_shorten (shown, lost_s, &lane);
  load->lane_green_s = gs_windows_total_s (&lane);
  if (group->flow_vph[GS_LEFT] > 0)
    find_left_spans (load, group, greens, &lane, lost_s);
  else
    add_spans (group, GS_SPAN_PROTECTED, &lane);
}

static void
load_group (GsApproachLoad *load, const GsGreens *greens)
{
  const GsSiteApproach *approach = &load->site->approaches[load->direction];
  const GsLaneGroup *lanes = &load->site->groups[approach->first_group + load->n_groups];
  GsGroupLoad *group = &load->groups[load->n_groups++];

  group->group = lanes;
  group->n_spans = 0;
  for (GsTurn turn = GS_LEFT; turn < GS_N_TURNS; turn++)
    group->flow_vph[turn] = lanes->use & GS_BIT (turn)
                                ? load->site->flow_vph[gs_movement (load->direction, turn)] * lanes->n_lanes
                                      / approach->n_turning[turn]
                                : 0;

  if (lanes->is_free)
    add_span (group, (GsSpan){ .kind = GS_SPAN_PROTECTED, .length_s = load->cycle_s });
  else if (lanes->use == GS_USE_L)
    find_left_spans (load, group, greens, NULL, approach->lost_time_adjust_s[GS_LEFT]);
  else if (lanes->use == GS_USE_R)
    find_right_spans (load, group, greens, approach->lost_time_adjust_s[GS_RIGHT]);
  else
    find_lane_spans (load, group, greens);
}

static void
begin (GsApproachLoad *load, const GsSite *site, GsDirection direction, const GsGreens *greens)
{
  load->site = site;
  load->direction = direction;
  load->cycle_s = greens->cycle_s;
  load->filters_in_shared_lane = FALSE;
  load->lane_green_s = 0;
  load->free_share = 0;
  load->right_factor = 1;
  load->left_crossing_s = 0;
  load->opposition = (GsOpposition){ 0, 0 };
  load->n_groups = 0;
}

void
gs_load_init_left (GsApproachLoad *load, const GsSite *site, GsDirection direction, const GsGreens *greens)
{
  begin (load, site, direction, greens);
  load_group (load, greens);
}

/* The HCM's regression for the green that passes before the first left arrives. */
static double
free_share (const GsApproachLoad *load)
{
  double lefts_a_cycle = load->site->flow_vph[gs_movement (load->direction, GS_LEFT)] * load->cycle_s / 3600;

  return load->n_groups == 1 ? exp (-0.860 * pow (lefts_a_cycle, 0.629))
                             : exp (-0.882 * pow (lefts_a_cycle, 0.717));
}

void
gs_load_init (GsApproachLoad *load, const GsSite *site, GsDirection direction, const GsGreens *greens)
{
  const GsSiteApproach *approach = &site->approaches[direction];
  GsMovement right = gs_movement (direction, GS_RIGHT);
  GsWindows right_green;

  begin (load, site, direction, greens);
  while (load->n_groups < approach->n_groups)
    load_group (load, greens);
  if (approach->shares_left)
    load->free_share = free_share (load);

  gs_windows_shorten (&greens->permitted_green[right], approach->lost_time_adjust_s[GS_RIGHT], &right_green);
  load->right_factor = gs_unopposed_turn_factor (
      site, right, gs_crossing_in_the_way_s (site, right, &greens->permitted_green[right], greens),
      gs_windows_total_s (&right_green), load->cycle_s);
}
