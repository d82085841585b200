/* A plan as windows of green, and arithmetic on windows that wrap around the cycle. */
#include "analysis/greens.h"

#include <string.h>

/* Given timings come in hundredths of a second. */
#define JOIN_SLACK_S 0.011

/* A movement in more windows than this keeps the first ones, which errs toward less capacity. */
static void
insert (GsWindows *windows, GsWindow window, double cycle_s)
{
  guint i = windows->n;

  if (window.end_s - window.start_s <= GS_TIME_SLACK_S || windows->n == GS_MAX_WINDOWS)
    return;
  if (window.start_s >= cycle_s - GS_TIME_SLACK_S)
    {
      window.start_s -= cycle_s;
      window.end_s -= cycle_s;
    }
  for (; i > 0 && windows->at[i - 1].start_s > window.start_s; i--)
    windows->at[i] = windows->at[i - 1];
  windows->at[i] = window;
  windows->n++;
}

static gboolean
runs_into (const GsWindow *window, double start_s)
{
  return window->end_s + window->yellow_s + window->red_s + JOIN_SLACK_S >= start_s;
}

static void
absorb (GsWindows *windows, guint kept, guint dropped, double shift_s)
{
  const GsWindow *later = &windows->at[dropped];

  if (later->end_s + shift_s > windows->at[kept].end_s)
    windows->at[kept] =
        (GsWindow){ windows->at[kept].start_s, later->end_s + shift_s, later->yellow_s, later->red_s };
  windows->n--;
  memmove (&windows->at[dropped], &windows->at[dropped + 1], (windows->n - dropped) * sizeof (GsWindow));
}

static void
join (GsWindows *windows, double cycle_s)
{
  if (windows->n < 2)
    return;
  for (guint i = 0; i + 1 < windows->n;)
    if (runs_into (&windows->at[i], windows->at[i + 1].start_s))
      absorb (windows, i, i + 1, 0);
    else
      i++;

  if (!runs_into (&windows->at[windows->n - 1], windows->at[0].start_s + cycle_s))
    return;
  if (windows->n > 1)
    absorb (windows, windows->n - 1, 0, cycle_s);
  else
    windows->at[0] = (GsWindow){ 0, cycle_s, 0, 0 };
}

static void
add_to_each (GsWindows *windows, guint members, GsWindow window, double cycle_s)
{
  for (; members != 0; members &= members - 1)
    insert (&windows[__builtin_ctz (members)], window, cycle_s);
}

void
gs_greens_init (GsGreens *greens, const GsPlan *plan)
{
  const GsMovementSet throughs = GS_BIT (GS_EBT) | GS_BIT (GS_WBT) | GS_BIT (GS_NBT) | GS_BIT (GS_SBT);

  greens->cycle_s = plan->cycle_s;
  for (GsMovement m = GS_EBL; m < GS_N_MOVEMENTS; m++)
    greens->protected_green[m].n = greens->permitted_green[m].n = 0;
  for (GsDirection leg = GS_EB; leg < GS_N_DIRECTIONS; leg++)
    greens->crossing[leg].n = 0;

  for (const GsPhase *phase = plan->phases; phase < plan->phases + plan->n_phases; phase++)
    {
      GsWindow green = { phase->start_s, phase->start_s + phase->green_s, phase->yellow_s, phase->red_s };
      double begin_s = gs_phase_begin_s (phase);
      GsWindow crossing = { begin_s, begin_s + phase->walk_s + phase->flashing_dont_walk_s, 0, 0 };

      add_to_each (greens->protected_green,
                   phase->protected_movements | (phase->permitted_movements & throughs), green,
                   plan->cycle_s);
      add_to_each (greens->permitted_green, phase->permitted_movements & ~throughs, green, plan->cycle_s);
      add_to_each (greens->crossing, phase->crosswalks, crossing, plan->cycle_s);
    }

  for (GsMovement m = GS_EBL; m < GS_N_MOVEMENTS; m++)
    {
      join (&greens->protected_green[m], plan->cycle_s);
      join (&greens->permitted_green[m], plan->cycle_s);
    }
}

double
gs_windows_total_s (const GsWindows *windows)
{
  double total_s = 0;

  for (guint i = 0; i < windows->n; i++)
    total_s += windows->at[i].end_s - windows->at[i].start_s;
  return total_s;
}

void
gs_windows_intersect (const GsWindows *a, const GsWindows *b, double cycle_s, GsWindows *both)
{
  both->n = 0;
  for (const GsWindow *x = a->at; x < a->at + a->n; x++)
    for (const GsWindow *y = b->at; y < b->at + b->n; y++)
      for (int turn = -1; turn <= 1; turn++)
        {
          GsWindow common = *x;

          common.start_s = MAX (x->start_s, y->start_s + turn * cycle_s);
          common.end_s = MIN (x->end_s, y->end_s + turn * cycle_s);
          if (common.end_s > common.start_s)
            insert (both, common, cycle_s);
        }
}

void
gs_windows_subtract (const GsWindows *a, const GsWindows *b, double cycle_s, GsWindows *rest)
{
  GsWindows gaps;

  if (b->n == 0)
    {
      gs_windows_shorten (a, 0, rest);
      return;
    }
  gaps.n = 0;
  for (guint i = 0; i < b->n; i++)
    {
      double next_s = i + 1 < b->n ? b->at[i + 1].start_s : b->at[0].start_s + cycle_s;

      insert (&gaps, (GsWindow){ b->at[i].end_s, next_s, 0, 0 }, cycle_s);
    }
  gs_windows_intersect (a, &gaps, cycle_s, rest);
}

gboolean
gs_windows_meet (const GsWindows *a, const GsWindows *b, double cycle_s)
{
  GsWindows both;

  gs_windows_intersect (a, b, cycle_s, &both);
  return both.n > 0;
}

void
gs_windows_shorten (const GsWindows *windows, double lost_s, GsWindows *shortened)
{
  shortened->n = 0;
  for (guint i = 0; i < windows->n; i++)
    {
      GsWindow window = windows->at[i];

      window.end_s -= MAX (lost_s, -(window.yellow_s + window.red_s));
      if (window.end_s > window.start_s)
        shortened->at[shortened->n++] = window;
    }
}
