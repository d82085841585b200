/* The conflict check. It reads the greens and the geometry alone, whoever made the plan. */
#include "analysis/load.h"
#include "analysis/review.h"

#include <glib/gi18n.h>

/* Given timings come in hundredths of a second. */
#define OVERLAP_SLACK_S 0.011

/* Places on the curb line, clockwise from the west leg: each leg's entry, then its exit. */
static guint
entry_place (GsDirection leg)
{
  static const guint places[GS_N_DIRECTIONS] = { [GS_EB] = 0, [GS_SB] = 2, [GS_WB] = 4, [GS_NB] = 6 };

  return places[leg];
}

static gboolean
paths_meet (GsMovement a, GsMovement b)
{
  guint from = entry_place (gs_movement_direction (a));
  guint reach = (entry_place (gs_exit_leg (a)) + 9 - from) % 8;
  guint other_entry = (entry_place (gs_movement_direction (b)) + 8 - from) % 8;
  guint other_exit = (entry_place (gs_exit_leg (b)) + 9 - from) % 8;

  if (other_entry == 0)
    return FALSE;
  return other_exit == reach || (other_entry < reach) != (other_exit < reach);
}

/* Whether they overlap, each with its yellow and red clearance. */
static gboolean
overlap (const GsWindows *a, const GsWindows *b, double cycle_s)
{
  GsWindows whole_a;
  GsWindows whole_b;
  GsWindows both;

  gs_windows_shorten (a, -INFINITY, &whole_a);
  gs_windows_shorten (b, -INFINITY, &whole_b);
  gs_windows_intersect (&whole_a, &whole_b, cycle_s, &both);
  return gs_windows_total_s (&both) > OVERLAP_SLACK_S;
}

static gboolean
exists (const GsSite *site, GsMovement movement)
{
  return gs_site_signals (site, gs_movement_direction (movement), gs_movement_turn (movement));
}

/* Only a permitted left may run into another movement, and only into one from the opposite side. */
static gboolean
in_conflict (const GsSite *site, const GsGreens *greens, GsMovement a, GsMovement b)
{
  gboolean are_opposite = gs_movement_direction (a) == gs_opposite (gs_movement_direction (b));
  gboolean a_yields = are_opposite && gs_movement_turn (a) == GS_LEFT;
  gboolean b_yields = are_opposite && gs_movement_turn (b) == GS_LEFT;
  const GsWindows *a_shown[] = { &greens->protected_green[a], &greens->permitted_green[a] };
  const GsWindows *b_shown[] = { &greens->protected_green[b], &greens->permitted_green[b] };

  if (!exists (site, a) || !exists (site, b) || !paths_meet (a, b))
    return FALSE;
  for (guint i = 0; i < (a_yields ? 1U : 2U); i++)
    for (guint j = 0; j < (b_yields ? 1U : 2U); j++)
      if (overlap (a_shown[i], b_shown[j], greens->cycle_s))
        return TRUE;
  return FALSE;
}

static void
check_crosswalks (const GsSite *site, const GsGreens *greens, GsMovement movement, GPtrArray *warnings)
{
  for (GsDirection leg = GS_EB; leg < GS_N_DIRECTIONS; leg++)
    {
      gboolean enters = leg == gs_movement_direction (movement);
      const GsWindows *crossing = &greens->crossing[leg];

      if (!exists (site, movement) || !(enters || leg == gs_exit_leg (movement)))
        continue;
      if (overlap (&greens->protected_green[movement], crossing, greens->cycle_s)
          || (enters && overlap (&greens->permitted_green[movement], crossing, greens->cycle_s)))
        gs_warnings_add (warnings, GS_SEVERITY_UNSAFE, GS_BIT (movement),
                         /* Translators: a movement such as EBL, and a leg such as "east leg". */
                         _ ("Conflict: %s has the right of way while pedestrians cross the %s."),
                         gs_movement_code (movement), gs_leg_label (leg));
    }
}

static void
check_u_turns (const GsSite *site, const GsGreens *greens, GsDirection direction, GPtrArray *warnings)
{
  GsMovement right = gs_movement (direction, GS_RIGHT);
  GsDirection parent = gs_overlap_parent (direction);
  GsMovement left = gs_movement (parent, GS_LEFT);

  if (site->approaches[parent].has_u_turns && exists (site, right)
      && overlap (&greens->protected_green[right], &greens->protected_green[left], greens->cycle_s))
    gs_warnings_add (warnings, GS_SEVERITY_UNSAFE, GS_BIT (right) | GS_BIT (left),
                     _ ("Conflict: %s has an arrow while %s makes U-turns into the same lanes."),
                     gs_movement_code (right), gs_movement_code (left));
}

static void
check_yellow_trap (const GsSite *site, const GsGreens *greens, GsDirection direction, GPtrArray *warnings)
{
  GsMovement left = gs_movement (direction, GS_LEFT);
  const GsWindows *permitted = &greens->permitted_green[left];
  const GsWindows *opposing = gs_opposing_green (site, direction, greens);

  if (!site->approaches[direction].is_opposed || site->approaches[direction].flashing_yellow_arrow)
    return;
  for (const GsWindow *own = permitted->at; own < permitted->at + permitted->n; own++)
    for (const GsWindow *other = opposing->at; other < opposing->at + opposing->n; other++)
      {
        double into_s = fmod (own->end_s - other->start_s + greens->cycle_s, greens->cycle_s);
        double longer_s = other->end_s - other->start_s - into_s;

        if (longer_s <= OVERLAP_SLACK_S || own->end_s - own->start_s >= greens->cycle_s)
          continue;
        gs_warnings_add (
            warnings, GS_SEVERITY_UNSAFE, GS_BIT (left),
            _ ("Yellow trap: the green of the permitted %s ends %.1f s before that of opposing traffic. End both together, protect the left fully, or give it a flashing yellow arrow."),
            gs_movement_code (left), longer_s);
        return;
      }
}

void
gs_review_safety (const GsSite *site, const GsPlan *plan, GPtrArray *warnings)
{
  GsGreens greens;

  gs_greens_init (&greens, plan);
  for (GsMovement a = GS_EBL; a < GS_N_MOVEMENTS; a++)
    {
      for (GsMovement b = a + 1; b < GS_N_MOVEMENTS; b++)
        if (in_conflict (site, &greens, a, b))
          gs_warnings_add (warnings, GS_SEVERITY_UNSAFE, GS_BIT (a) | GS_BIT (b),
                           _ ("Conflict: %s and %s have the right of way at the same time."),
                           gs_movement_code (a), gs_movement_code (b));
      check_crosswalks (site, &greens, a, warnings);
    }
  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    {
      check_u_turns (site, &greens, d, warnings);
      check_yellow_trap (site, &greens, d, warnings);
    }
}
