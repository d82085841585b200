/* Volumes with their peak hour factors, growth and heavy vehicles, and pedestrians. */
#include "formats/utdf/signal.h"

#include <glib/gi18n.h>

#define NO_GROWTH_PERCENT 100

/* Up to these, a value was more likely meant as a factor or a fraction, as in [Network]. */
#define LARGEST_GROWTH_FACTOR 10
#define LARGEST_HEAVY_FRACTION 0.2

/* The factors of one column, or of a movement's columns together. */
typedef struct
{
  double phf;
  double heavy_percent;
  double growth_percent; /* added */
} Factors;

static Factors
read_factors (GsUtdfSignal *self, guint column, const Factors *defaults)
{
  double growth_percent = gs_utdf_number (self, GS_UTDF_GROWTH, column) - NO_GROWTH_PERCENT;
  double phf = gs_utdf_strict_number (self, GS_UTDF_PHF, column, (GsRange){ .max = 1 });
  double heavy_percent =
      gs_utdf_strict_number (self, GS_UTDF_HEAVY_VEHICLES, column, (GsRange){ .max = 100 });

  if (growth_percent + NO_GROWTH_PERCENT <= LARGEST_GROWTH_FACTOR)
    gs_utdf_note (
        self,
        _ ("Growth is in percent, where 100 is no growth, so the file’s %g leaves little or no traffic."),
        growth_percent + NO_GROWTH_PERCENT);
  if (heavy_percent > 0 && heavy_percent <= LARGEST_HEAVY_FRACTION)
    gs_utdf_note (self, _ ("HeavyVehicles is in percent, so the file’s %g is almost none."), heavy_percent);
  phf = phf == 0 ? GS_UNSET : gs_utdf_fit (self, GS_UTDF_PHF, column, GS_QUANTITY_PHF, phf);
  growth_percent = gs_utdf_fit (self, GS_UTDF_GROWTH, column, GS_QUANTITY_GROWTH, growth_percent);
  return (Factors){ gs_value_or (phf, defaults->phf), gs_value_or (heavy_percent, defaults->heavy_percent),
                    gs_value_or (growth_percent, defaults->growth_percent) };
}

/* [Network] gives fractions where [Lanes] gives percent. */
static Factors
read_defaults (GsUtdfSignal *self)
{
  double phf = gs_utdf_positive (self, GS_UTDF_DEFAULT_PHF, GS_COLUMN_DATA, GS_QUANTITY_PHF);
  double heavy = gs_utdf_number (self, GS_UTDF_DEFAULT_HEAVY, GS_COLUMN_DATA);
  double growth = gs_utdf_number (self, GS_UTDF_DEFAULT_GROWTH, GS_COLUMN_DATA);

  return (Factors){ gs_value_or (phf, self->scenario->phf),
                    heavy >= 0 && heavy < 1 ? round (heavy * 1e4) / 100 : self->scenario->heavy_percent,
                    growth > 0 && growth < 10 ? round ((growth - 1) * 1e4) / 100 : 0 };
}

static double
blend (double a, double a_weight, double b, double b_weight)
{
  return a == b || a_weight + b_weight == 0 ? a : (a * a_weight + b * b_weight) / (a_weight + b_weight);
}

/* Weighted so that the two columns keep their flow rate. */
static Factors
merge (Factors a, double a_vph, Factors b, double b_vph)
{
  double a_grown_vph = a_vph * (1 + a.growth_percent / 100);
  double b_grown_vph = b_vph * (1 + b.growth_percent / 100);

  return (Factors){ blend (a.phf, a_grown_vph / a.phf, b.phf, b_grown_vph / b.phf),
                    blend (a.heavy_percent, a_grown_vph, b.heavy_percent, b_grown_vph),
                    blend (a.growth_percent, a_vph, b.growth_percent, b_vph) };
}

static void
read_flow (GsUtdfSignal *self, GsMovement movement, const Factors *defaults)
{
  GsDirection direction = gs_movement_direction (movement);
  GsFlow *flow = &self->scenario->flows[movement];
  Factors factors = *defaults;
  double total_vph = 0;

  for (GsUtdfSlot slot = GS_SLOT_U; slot < GS_N_SLOTS; slot++)
    {
      const GsUtdfColumn *column = &self->legs[direction].columns[slot];

      if (column->turn != gs_movement_turn (movement) || column->volume_vph == 0)
        continue;

      Factors own = read_factors (self, column->index, defaults);

      factors = total_vph == 0 ? own : merge (factors, total_vph, own, column->volume_vph);
      total_vph += column->volume_vph;
      if (slot != GS_SLOT_U)
        flow->volume_vph += column->volume_vph;
      else
        {
          self->scenario->u_turns_vph[direction] = column->volume_vph;
          gs_utdf_note (self, _ ("The U-turns of %s, %g veh/h, are analyzed with its left turn."),
                        gs_direction_code (direction), column->volume_vph);
        }
    }
  if (!gs_quantity_allows (GS_QUANTITY_VOLUME, total_vph))
    gs_utdf_skip (self, _ ("The columns that make up %s add up to %g veh/h, more than a project holds."),
                  gs_movement_code (movement), total_vph);
  if (total_vph > 0)
    *flow = (GsFlow){ flow->volume_vph, factors.phf, factors.heavy_percent, factors.growth_percent };
}

/* Takes the commonest of the values out as the scenario's, and leaves those that differ. */
static double
factor_out (double *const values[GS_N_MOVEMENTS], double fallback)
{
  double commonest = fallback;
  guint most = 0;

  for (GsMovement m = GS_EBL; m < GS_N_MOVEMENTS; m++)
    {
      guint count = 0;

      for (GsMovement other = GS_EBL; other < GS_N_MOVEMENTS; other++)
        count += *values[other] == *values[m];
      if (count > most)
        {
          most = count;
          commonest = *values[m];
        }
    }
  for (GsMovement m = GS_EBL; m < GS_N_MOVEMENTS; m++)
    if (*values[m] == commonest)
      *values[m] = GS_UNSET;
  return commonest;
}

/* Peds stands under the turns that cross the crosswalk, so each crosswalk may be there twice. */
static void
read_pedestrians (GsUtdfSignal *self, GsDirection direction)
{
  for (GsUtdfSlot slot = GS_SLOT_L2; slot < GS_N_SLOTS; slot++)
    {
      const GsUtdfColumn *column = &self->legs[direction].columns[slot];
      GsDirection leg = gs_exit_leg (gs_movement (direction, column->turn));
      double *known_per_h = &self->scenario->pedestrians_per_h[leg];

      if (!column->exists || !self->project->intersection.approaches[leg].present)
        continue;

      double per_h = gs_utdf_positive (self, GS_UTDF_PEDESTRIANS, column->index, GS_QUANTITY_PEDESTRIANS);

      if (per_h > 0 && *known_per_h > 0 && per_h != *known_per_h)
        gs_utdf_note (self,
                      _ ("The turns into the %s meet different numbers of pedestrians; the larger is used."),
                      gs_leg_label (leg));
      *known_per_h = fmax (*known_per_h, per_h);
    }
}

/* Synchro writes 0 for an idle lane, so a blank is a sign of a row that was cut or shifted. */
static void
note_blank_volumes (GsUtdfSignal *self)
{
  g_autoptr (GString) labels = g_string_new ("");

  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    for (GsUtdfSlot slot = GS_SLOT_U; slot < GS_N_SLOTS; slot++)
      {
        const GsUtdfColumn *column = &self->legs[d].columns[slot];

        if (column->n_lanes > 0
            && *gs_utdf_text (self->utdf, self->node, GS_UTDF_VOLUME, column->index) == '\0')
          gs_utdf_list_add (labels, gs_utdf_column_label (column).text);
      }
  if (labels->len > 0)
    gs_utdf_note (self, _ ("The file has lanes but no volume for %s; 0 is assumed."), labels->str);
}

void
gs_utdf_read_demand (GsUtdfSignal *self)
{
  GsScenario *scenario = self->scenario;
  Factors defaults = read_defaults (self);
  double *phfs[GS_N_MOVEMENTS];
  double *heavy_percents[GS_N_MOVEMENTS];
  double total_vph = 0;

  for (GsMovement m = GS_EBL; m < GS_N_MOVEMENTS; m++)
    {
      read_flow (self, m, &defaults);
      phfs[m] = &scenario->flows[m].phf;
      heavy_percents[m] = &scenario->flows[m].heavy_percent;
      total_vph += gs_scenario_volume_vph (scenario, m);
    }
  scenario->phf = factor_out (phfs, defaults.phf);
  scenario->heavy_percent = factor_out (heavy_percents, defaults.heavy_percent);
  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    read_pedestrians (self, d);
  if (self->utdf->volumes_line > 0)
    gs_utdf_note (
        self,
        _ ("The volumes from line %u on are left out: only the Volume record of [Lanes] is read. Move them there, or save them apart and import them as a count."),
        self->utdf->volumes_line);
  else if (total_vph == 0)
    gs_utdf_note (self, _ ("The file has no volumes for this signal. Enter them or import a count."));
  if (total_vph > 0)
    note_blank_volumes (self);
}
