/* Defaults of a scenario and the values that a movement inherits from it. */
#include "model/scenario.h"

#include <string.h>

void
gs_scenario_init (GsScenario *scenario, const char *name)
{
  memset (scenario, 0, sizeof *scenario);
  gs_text_set (scenario->name, name);
  scenario->start_minute = GS_UNSET;
  scenario->phf = 0.92;
  scenario->growth_rate_percent = 2;
  scenario->fixed_cycle_s = GS_UNSET;
  for (GsMovement m = GS_EBL; m < GS_N_MOVEMENTS; m++)
    scenario->flows[m] = (GsFlow){ .phf = GS_UNSET, .heavy_percent = GS_UNSET };
  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    for (GsRole role = GS_ROLE_LEFT; role < GS_N_ROLES; role++)
      scenario->locked_split_s[d][role] = GS_UNSET;
}

double
gs_scenario_volume_vph (const GsScenario *scenario, GsMovement movement)
{
  gboolean is_left = gs_movement_turn (movement) == GS_LEFT;

  return scenario->flows[movement].volume_vph
         + (is_left ? scenario->u_turns_vph[gs_movement_direction (movement)] : 0);
}

double
gs_scenario_phf (const GsScenario *scenario, GsMovement movement)
{
  return gs_value_or (scenario->flows[movement].phf, scenario->phf);
}

double
gs_scenario_heavy_percent (const GsScenario *scenario, GsMovement movement)
{
  return gs_value_or (scenario->flows[movement].heavy_percent, scenario->heavy_percent);
}

double
gs_scenario_growth_factor (const GsScenario *scenario, GsMovement movement)
{
  return pow (1 + scenario->growth_rate_percent / 100, scenario->growth_years)
         * (1 + scenario->flows[movement].growth_percent / 100);
}
