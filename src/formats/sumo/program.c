/* The plan as a fixed SUMO program: one SUMO phase for each interval in which no signal changes. */
#include "formats/sumo/scene.h"

#include "analysis/greens.h"
#include "formats/numbers.h"

#define TICKS_PER_S 10
#define TICKS_PER_HALF_S 5
#define CHANGES_PER_PHASE 4

static int
to_ticks (double time_s)
{
  return (int) lround ((time_s + GS_TIME_SLACK_S) * TICKS_PER_S);
}

static int
compare_ticks (gconstpointer a, gconstpointer b)
{
  return *(const int *) a - *(const int *) b;
}

/* The moments, in ticks and in order, at which a ring changes, from 0 to the cycle. Some repeat. */
static GArray *
find_changes (const GsPlan *plan)
{
  GArray *changes = g_array_new (FALSE, FALSE, sizeof (int));
  int ends[] = { 0, to_ticks (plan->cycle_s) };

  g_array_append_vals (changes, ends, G_N_ELEMENTS (ends));
  for (const GsPhase *phase = plan->phases; phase < plan->phases + plan->n_phases; phase++)
    {
      double yellow_start_s = phase->start_s + phase->green_s;
      double times_s[CHANGES_PER_PHASE] = { phase->start_s, yellow_start_s, yellow_start_s + phase->yellow_s,
                                            gs_phase_end_s (phase) };

      for (guint i = 0; i < CHANGES_PER_PHASE; i++)
        {
          int ticks = CLAMP (to_ticks (times_s[i]), 0, ends[1]);

          g_array_append_val (changes, ticks);
        }
    }
  g_array_sort (changes, compare_ticks);
  return changes;
}

double
gs_sumo_step_s (const GsPlan *plan)
{
  g_autoptr (GArray) changes = find_changes (plan);

  for (guint i = 0; i < changes->len; i++)
    if (g_array_index (changes, int, i) % TICKS_PER_HALF_S != 0)
      return 1.0 / TICKS_PER_S;
  return (double) TICKS_PER_HALF_S / TICKS_PER_S;
}

/* Whether the tick lies in a window's green or, with `with_yellow`, in its yellow too. */
static gboolean
covers (const GsWindows *windows, double cycle_s, int tick, gboolean with_yellow)
{
  for (const GsWindow *window = windows->at; window < windows->at + windows->n; window++)
    {
      int start = to_ticks (window->start_s);
      int end = to_ticks (window->end_s + (with_yellow ? window->yellow_s : 0));

      if ((tick >= start && tick < end) || tick + to_ticks (cycle_s) < end)
        return TRUE;
    }
  return FALSE;
}

/* A right turn on a circular green goes before the opposing left, unless that has an arrow. */
static gboolean
right_has_priority (const GsGreens *greens, GsMovement right, int tick)
{
  for (GsMovement m = GS_EBL; m < GS_N_MOVEMENTS; m++)
    if (m != right && gs_exit_leg (m) == gs_exit_leg (right)
        && covers (&greens->protected_green[m], greens->cycle_s, tick, TRUE))
      return FALSE;
  return TRUE;
}

static char
link_state (const GsSumoScene *scene, const GsGreens *greens, const GsSumoLink *link, int tick)
{
  GsMovement movement = link->movement;
  GsDirection direction = gs_movement_direction (movement);
  gboolean is_right = gs_movement_turn (movement) == GS_RIGHT;
  const GsWindows *protected_green = &greens->protected_green[movement];
  const GsWindows *permitted_green = &greens->permitted_green[movement];

  if (is_right && scene->intersection->approaches[direction].right_turn == GS_RIGHT_FREE)
    return 'g';
  if (covers (protected_green, greens->cycle_s, tick, FALSE))
    return link->is_u_turn ? 'g' : 'G';
  if (covers (permitted_green, greens->cycle_s, tick, FALSE))
    return is_right && right_has_priority (greens, movement, tick) ? 'G' : 'g';
  if (covers (protected_green, greens->cycle_s, tick, TRUE)
      || covers (permitted_green, greens->cycle_s, tick, TRUE))
    return 'y';

  /* SUMO's state for a turn after a stop. */
  return is_right && scene->scenario->rights_on_red_vph[direction] > 0 ? 's' : 'r';
}

void
gs_sumo_write_program (const GsSumoScene *scene, GString *xml)
{
  g_autoptr (GArray) changes = find_changes (&scene->result->plan);
  GsGreens greens;

  gs_greens_init (&greens, &scene->result->plan);
  g_string_append (xml,
                   "  <tlLogic id=\"" GS_SUMO_SIGNAL_ID "\" type=\"static\" programID=\"0\" offset=\"0\">\n");
  for (guint i = 1; i < changes->len; i++)
    {
      int start = g_array_index (changes, int, i - 1);
      int end = g_array_index (changes, int, i);

      if (end == start)
        continue;
      g_string_append_printf (xml, "    <phase duration=\"%s\" state=\"",
                              gs_number_format ((double) (end - start) / TICKS_PER_S, 1).text);
      for (guint link = 0; link < scene->n_links; link++)
        g_string_append_c (xml, link_state (scene, &greens, &scene->links[link], start));
      g_string_append (xml, "\"/>\n");
    }
  g_string_append (xml, "  </tlLogic>\n");

  /* Otherwise netconvert numbers the links itself. */
  for (guint link = 0; link < scene->n_links; link++)
    {
      gs_sumo_open_connection (&scene->links[link], xml);
      g_string_append_printf (xml, " tl=\"" GS_SUMO_SIGNAL_ID "\" linkIndex=\"%u\"/>\n", link);
    }
}
