/* Why a left has its treatment, and what the other choice would cost. */
#include "analysis/review.h"
#include "solver/designer.h"

#include <glib/gi18n.h>

static void
state_treatment (const char *code, GsTreatment treatment, GString *text)
{
  if (treatment == GS_TREATMENT_PERMITTED)
    gs_append_sentence (text, _ ("%s is permitted, without an arrow."), code);
  else if (treatment == GS_TREATMENT_PROTECTED_PERMITTED)
    gs_append_sentence (text, _ ("%s has an arrow and is permitted too."), code);
  else if (treatment == GS_TREATMENT_PROTECTED)
    gs_append_sentence (text, _ ("%s is protected only."), code);
  else
    gs_append_sentence (text, _ ("%s runs in a split phase."), code);
}

/* Returns whether another choice is open to it. */
static gboolean
state_cause (const GsResult *result, GsTreatment wanted, GsDirection direction, GString *text)
{
  const GsSiteApproach *approach = &result->site.approaches[direction];
  GsTreatment treatment = result->left_turns[direction];

  if (!approach->is_opposed && treatment != GS_TREATMENT_SPLIT && wanted == GS_TREATMENT_AUTO)
    gs_append_sentence (text, _ ("No traffic opposes it, so it needs no phase of its own."));
  else if (wanted == GS_TREATMENT_AUTO && approach->guideline != GS_GUIDELINE_NONE)
    /* Translators: a reason such as "it turns from more than one lane". */
    gs_append_sentence (text, _ ("The guidelines demand full protection, because %s."),
                        gs_guideline_reason (approach->guideline));
  else if (wanted == treatment)
    gs_append_sentence (text, _ ("The project sets it so."));
  else if (treatment == GS_TREATMENT_SPLIT && !(wanted == GS_TREATMENT_PROTECTED && approach->shares_left))
    gs_append_sentence (text, _ ("The opposite approach is split."));
  else if (gs_is_set (approach->locked_split_s[GS_ROLE_LEFT]) && treatment != GS_TREATMENT_PERMITTED)
    gs_append_sentence (text, _ ("Its split is locked."));
  else if (approach->treatment == GS_TREATMENT_AUTO && result->site.design.same_treatments)
    gs_append_sentence (text, _ ("That serves all scenarios best."));

  if (treatment == GS_TREATMENT_SPLIT && wanted != GS_TREATMENT_SPLIT && approach->shares_left
      && (wanted == GS_TREATMENT_PROTECTED || approach->guideline != GS_GUIDELINE_NONE))
    gs_append_sentence (text, _ ("At a red arrow it would block its shared lane."));
  return approach->is_opposed && approach->guideline == GS_GUIDELINE_NONE
         && (treatment != GS_TREATMENT_SPLIT || wanted == GS_TREATMENT_SPLIT);
}

static void
state_cost (const GsResult *result, const GsResult *other, gboolean adds_arrow, GString *text)
{
  if (other == NULL)
    gs_append_sentence (text, adds_arrow ? _ ("With an arrow, no plan meets the limits.")
                                         : _ ("Without the arrow, no plan meets the limits."));
  else if (result->objective == GS_OBJECTIVE_MOST_RESERVE && other->rating.flow_vph > 0)
    gs_append_sentence (
        text,
        adds_arrow ? _ ("With an arrow, the best plan has a cycle of %g s and a reserve of %.1f %%.")
                   : _ ("Without the arrow, the best plan has a cycle of %g s and a reserve of %.1f %%."),
        other->plan.cycle_s, other->rating.reserve_percent);
  else
    gs_append_sentence (text,
                        adds_arrow
                            ? _ ("With an arrow, the best plan has a cycle of %g s and %.1f s/veh.")
                            : _ ("Without the arrow, the best plan has a cycle of %g s and %.1f s/veh."),
                        other->plan.cycle_s, other->rating.delay_s);
}

GString *
gs_explain_left (const GsProject *alone, GsTreatment wanted, const GsResult *result, GsDirection direction,
                 GCancellable *cancellable)
{
  GString *text = g_string_new (NULL);
  gboolean adds_arrow = result->left_turns[direction] == GS_TREATMENT_PERMITTED;

  state_treatment (gs_movement_code (gs_movement (direction, GS_LEFT)), result->left_turns[direction], text);
  if (!state_cause (result, wanted, direction, text))
    return text;

  g_autoptr (GsProject) changed = gs_project_copy (alone);
  GsRemedy change = { .kind = GS_REMEDY_TREATMENT,
                      .movement = gs_movement (direction, GS_LEFT),
                      .treatment = adds_arrow ? GS_TREATMENT_PROTECTED_PERMITTED : GS_TREATMENT_PERMITTED };

  gs_remedy_apply (&change, changed, 0);

  g_autoptr (GsResult) other = gs_design_if_possible (changed, 0, cancellable);

  /* The opposite left may keep the street split, whatever this one asks for. */
  if (other == NULL ? result->status != GS_STATUS_INFEASIBLE
                    : other->left_turns[direction] == change.treatment)
    state_cost (result, other, adds_arrow, text);
  return text;
}
