/* How drivers spread over the lanes: until neighboring lane groups have the same v/c. */
#include "analysis/load.h"

#define SETTLED_FLOW_VPH 0.01
#define SETTLED_TIME_S 0.001
#define MAX_ROUNDS 100
#define MAX_ROOT_STEPS 40

/* Two neighboring groups and the movement that may use either. */
typedef struct
{
  const GsApproachLoad *load;
  GsGroupLoad *inner;
  GsGroupLoad *outer;
  GsTurn turn;
  double flow_vph;
} Pair;

static double
perceived_vc (const GsApproachLoad *load, const GsGroupLoad *group)
{
  GsDischarge discharge;

  gs_discharge (load, group, load->site->approaches[load->direction].lane_change_odds, &discharge);
  return discharge.flow_vph / MAX (discharge.capacity_vph, 1e-9);
}

/* Gives the inner group `inner_vph` of the movement, and returns by how much it is then worse off. */
static double
divide (const Pair *pair, double inner_vph)
{
  pair->inner->flow_vph[pair->turn] = inner_vph;
  pair->outer->flow_vph[pair->turn] = pair->flow_vph - inner_vph;
  return perceived_vc (pair->load, pair->inner) - perceived_vc (pair->load, pair->outer);
}

/* Regula falsi in the Illinois form, from the present division toward the group that is better off. */
static void
equalize (const Pair *pair)
{
  double near_vph = pair->inner->flow_vph[pair->turn];
  double near_gap = divide (pair, near_vph);
  double far_vph = near_gap > 0 ? 0 : pair->flow_vph;

  if (fabs (near_gap) < 1e-8 || far_vph == near_vph)
    return;

  double far_gap = divide (pair, far_vph);

  if ((far_gap > 0) == (near_gap > 0))
    return;
  for (guint step = 0; step < MAX_ROOT_STEPS; step++)
    {
      double next_vph = (near_vph * far_gap - far_vph * near_gap) / (far_gap - near_gap);
      double gap = divide (pair, CLAMP (next_vph, 0, pair->flow_vph));

      if (fabs (gap) < 1e-7)
        return;
      if ((gap > 0) == (near_gap > 0))
        far_gap /= step > 0 ? 2 : 1;
      else
        {
          far_vph = near_vph;
          far_gap = near_gap;
        }
      near_vph = next_vph;
      near_gap = gap;
    }
}

/* One pass from left to right. Returns whether any flow moved, and counts the pairs. */
static gboolean
sweep (GsApproachLoad *load, guint *n_pairs)
{
  gboolean moved = FALSE;

  *n_pairs = 0;
  for (GsGroupLoad *inner = load->groups; inner + 1 < load->groups + load->n_groups; inner++)
    for (GsTurn turn = GS_LEFT; turn < GS_N_TURNS; turn++)
      {
        GsGroupLoad *outer = inner + 1;
        double before_vph = inner->flow_vph[turn];
        Pair pair = { load, inner, outer, turn, before_vph + outer->flow_vph[turn] };

        if (!(inner->group->use & outer->group->use & GS_BIT (turn)) || pair.flow_vph <= 0)
          continue;
        equalize (&pair);
        moved |= fabs (inner->flow_vph[turn] - before_vph) >= SETTLED_FLOW_VPH;
        (*n_pairs)++;
      }
  return moved;
}

void
gs_load_settle (GsApproachLoad *load)
{
  guint n_pairs = 0;

  for (guint round = 0; round < MAX_ROUNDS; round++)
    if (!sweep (load, &n_pairs) || n_pairs == 1)
      return;
}

/* v/s, with the saturation flow of a lane that lefts block averaged over its green. */
static double
flow_ratio (const GsApproachLoad *load, const GsGroupLoad *group)
{
  GsDischarge discharge;

  gs_discharge (load, group, 1, &discharge);

  double moving_vph = discharge.protected_vph + discharge.permitted_vph;

  return moving_vph > 0 ? MIN (discharge.flow_vph * discharge.green_s / (moving_vph * load->cycle_s), 1) : 1;
}

GsOpposition
gs_load_opposition (const GsApproachLoad *load)
{
  GsOpposition opposition = { 0, 0 };
  const GsGroupLoad *shared_left = NULL;
  gboolean has_other = FALSE;

  for (const GsGroupLoad *group = load->groups; group < load->groups + load->n_groups; group++)
    {
      if (group->flow_vph[GS_THROUGH] <= 0)
        continue;
      if (group->flow_vph[GS_LEFT] > 0)
        shared_left = group;
      else
        {
          has_other = TRUE;
          opposition.flow_ratio = fmax (opposition.flow_ratio, flow_ratio (load, group));
        }
    }
  if (shared_left != NULL && !has_other)
    opposition.flow_ratio = flow_ratio (load, shared_left);

  if (load->n_groups == 1 && load->groups[0].flow_vph[GS_LEFT] > 0)
    {
      const double *flow_vph = load->groups[0].flow_vph;

      opposition.lone_left_share =
          flow_vph[GS_LEFT] / (flow_vph[GS_LEFT] + flow_vph[GS_THROUGH] + flow_vph[GS_RIGHT]);
    }
  return opposition;
}

/* Returns whether the time that the opposing queue takes to clear has changed. */
static gboolean
face (GsApproachLoad *load, GsOpposition opposition)
{
  double before = load->opposition.flow_ratio;
  double after = opposition.flow_ratio;

  load->opposition = opposition;
  return load->cycle_s * fabs (after - before) > SETTLED_TIME_S * (1 - after) * (1 - before);
}

void
gs_load_street (GsApproachLoad loads[2], const GsSite *site, GsStreet street, const GsGreens *greens)
{
  GsOpposition shown[2] = { { 0, 0 }, { 0, 0 } };
  gboolean moved = TRUE;
  guint n_pairs = 0;

  for (guint side = 0; side < 2; side++)
    {
      gs_load_init (&loads[side], site, gs_street_direction (street, side), greens);
      if (loads[side].filters_in_shared_lane)
        continue;
      gs_load_settle (&loads[side]);
      shown[side] = gs_load_opposition (&loads[side]);
    }
  face (&loads[0], shown[1]);
  face (&loads[1], shown[0]);

  /* Both sides move before either looks again, so that a turned intersection gives the same figures. */
  for (guint round = 0; moved && round < MAX_ROUNDS; round++)
    {
      moved = FALSE;
      for (guint side = 0; side < 2; side++)
        if (loads[side].filters_in_shared_lane)
          {
            moved |= sweep (&loads[side], &n_pairs);
            shown[side] = gs_load_opposition (&loads[side]);
          }
      moved |= face (&loads[0], shown[1]);
      moved |= face (&loads[1], shown[0]);
    }
}
