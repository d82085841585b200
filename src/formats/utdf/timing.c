/* The existing timing: from times on the controller's clock to a plan that starts at a barrier. */
#include "formats/utdf/signal.h"

#include "model/validate.h"
#include "solver/phasing.h"

#include <glib/gi18n.h>

#define PRETIMED 0
#define CYCLE_STEP_S 5

static GsPhase
make_phase (const GsUtdfSignal *self, guint number, double origin_s)
{
  const GsUtdfPhase *source = &self->phases[number];
  GsPhase phase = { .number = number,
                    .ring = source->ring,
                    .barrier = source->barrier,
                    .start_s = gs_utdf_on_clock_s (source->begin_s - origin_s, self->cycle_s),
                    .green_s = gs_utdf_tidy_s (source->split_s - source->yellow_s - source->red_s),
                    .yellow_s = source->yellow_s,
                    .red_s = source->red_s,
                    .crosswalks = source->crosswalks };

  for (GsMovement m = GS_EBL; m < GS_N_MOVEMENTS; m++)
    {
      if (self->services[m].protected_phases & gs_phase_bit (number))
        phase.protected_movements |= GS_BIT (m);
      if (self->services[m].permitted_phases & gs_phase_bit (number))
        phase.permitted_movements |= GS_BIT (m);
    }
  if (phase.crosswalks != 0)
    {
      phase.walk_s = source->walk_s;
      phase.flashing_dont_walk_s = source->flashing_dont_walk_s;
    }
  return phase;
}

/* Counts rings and barriers from 1 without gaps. */
static void
renumber (GsPlan *plan)
{
  guint rings = 0;
  guint barriers = 0;

  for (guint i = 0; i < plan->n_phases; i++)
    {
      rings |= GS_BIT (plan->phases[i].ring);
      barriers |= GS_BIT (plan->phases[i].barrier);
    }
  for (GsPhase *phase = plan->phases; phase < plan->phases + plan->n_phases; phase++)
    {
      phase->ring = 1 + (guint) __builtin_popcount (rings & (GS_BIT (phase->ring) - 1));
      phase->barrier = 1 + (guint) __builtin_popcount (barriers & (GS_BIT (phase->barrier) - 1));
    }
  gs_plan_sort (plan);
}

/* With `keep_barriers` FALSE all phases are in one barrier, and the rings run apart. */
static gboolean
try_plan (GsUtdfSignal *self, GsPhaseSet kept, guint first, gboolean keep_barriers)
{
  GsPlan plan = { .cycle_s = self->cycle_s };

  for (guint number = 1; number <= GS_UTDF_MAX_PHASE; number++)
    if (kept & gs_phase_bit (number))
      {
        if (plan.n_phases == GS_MAX_PHASES)
          return FALSE;
        plan.phases[plan.n_phases] = make_phase (self, number, self->phases[first].begin_s);
        if (!keep_barriers)
          plan.phases[plan.n_phases].barrier = 1;
        plan.n_phases++;
      }
  renumber (&plan);
  if (!gs_validate_plan (&plan, NULL))
    return FALSE;
  self->scenario->existing = plan;
  return TRUE;
}

/* Tries each phase as the start of the cycle, in the order of barrier and position. */
static gboolean
try_origins (GsUtdfSignal *self, GsPhaseSet kept, gboolean keep_barriers)
{
  for (guint rank = 0; rank < 100; rank++)
    for (guint number = 1; number <= GS_UTDF_MAX_PHASE; number++)
      if ((kept & gs_phase_bit (number))
          && self->phases[number].barrier * 10 + self->phases[number].position == rank
          && try_plan (self, kept, number, keep_barriers))
        return TRUE;
  return FALSE;
}

static GsPhaseSet
serving_phases (const GsUtdfSignal *self)
{
  GsPhaseSet serving = 0;

  for (GsMovement m = GS_EBL; m < GS_N_MOVEMENTS; m++)
    serving |= gs_utdf_phases_of (self, m);
  for (guint number = 1; number <= GS_UTDF_MAX_PHASE; number++)
    if (self->phases[number].crosswalks != 0)
      serving |= gs_phase_bit (number);
  return serving & self->running;
}

static void
note_idle_phases (GsUtdfSignal *self, GsPhaseSet idle)
{
  g_autoptr (GString) list = g_string_new (NULL);
  guint count = 0;

  for (guint number = 1; number <= GS_UTDF_MAX_PHASE; number++)
    if (idle & gs_phase_bit (number))
      g_string_append_printf (list, "%s%u", count++ > 0 ? ", " : "", number);
  if (count > 0)
    gs_utdf_note (self,
                  ngettext ("Phase %s serves nothing at this node, and a new plan leaves it out.",
                            "Phases %s serve nothing at this node, and a new plan leaves them out.", count),
                  list->str);
}

static void
build_existing (GsUtdfSignal *self)
{
  GsPhaseSet serving = serving_phases (self);

  if (!gs_is_set (self->cycle_s) || serving == 0)
    {
      gs_utdf_note (self, _ ("The file has no timing for this signal."));
      return;
    }
  if (!gs_quantity_allows (GS_QUANTITY_CYCLE, self->cycle_s))
    {
      g_autofree char *range = gs_quantity_describe_range (GS_QUANTITY_CYCLE, GS_UNITS_US);

      gs_utdf_note (self, _ ("The existing timing is left out: its cycle of %g s is not within %s."),
                    self->cycle_s, range);
      return;
    }
  note_idle_phases (self, self->running & ~serving);
  if (try_origins (self, self->running, TRUE) || try_origins (self, serving, TRUE))
    return;
  if (try_origins (self, self->running, FALSE) || try_origins (self, serving, FALSE))
    gs_utdf_note (
        self,
        _ ("The rings of the existing timing do not cross its barriers together, so it is shown without them."));
  else
    gs_utdf_note (
        self,
        _ ("The existing timing is left out: its phases do not make one cycle of up to %d phases in %d rings, each with some green."),
        GS_MAX_PHASES, GS_MAX_RINGS);
}

static void
note_controller (GsUtdfSignal *self)
{
  double control_type = gs_utdf_number (self, GS_UTDF_CONTROL_TYPE, GS_COLUMN_DATA);

  if (self->node->shares_controller && self->node->controller != self->node)
    gs_utdf_note (self, _ ("It runs on the controller of signal %s; a new plan times this node alone."),
                  self->node->controller->id);
  else if (self->node->shares_controller)
    gs_utdf_note (self, _ ("Its controller runs other nodes too; a new plan times this node alone."));
  if (self->scenario->existing.n_phases == 0)
    return;
  if (control_type > PRETIMED)
    gs_utdf_note (self, _ ("The controller is actuated; its existing splits are rated as fixed times."));
  if (gs_utdf_number (self, GS_UTDF_OFFSET, GS_COLUMN_DATA) > 0)
    gs_utdf_note (self, _ ("The offset, and coordination with other signals, are left out."));
}

static double
least_cycle_s (const GsUtdfSignal *self)
{
  GsSite site;
  GsPhasing phasing;

  gs_site_init (&site, &self->project->intersection, &self->project->design, self->scenario);
  gs_phasing_init (&phasing, &site);
  return gs_seconds (gs_phasing_min_cycle_ms (&phasing));
}

/* Widens the range of cycles to hold the existing one and the minimum times. */
static void
fit_cycle_range (GsUtdfSignal *self)
{
  GsDesign *design = &self->project->design;
  double existing_s = self->scenario->existing.cycle_s;
  double needed_s = fmax (existing_s, least_cycle_s (self));

  if (existing_s > 0)
    design->min_cycle_s = fmin (design->min_cycle_s, floor (existing_s / CYCLE_STEP_S) * CYCLE_STEP_S);
  if (needed_s <= design->max_cycle_s)
    return;
  design->max_cycle_s = fmin (ceil (needed_s / CYCLE_STEP_S) * CYCLE_STEP_S,
                              gs_quantity_range (GS_QUANTITY_CYCLE, GS_UNITS_US).max);
  gs_utdf_note (self,
                _ ("The longest cycle is raised to %g s to hold the existing cycle and the minimum times."),
                design->max_cycle_s);
}

void
gs_utdf_read_timing (GsUtdfSignal *self)
{
  build_existing (self);
  note_controller (self);
  fit_cycle_range (self);
}
