/* From a node's eight headings and six turns to the project's four directions and three turns. */
#include "formats/utdf/legs.h"

#include <glib/gi18n.h>
#include <stdlib.h>

#define MIN_LEG_ANGLE_DEG 10

/* What a choice of compass directions pays, in degrees of misfit, for renaming a leg that has a compass
 * name already, and for making a turn of a through movement. */
#define RENAMING_COST_DEG 45
#define BENDING_COST_DEG 360

static const GsDirection clockwise[GS_N_DIRECTIONS] = { GS_NB, GS_EB, GS_SB, GS_WB };

static double
naming_cost_deg (const GsUtdfCandidates *all, GsUtdfCandidate *const *legs, guint n_legs)
{
  double cost_deg = 0;

  for (guint i = 0; i < n_legs; i++)
    {
      const GsUtdfCandidate *c = legs[i];
      int ahead = c->exits[GS_SLOT_T];

      cost_deg +=
          gs_angle_between_deg (c->leg.bearing_deg, gs_heading_bearing_deg ((GsHeading) c->direction));
      if (c->leg.arrives && c->leg.heading < GS_HEADING_NE && c->leg.heading != (GsHeading) c->direction)
        cost_deg += RENAMING_COST_DEG;
      if (ahead >= 0 && gs_utdf_column_is_used (&c->leg.columns[GS_SLOT_T])
          && all->at[ahead].direction != gs_opposite (c->direction))
        cost_deg += BENDING_COST_DEG;
    }
  return cost_deg;
}

/* Two bits of `choice` give each leg its place in `clockwise`. FALSE unless that keeps the legs' order. */
static gboolean
apply_choice (GsUtdfCandidate *const *legs, guint n_legs, guint choice)
{
  guint quarters = 0;

  for (guint i = 0; i < n_legs; i++)
    {
      guint place = choice >> (2 * i) & 3;
      guint next = choice >> (2 * ((i + 1) % n_legs)) & 3;

      legs[i]->direction = clockwise[place];
      quarters += (next + 3 - place) % 4 + 1;
    }
  return quarters == 4;
}

static int
compare_clockwise (const void *first, const void *second)
{
  const GsUtdfLeg *a = &(*(const GsUtdfCandidate *const *) first)->leg;
  const GsUtdfLeg *b = &(*(const GsUtdfCandidate *const *) second)->leg;

  return (a->bearing_deg > b->bearing_deg) - (a->bearing_deg < b->bearing_deg);
}

static void
choose_directions (const GsUtdfCandidates *all, GsUtdfCandidate **legs, guint n_legs)
{
  guint best = 0;
  double best_deg = INFINITY;

  for (guint choice = 0; choice < 1U << (2 * n_legs); choice++)
    if (apply_choice (legs, n_legs, choice) && naming_cost_deg (all, legs, n_legs) < best_deg)
      {
        best = choice;
        best_deg = naming_cost_deg (all, legs, n_legs);
      }
  apply_choice (legs, n_legs, best);
}

/* Names each movement by its two legs, unless that would make the approach's turns cross. */
static void
name_turns (GsUtdfSignal *self, const GsUtdfCandidates *all, GsUtdfCandidate *from)
{
  GsUtdfLeg named = from->leg;
  GsTurn previous = GS_LEFT;

  for (GsUtdfSlot slot = GS_SLOT_L2; slot < GS_N_SLOTS; slot++)
    {
      GsUtdfColumn *column = &named.columns[slot];
      const GsUtdfCandidate *exit = from->exits[slot] >= 0 ? &all->at[from->exits[slot]] : NULL;

      if (exit == NULL || !exit->is_real)
        {
          column->exists = gs_utdf_column_is_used (column);
          continue;
        }
      for (GsTurn turn = GS_LEFT; turn < GS_N_TURNS; turn++)
        if (gs_exit_leg (gs_movement (from->direction, turn)) == exit->direction)
          column->turn = turn;
      if (column->turn < previous)
        {
          gs_utdf_note (self,
                        _ ("The destinations of the %s columns contradict their names, which are used."),
                        gs_utdf_column_name (GS_UTDF_LINKS, named.heading).text);
          return;
        }
      previous = column->turn;
    }
  from->leg = named;
}

static void
note_renaming (GsUtdfSignal *self)
{
  g_autoptr (GString) list = g_string_new (NULL);

  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    for (GsUtdfSlot slot = GS_SLOT_L2; slot < GS_N_SLOTS; slot++)
      {
        const GsUtdfColumn *column = &self->legs[d].columns[slot];
        const char *code = gs_movement_code (gs_movement (d, column->turn));
        GsUtdfKey label = gs_utdf_column_label (column);
        g_autofree char *item = g_strdup_printf ("%s → %s", label.text, code);

        if (gs_utdf_column_is_used (column) && !g_str_equal (label.text, code))
          gs_utdf_list_add (list, item);
      }
  if (list->len > 0)
    gs_utdf_note (self, _ ("Movements are named by the nearest compass directions: %s."), list->str);
}

/* Whether the legs, sorted by bearing, are well apart and go round the compass once. */
static gboolean
bearings_fit (GsUtdfCandidate *const *legs, guint n_legs)
{
  double turned_deg = 0;

  for (guint i = 0; n_legs > 1 && i < n_legs; i++)
    {
      const GsUtdfCandidate *next = legs[(i + 1) % n_legs];

      if (gs_angle_between_deg (legs[i]->leg.bearing_deg, next->leg.bearing_deg) < MIN_LEG_ANGLE_DEG)
        return FALSE;
      turned_deg += fmod (gs_heading_bearing_deg ((GsHeading) next->direction)
                              - gs_heading_bearing_deg ((GsHeading) legs[i]->direction) + 360,
                          360);
    }
  return turned_deg <= 360;
}

void
gs_utdf_place_legs (GsUtdfSignal *self, GsUtdfCandidates *all)
{
  GsUtdfCandidate *legs[GS_N_DIRECTIONS];
  guint n_legs = 0;

  for (GsUtdfCandidate *c = all->at; c < all->at + all->n; c++)
    if (c->is_real)
      {
        c->direction = (GsDirection) (c->leg.heading % GS_N_DIRECTIONS);
        legs[n_legs++] = c;
      }
  qsort (legs, n_legs, sizeof (GsUtdfCandidate *), compare_clockwise);
  if (all->is_odd)
    choose_directions (all, legs, n_legs);

  gboolean keeps_bearings = bearings_fit (legs, n_legs);

  if (!keeps_bearings)
    gs_utdf_note (
        self, _ ("The nodes’ coordinates do not fit the legs’ directions, so the legs are drawn square."));
  for (guint i = 0; i < n_legs; i++)
    {
      GsDirection direction = legs[i]->direction;
      GsApproach *approach = &self->project->intersection.approaches[direction];

      if (all->is_odd && legs[i]->leg.arrives)
        name_turns (self, all, legs[i]);
      self->legs[direction] = legs[i]->leg;
      approach->present = TRUE;
      if (keeps_bearings && legs[i]->leg.bearing_deg != gs_heading_bearing_deg ((GsHeading) direction))
        approach->bearing_deg = legs[i]->leg.bearing_deg;
    }
  note_renaming (self);
}
