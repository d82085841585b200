/* Saying which minimum times shape a plan. */
#include "analysis/review.h"
#include "solver/designer.h"

#include <glib/gi18n.h>

/* Whether a step less would put `time_s` under `least_s`. */
static gboolean
is_held (const GsSite *site, double time_s, double least_s)
{
  return time_s - fmax (site->design.resolution_s, 0.01) < least_s - GS_TIME_SLACK_S;
}

static gboolean
describe_crosswalks (const GsSite *site, const GsPhase *phase, GString *text)
{
  for (GsDirection leg = GS_EB; leg < GS_N_DIRECTIONS; leg++)
    {
      const GsCrosswalkTimes *crosswalk = &site->approaches[leg].crosswalk;

      if ((phase->crosswalks & GS_BIT (leg))
          && is_held (site, gs_phase_split_s (phase), crosswalk->min_split_s))
        {
          gs_append_sentence (text,
                              _ ("The crosswalk over the %s needs %g s of phase %u for walk and clearance."),
                              gs_leg_label (leg), crosswalk->min_split_s, phase->number);
          return TRUE;
        }
    }
  return FALSE;
}

char *
gs_describe_minimums (const GsSite *site, const GsPlan *plan)
{
  GString *text = g_string_new (NULL);
  g_autoptr (GString) numbers = g_string_new (NULL);
  guint n_held = 0;

  for (const GsPhase *phase = plan->phases; phase < plan->phases + plan->n_phases; phase++)
    if (!describe_crosswalks (site, phase, text)
        && is_held (site, phase->green_s, gs_phase_min_green_s (site, phase)))
      g_string_append_printf (numbers, "%s%u", n_held++ > 0 ? ", " : "", phase->number);
  if (n_held > 0)
    /* Translators: one phase number, or several with commas between them. */
    gs_append_sentence (
        text,
        ngettext ("Phase %s is at its minimum green.", "Phases %s are at their minimum greens.", n_held),
        numbers->str);
  return g_string_free (text, FALSE);
}

char *
gs_describe_crosswalk_minimums (const GsSite *site, const GsPlan *plan)
{
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < plan->n_phases; i++)
    describe_crosswalks (site, &plan->phases[i], text);
  return g_string_free (text, FALSE);
}

char *
gs_describe_misfit (const GsSite *site, const GsPhasing *phasing, GsMillis cycle_ms)
{
  GsTiming shortest = gs_timing_shortest (phasing);
  GString *text = g_string_new (NULL);
  GsPlan plan;

  gs_append_sentence (
      text, _ ("The minimum greens, yellows, reds and crossing times need %g s, more than a cycle of %g s."),
      gs_seconds (shortest.cycle_ms), gs_seconds (cycle_ms));
  gs_timing_to_plan (phasing, &shortest, &plan);
  for (guint i = 0; i < plan.n_phases; i++)
    describe_crosswalks (site, &plan.phases[i], text);
  return g_string_free (text, FALSE);
}
