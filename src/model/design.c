/* Defaults and names of the design settings. */
#include "model/design.h"

#include <glib/gi18n.h>

void
gs_design_init (GsDesign *design)
{
  *design = (GsDesign){
    .resolution_s = 1,
    .min_cycle_s = 60,
    .max_cycle_s = 150,
    .cycle_step_s = 5,
    .min_green_s = { 5, 10 },
    .max_vc = { 0.9, 0.9 },
    .yellow_s = GS_UNSET,
    .red_s = GS_UNSET,
    .base_flow_vph = 1400,
    .sneakers = 2,
    .walk_s = 7,
    .walking_speed_fps = 3.5,
    .diagonal_crossing_ft = GS_UNSET,
  };
}

const char *
gs_objective_code (GsObjective objective)
{
  static const char *const codes[] = { "shortest-cycle", "least-delay", "most-reserve" };

  return codes[objective];
}

const char *
gs_objective_label (GsObjective objective)
{
  static const char *const labels[] = { N_ ("Shortest cycle"), N_ ("Least delay"), N_ ("Most reserve") };

  return _ (labels[objective]);
}

gboolean
gs_objective_parse (const char *code, GsObjective *objective)
{
  for (GsObjective candidate = GS_OBJECTIVE_SHORTEST_CYCLE; candidate < GS_N_OBJECTIVES; candidate++)
    if (g_ascii_strcasecmp (code, gs_objective_code (candidate)) == 0)
      {
        *objective = candidate;
        return TRUE;
      }
  return FALSE;
}

gboolean
gs_design_is_on_grid (const GsDesign *design, double time_s)
{
  return design->resolution_s == 0 || fabs (remainder (time_s, design->resolution_s)) < 1e-7;
}
