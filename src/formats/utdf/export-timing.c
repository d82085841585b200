/* The [Timeplans] and [Phases] sections of an export. */
#include "formats/utdf/export.h"

#include <glib/gi18n.h>

#define PRETIMED 0
#define MAXIMUM_RECALL 3
#define NEMA_PHASES 8

static const GsPhase *
find_phase (const GsPlan *plan, guint number)
{
  for (guint i = 0; i < plan->n_phases; i++)
    if (plan->phases[i].number == number)
      return &plan->phases[i];
  return NULL;
}

static gboolean
is_taken (const guint *brps, guint brp)
{
  for (guint number = 1; number <= GS_UTDF_MAX_PHASE; number++)
    if (brps[number] == brp)
      return TRUE;
  return FALSE;
}

/* Phases that run take their places in time order; the others keep Synchro's where those are free. */
static void
assign_places (const GsPlan *plan, guint *brps)
{
  for (const GsPhase *phase = plan->phases; phase < plan->phases + plan->n_phases; phase++)
    {
      const GsPhase *next = phase + 1;
      guint brp = phase->barrier * 100 + phase->ring * 10 + 1;
      gboolean is_last = next == plan->phases + plan->n_phases || next->ring != phase->ring
                         || next->barrier != phase->barrier;

      while (is_taken (brps, brp) && brp % 10 < 9)
        brp++;
      brps[phase->number] = is_last && gs_utdf_standard_brp (phase->number) == brp + 1 ? brp + 1 : brp;
    }
  for (guint number = 1; number <= GS_UTDF_MAX_PHASE; number++)
    {
      guint brp = gs_utdf_standard_brp (number);

      if (brps[number] != 0)
        continue;
      if (is_taken (brps, brp))
        brp = brp / 10 * 10 + 1;
      while (is_taken (brps, brp) && brp % 10 < 9)
        brp++;
      brps[number] = brp;
    }
}

/* The largest of the limits that apply to the phase, and no more than its green. */
static double
min_green_s (const GsUtdfWriter *self, const GsPhase *phase)
{
  double least_s = GS_UNSET;

  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    {
      const GsPhaseTimes *times = self->result->site.approaches[d].phases;
      GsMovementSet left = GS_BIT (gs_movement (d, GS_LEFT));
      GsMovementSet through = GS_BIT (gs_movement (d, GS_THROUGH));
      GsMovementSet right = GS_BIT (gs_movement (d, GS_RIGHT));

      if ((phase->protected_movements & through) || (phase->permitted_movements & right))
        least_s = fmax (least_s, times[GS_ROLE_THROUGH].min_green_s);
      else if (phase->protected_movements & left)
        least_s = fmax (least_s, times[GS_ROLE_LEFT].min_green_s);
    }
  return fmin (least_s, phase->green_s);
}

static double
on_clock_s (const GsUtdfWriter *self, double time_s)
{
  return time_s < self->plan.cycle_s - GS_TIME_SLACK_S ? time_s : 0;
}

static double
phase_value (const GsUtdfWriter *self, const GsPhase *phase, GsUtdfRecord record)
{
  switch (record)
    {
    case GS_UTDF_MIN_GREEN:
      return min_green_s (self, phase);
    case GS_UTDF_MAX_GREEN:
      return phase->green_s;
    case GS_UTDF_YELLOW:
      return phase->yellow_s;
    case GS_UTDF_ALL_RED:
      return phase->red_s;
    case GS_UTDF_RECALL:
      return MAXIMUM_RECALL;
    case GS_UTDF_WALK:
      return phase->crosswalks != 0 ? phase->walk_s : GS_UNSET;
    case GS_UTDF_DONT_WALK:
      return phase->crosswalks != 0 ? phase->flashing_dont_walk_s : GS_UNSET;
    case GS_UTDF_START:
      return phase->start_s;
    case GS_UTDF_END:
      return on_clock_s (self, gs_phase_end_s (phase));
    default:
      return on_clock_s (self, phase->start_s + phase->green_s);
    }
}

static void
write_phases (GsUtdfWriter *self)
{
  guint brps[GS_UTDF_MAX_PHASE + 1] = { 0 };
  guint n_columns = NEMA_PHASES;

  for (guint i = 0; i < self->plan.n_phases; i++)
    {
      n_columns = MAX (n_columns, self->plan.phases[i].number);
      if (self->plan.phases[i].leading_interval_s > 0)
        gs_utdf_export_note (
            self, _ ("The file cannot hold a leading pedestrian interval; it is a gap before the green."));
    }
  gs_utdf_begin_section (self, GS_UTDF_PHASES);
  for (guint number = 1; number <= n_columns; number++)
    gs_utdf_put_text (self, gs_utdf_column_name (GS_UTDF_PHASES, number).text);

  assign_places (&self->plan, brps);
  for (GsUtdfRecord record = GS_UTDF_BRP; self->plan.n_phases > 0 && record < GS_UTDF_N_RECORDS; record++)
    {
      gs_utdf_begin_record (self, record, GS_UTDF_SIGNAL_ID);
      for (guint number = 1; number <= n_columns; number++)
        {
          const GsPhase *phase = find_phase (&self->plan, number);

          if (record == GS_UTDF_BRP)
            gs_utdf_put_number (self, brps[number]);
          else
            gs_utdf_put_number (self, phase != NULL ? phase_value (self, phase, record) : GS_UNSET);
        }
    }
}

static void
write_plan_setting (GsUtdfWriter *self, GsUtdfRecord record, double value)
{
  gs_utdf_begin_record (self, record, GS_UTDF_SIGNAL_ID);
  gs_utdf_put_number (self, value);
}

void
gs_utdf_write_timing (GsUtdfWriter *self)
{
  gs_utdf_begin_section (self, GS_UTDF_TIMEPLANS);
  gs_utdf_put_text (self, "DATA");
  if (self->plan.n_phases > 0)
    {
      write_plan_setting (self, GS_UTDF_CONTROL_TYPE, PRETIMED);
      write_plan_setting (self, GS_UTDF_CYCLE, self->plan.cycle_s);
      write_plan_setting (self, GS_UTDF_OFFSET, 0);
      write_plan_setting (self, GS_UTDF_NODE_0, GS_UTDF_SIGNAL_ID);
      write_plan_setting (self, GS_UTDF_NODE_0 + 1, 0);
    }
  write_phases (self);
}
