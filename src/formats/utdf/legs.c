/* Finding a node's legs, those that traffic only leaves by too, and where each column leads. */
#include "formats/utdf/legs.h"

#include <glib/gi18n.h>

/* A destination is the leg that lies within this angle of where its column's name points. */
#define SAME_LEG_DEG 50

static gboolean
has_traffic (const GsUtdfLeg *leg)
{
  for (GsUtdfSlot slot = GS_SLOT_U; slot < GS_N_SLOTS; slot++)
    if (gs_utdf_column_is_used (&leg->columns[slot]))
      return TRUE;
  return FALSE;
}

/* "" unless the cell names another node. */
static const char *
neighbor_id (const GsUtdfSignal *self, GsUtdfRecord record, guint column)
{
  const char *id = gs_utdf_text (self->utdf, self->node, record, column);

  if (gs_utdf_peek_number (self->utdf, self->node, record, column) <= 0
      || gs_utdf_find_node (self->utdf, id) == self->node)
    return "";
  return id;
}

static gboolean
same_node (const GsUtdfSignal *self, const char *a, const char *b)
{
  g_autofree char *first = gs_utdf_canonical_id (self->utdf, a);
  g_autofree char *second = gs_utdf_canonical_id (self->utdf, b);

  return a[0] != '\0' && g_str_equal (first, second);
}

/* The lanes of the link from the signal to `far`, without the turn bays at its end. */
static double
count_exit_lanes (const GsUtdfSignal *self, const GsUtdfNode *far)
{
  const GsUtdf *utdf = self->utdf;

  for (GsHeading heading = GS_HEADING_EB; heading < GS_N_HEADINGS; heading++)
    {
      double lanes = gs_utdf_peek_number (utdf, far, GS_UTDF_LINK_LANES, heading);
      double bays = 0;

      if (gs_utdf_find_node (utdf, gs_utdf_text (utdf, far, GS_UTDF_LINK_UP_ID, heading)) != self->node)
        continue;
      for (guint column = heading * GS_N_SLOTS; column < (heading + 1) * GS_N_SLOTS; column++)
        if (gs_utdf_peek_number (utdf, far, GS_UTDF_STORAGE, column) > 0)
          bays += fmin (gs_value_or (gs_utdf_peek_number (utdf, far, GS_UTDF_LANE_COUNT, column), 0),
                        gs_utdf_peek_number (utdf, far, GS_UTDF_STORAGE_LANES, column));
      if (!gs_is_set (lanes))
        return GS_UNSET;
      return lanes > 0 ? fmax (1, fmin (round (lanes - bays), GS_MAX_LANES)) : 0;
    }
  return GS_UNSET;
}

static void
survey (const GsUtdfSignal *self, GsUtdfLeg *leg)
{
  const GsUtdf *utdf = self->utdf;
  const GsUtdfNode *far = gs_utdf_find_node (utdf, leg->node_id);
  double east = gs_utdf_peek_number (utdf, self->node, GS_UTDF_NODE, GS_COLUMN_X)
                - gs_utdf_peek_number (utdf, far, GS_UTDF_NODE, GS_COLUMN_X);
  double north = gs_utdf_peek_number (utdf, self->node, GS_UTDF_NODE, GS_COLUMN_Y)
                 - gs_utdf_peek_number (utdf, far, GS_UTDF_NODE, GS_COLUMN_Y);

  leg->exit_lanes = count_exit_lanes (self, far);
  leg->is_surveyed = isfinite (east) && isfinite (north) && hypot (east, north) > 0;
  if (leg->is_surveyed)
    leg->bearing_deg = fmod (round (atan2 (east, north) * 180 / G_PI) + 360, 360);
}

static GsUtdfColumn
read_column (GsUtdfSignal *self, GsHeading heading, GsUtdfSlot slot)
{
  guint index = gs_utdf_lane_column (heading, slot);
  double lanes =
      gs_utdf_strict_number (self, GS_UTDF_LANE_COUNT, index, (GsRange){ .max = 99, .whole = TRUE });
  double shared = gs_utdf_strict_number (self, GS_UTDF_SHARED, index, (GsRange){ .max = 3, .whole = TRUE });
  double volume_vph = gs_utdf_strict_number (self, GS_UTDF_VOLUME, index,
                                             gs_quantity_range (GS_QUANTITY_VOLUME, GS_UNITS_US));

  return (GsUtdfColumn){ .index = index,
                         .slot = slot,
                         .exists = gs_is_set (lanes) || gs_is_set (volume_vph),
                         .n_lanes = (guint) gs_value_or (lanes, 0),
                         .shared = (GsShared) gs_value_or (shared, 0),
                         .volume_vph = gs_value_or (volume_vph, 0),
                         .turn = gs_slot_turn (slot) };
}

static void
add_candidate (const GsUtdfSignal *self, GsUtdfCandidates *all, GsUtdfLeg leg)
{
  GsUtdfCandidate *candidate = &all->at[all->n++];

  *candidate = (GsUtdfCandidate){ .leg = leg, .exits = { -1, -1, -1, -1, -1, -1 } };
  survey (self, &candidate->leg);
}

static void
find_arrivals (GsUtdfSignal *self, GsUtdfCandidates *all)
{
  for (GsHeading heading = GS_HEADING_EB; heading < GS_N_HEADINGS; heading++)
    {
      GsUtdfLeg leg = { .arrives = TRUE,
                        .heading = heading,
                        .node_id = neighbor_id (self, GS_UTDF_LINK_UP_ID, heading),
                        .bearing_deg = gs_heading_bearing_deg (heading) };

      for (GsUtdfSlot slot = GS_SLOT_U; slot < GS_N_SLOTS; slot++)
        {
          leg.columns[slot] = read_column (self, heading, slot);
          if (leg.node_id[0] == '\0')
            leg.node_id = neighbor_id (self, GS_UTDF_UP_NODE, leg.columns[slot].index);
        }
      if (leg.node_id[0] != '\0' || has_traffic (&leg))
        add_candidate (self, all, leg);
    }
}

/* Whether the columns' names cannot be taken as they are. */
static gboolean
is_odd (const GsUtdfCandidates *all)
{
  for (const GsUtdfCandidate *c = all->at; c < all->at + all->n; c++)
    if ((c->leg.heading >= GS_HEADING_NE && (has_traffic (&c->leg) || c->leg.exit_lanes != 0))
        || gs_utdf_column_is_used (&c->leg.columns[GS_SLOT_L2])
        || gs_utdf_column_is_used (&c->leg.columns[GS_SLOT_R2]))
      return TRUE;
  return FALSE;
}

/* The bearing with which traffic would arrive on the leg that the column's name points at. */
static double
named_exit_deg (const GsUtdfLeg *leg, GsUtdfSlot slot)
{
  static const double turns_deg[GS_N_SLOTS] = { -180, -135, -90, 0, 90, 135 };

  return fmod (gs_heading_bearing_deg (leg->heading) + turns_deg[slot] + 540, 360);
}

static int
find_by_node (const GsUtdfSignal *self, const GsUtdfCandidates *all, const char *id)
{
  for (guint i = 0; i < all->n; i++)
    if (same_node (self, id, all->at[i].leg.node_id))
      return (int) i;
  return -1;
}

static int
find_by_name (const GsUtdfCandidates *all, const GsUtdfCandidate *from, double named_deg)
{
  double within_deg = all->is_odd ? SAME_LEG_DEG : 1;
  int found = -1;

  for (guint i = 0; i < all->n; i++)
    {
      double misfit_deg = gs_angle_between_deg (gs_heading_bearing_deg (all->at[i].leg.heading), named_deg);

      if (&all->at[i] != from && misfit_deg < within_deg)
        {
          found = (int) i;
          within_deg = misfit_deg;
        }
    }
  return found;
}

/* Finds the leg that a column leads to, adding one that traffic only leaves by. */
static int
find_exit (const GsUtdfSignal *self, GsUtdfCandidates *all, const GsUtdfCandidate *from, GsUtdfSlot slot)
{
  const GsUtdfColumn *column = &from->leg.columns[slot];
  const char *id = neighbor_id (self, GS_UTDF_DEST_NODE, column->index);
  double named_deg = named_exit_deg (&from->leg, slot);
  int found = find_by_node (self, all, id);
  GsUtdfLeg exit = { .node_id = found < 0 ? id : "", .bearing_deg = named_deg };

  if (all->is_odd && found >= 0 && &all->at[found] != from)
    return found;

  survey (self, &exit);
  found = all->is_odd && exit.is_surveyed ? -1 : find_by_name (all, from, named_deg);
  if (found >= 0 || all->n == GS_UTDF_MAX_CANDIDATES
      || !(gs_utdf_column_is_used (column) || exit.node_id[0] != '\0'))
    return found;

  /* Coordinates far from where a plain name points belong to another node. */
  if (!all->is_odd && gs_angle_between_deg (exit.bearing_deg, named_deg) > 2 * SAME_LEG_DEG)
    exit = (GsUtdfLeg){ .node_id = "", .bearing_deg = named_deg };
  while (gs_heading_bearing_deg (exit.heading) != named_deg)
    exit.heading++;
  add_candidate (self, all, exit);
  return (int) all->n - 1;
}

static void
find_exits (const GsUtdfSignal *self, GsUtdfCandidates *all)
{
  /* Plain names go first, so that they claim the legs that they point at. */
  static const GsUtdfSlot slots[] = { GS_SLOT_T, GS_SLOT_L, GS_SLOT_R, GS_SLOT_L2, GS_SLOT_R2 };
  guint n_arrivals = all->n;

  for (guint i = 0; i < (all->is_odd ? G_N_ELEMENTS (slots) : GS_N_TURNS); i++)
    for (GsUtdfCandidate *from = all->at; from < all->at + n_arrivals; from++)
      {
        GsUtdfSlot slot = slots[i];

        if (!from->leg.columns[slot].exists || !has_traffic (&from->leg))
          continue;
        from->exits[slot] = find_exit (self, all, from, slot);
        if (from->exits[slot] >= 0 && gs_utdf_column_is_used (&from->leg.columns[slot]))
          all->at[from->exits[slot]].is_real = TRUE;
      }
}

void
gs_utdf_read_legs (GsUtdfSignal *self)
{
  g_autofree GsUtdfCandidates *all = g_new0 (GsUtdfCandidates, 1);
  guint n_legs = 0;
  gboolean any_traffic = FALSE;

  find_arrivals (self, all);
  all->is_odd = is_odd (all);
  find_exits (self, all);
  for (GsUtdfCandidate *c = all->at; c < all->at + all->n; c++)
    {
      any_traffic |= has_traffic (&c->leg);
      c->is_real |= has_traffic (&c->leg) || c->leg.exit_lanes != 0;
      n_legs += c->is_real;
    }
  if (!any_traffic)
    gs_utdf_skip (self, _ ("It has no lanes."));
  else if (n_legs > GS_N_DIRECTIONS)
    gs_utdf_skip (self, _ ("It has %u legs, and a project holds at most four."), n_legs);
  if (self->error == NULL)
    gs_utdf_place_legs (self, all);
}
