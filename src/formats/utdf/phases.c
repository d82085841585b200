/* The controller's phases and their places on its clock. */
#include "formats/utdf/signal.h"

#include <glib/gi18n.h>

#define LEAST_DEAD_TIME_S 1
#define MAX_DIGIT 9

/* Start, End and MaxGreen are each rounded to a tenth. */
#define ROUNDING_S 0.25

/* Synchro's own defaults, for a file that has neither the record nor [Network]. */
#define DEFAULT_YELLOW_S 3.5
#define DEFAULT_RED_S 1.0

static void
read_place (GsUtdfSignal *self, guint number)
{
  GsUtdfPhase *phase = &self->phases[number];
  double given = gs_utdf_strict_number (self, GS_UTDF_BRP, number, (GsRange){ .max = 999, .whole = TRUE });
  guint brp = given > 0 ? (guint) given : gs_utdf_standard_brp (number);

  phase->barrier = brp / 100;
  phase->ring = brp / 10 % 10;
  phase->position = brp % 10;
}

static double
read_clearance_s (GsUtdfSignal *self, guint number, GsUtdfRecord record, GsUtdfRecord default_record,
                  GsQuantity quantity, double fallback_s)
{
  double time_s = gs_utdf_quantity (self, record, number, quantity);

  if (gs_is_set (time_s))
    return time_s;
  time_s = gs_value_or (gs_utdf_quantity (self, default_record, GS_COLUMN_DATA, quantity), fallback_s);
  gs_utdf_note (self, _ ("Phase %u has no %s in the file; %g s is assumed."), number,
                gs_utdf_record_name (record), time_s);
  return time_s;
}

static gboolean
read_phase (GsUtdfSignal *self, guint number)
{
  GsUtdfPhase *phase = &self->phases[number];
  double start_s = gs_utdf_number (self, GS_UTDF_START, number);
  double end_s = gs_utdf_number (self, GS_UTDF_END, number);

  phase->max_green_s = gs_utdf_number (self, GS_UTDF_MAX_GREEN, number);
  phase->begin_s = start_s;
  phase->split_s = end_s - start_s;
  if (!(gs_value_or (phase->max_green_s, fabs (phase->split_s)) > 0))
    return FALSE;

  read_place (self, number);
  phase->min_green_s = gs_utdf_positive (self, GS_UTDF_MIN_GREEN, number, GS_QUANTITY_MIN_GREEN);
  phase->yellow_s = read_clearance_s (self, number, GS_UTDF_YELLOW, GS_UTDF_DEFAULT_YELLOW,
                                      GS_QUANTITY_YELLOW, DEFAULT_YELLOW_S);
  phase->red_s =
      read_clearance_s (self, number, GS_UTDF_ALL_RED, GS_UTDF_DEFAULT_RED, GS_QUANTITY_RED, DEFAULT_RED_S);
  phase->walk_s = gs_value_or (gs_utdf_positive (self, GS_UTDF_WALK, number, GS_QUANTITY_WALK), 0);
  phase->flashing_dont_walk_s =
      gs_value_or (gs_utdf_positive (self, GS_UTDF_DONT_WALK, number, GS_QUANTITY_FLASHING_DONT_WALK), 0);
  return TRUE;
}

static gboolean
is_running (const GsUtdfSignal *self, guint number)
{
  return (self->running & gs_phase_bit (number)) != 0;
}

static double
longest_split_s (const GsUtdfPhase *phase)
{
  return phase->max_green_s + phase->yellow_s + phase->red_s;
}

/* Takes Start and End as they are. FALSE if they are missing, or are placeholders. */
static gboolean
place_by_clock (GsUtdfSignal *self, double cycle_s)
{
  guint n_whole = 0;
  guint n_running = 0;

  for (guint number = 1; number <= GS_UTDF_MAX_PHASE; number++)
    {
      GsUtdfPhase *phase = &self->phases[number];

      if (!is_running (self, number))
        continue;
      if (!isfinite (phase->split_s) || !(cycle_s > 0))
        return FALSE;
      phase->begin_s = gs_utdf_on_clock_s (phase->begin_s, cycle_s);
      phase->split_s = gs_utdf_on_clock_s (phase->split_s, cycle_s);
      n_running++;
      if (phase->split_s == 0)
        {
          phase->split_s = cycle_s;
          n_whole++;
        }
    }
  self->cycle_s = cycle_s;
  return n_whole < n_running;
}

static gboolean
any_runs_at (const GsUtdfSignal *self, double time_s)
{
  for (guint number = 1; number <= GS_UTDF_MAX_PHASE; number++)
    if (is_running (self, number)
        && gs_utdf_on_clock_s (time_s - self->phases[number].begin_s, self->cycle_s)
               < self->phases[number].split_s)
      return TRUE;
  return FALSE;
}

/* A Cycle Length that was changed without the splits leaves the whole signal red for a while. */
static void
note_dead_time (GsUtdfSignal *self)
{
  for (guint number = 1; number <= GS_UTDF_MAX_PHASE; number++)
    {
      const GsUtdfPhase *phase = &self->phases[number];

      if (!is_running (self, number)
          || any_runs_at (self, phase->begin_s + phase->split_s + LEAST_DEAD_TIME_S))
        continue;
      gs_utdf_note (
          self, _ ("Start and End do not fill the Cycle Length of %g s: no phase follows phase %u at once."),
          self->cycle_s, number);
      return;
    }
}

static gboolean
fits_max_green (const GsUtdfPhase *phase)
{
  return !gs_is_set (phase->max_green_s) || fabs (phase->split_s - longest_split_s (phase)) < ROUNDING_S;
}

/* The last phase of a shorter ring outlasts its maximum, until another ring reaches the barrier. */
static gboolean
waits_at_barrier (const GsUtdfSignal *self, const GsUtdfPhase *phase)
{
  gboolean is_held = FALSE;

  for (guint number = 1; number <= GS_UTDF_MAX_PHASE; number++)
    {
      const GsUtdfPhase *other = &self->phases[number];
      double end_s = phase->begin_s + phase->split_s;

      if (!is_running (self, number) || other == phase || other->barrier != phase->barrier)
        continue;
      if (other->ring == phase->ring && other->position > phase->position)
        return FALSE;
      is_held |= fits_max_green (other)
                 && fabs (remainder (other->begin_s + other->split_s - end_s, self->cycle_s)) < ROUNDING_S;
    }
  return is_held && phase->split_s > longest_split_s (phase);
}

/* An edit of MaxGreen or Cycle Length alone leaves Start and End as they were. */
static void
note_unused_max_greens (GsUtdfSignal *self)
{
  for (guint number = 1; number <= GS_UTDF_MAX_PHASE; number++)
    {
      const GsUtdfPhase *phase = &self->phases[number];
      double green_s = gs_utdf_tidy_s (phase->split_s - phase->yellow_s - phase->red_s);

      if (!is_running (self, number) || fits_max_green (phase) || waits_at_barrier (self, phase))
        continue;
      if (phase->begin_s + phase->split_s > self->cycle_s - ROUNDING_S && green_s > phase->max_green_s)
        gs_utdf_note (
            self,
            _ ("Phase %u spans the end of the cycle, so the Cycle Length of %g s gives it %g s of green, not its MaxGreen of %g s."),
            number, self->cycle_s, green_s, phase->max_green_s);
      else
        gs_utdf_note (self,
                      _ ("Start and End give phase %u %g s of green; its MaxGreen of %g s is not used."),
                      number, green_s, phase->max_green_s);
    }
}

/* Lays one ring's part of a barrier out from `start_s`, and returns its last phase or NULL. */
static GsUtdfPhase *
lay_out_ring (GsUtdfSignal *self, guint barrier, guint ring, double start_s)
{
  GsUtdfPhase *last = NULL;

  for (guint position = 0; position <= MAX_DIGIT; position++)
    for (guint number = 1; number <= GS_UTDF_MAX_PHASE; number++)
      {
        GsUtdfPhase *phase = &self->phases[number];

        if (!is_running (self, number) || phase->barrier != barrier || phase->ring != ring
            || phase->position != position)
          continue;
        phase->begin_s = last != NULL ? last->begin_s + last->split_s : start_s;
        phase->split_s = longest_split_s (phase);
        last = phase;
      }
  return last;
}

/* As in a controller, the last phase of a shorter ring stays green up to the barrier. */
static double
lay_out_barrier (GsUtdfSignal *self, guint barrier, double start_s)
{
  GsUtdfPhase *last[MAX_DIGIT + 1];
  double end_s = start_s;

  for (guint ring = 0; ring <= MAX_DIGIT; ring++)
    {
      last[ring] = lay_out_ring (self, barrier, ring, start_s);
      if (last[ring] != NULL)
        end_s = fmax (end_s, last[ring]->begin_s + last[ring]->split_s);
    }
  for (guint ring = 0; ring <= MAX_DIGIT; ring++)
    if (last[ring] != NULL)
      last[ring]->split_s = end_s - last[ring]->begin_s;
  return end_s;
}

static void
place_by_max_greens (GsUtdfSignal *self, double stated_cycle_s)
{
  double cycle_s = 0;

  self->cycle_s = GS_UNSET;
  for (guint number = 1; number <= GS_UTDF_MAX_PHASE; number++)
    if (is_running (self, number) && !(self->phases[number].max_green_s < G_MAXINT))
      return;
  for (guint barrier = 0; barrier <= MAX_DIGIT; barrier++)
    cycle_s = lay_out_barrier (self, barrier, cycle_s);
  self->cycle_s = gs_utdf_tidy_s (cycle_s);

  gs_utdf_note (
      self,
      _ ("The file has no Start and End times; the existing splits are the maximum greens with their yellows and reds."));
  if (fabs (self->cycle_s - stated_cycle_s) > 0.05)
    gs_utdf_note (self, _ ("The maximum greens make a cycle of %g s, not the file’s Cycle Length of %g s."),
                  self->cycle_s, stated_cycle_s);
}

void
gs_utdf_read_phases (GsUtdfSignal *self)
{
  double cycle_s = gs_utdf_number (self, GS_UTDF_CYCLE, GS_COLUMN_DATA);

  self->cycle_s = GS_UNSET;
  for (guint number = 1; number <= GS_UTDF_MAX_PHASE; number++)
    if (read_phase (self, number))
      self->running |= gs_phase_bit (number);
    else
      read_place (self, number);

  if (self->running == 0)
    return;
  if (place_by_clock (self, cycle_s))
    {
      note_dead_time (self);
      note_unused_max_greens (self);
    }
  else
    place_by_max_greens (self, cycle_s);
}
