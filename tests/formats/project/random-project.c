/* Projects with a random value in every field of the model. */
#include "random-project.h"

typedef struct
{
  GRand *random;
  GsUnits units;
} Dice;

static guint
below (const Dice *dice, guint count)
{
  return (guint) g_rand_int_range (dice->random, 0, (gint32) count);
}

/* Leaves the default one time in three. Otherwise a value as typed in either system of units, or for a
 * quantity that is never converted any double in range. */
static void
roll (const Dice *dice, double *field, GsQuantity quantity)
{
  GsUnits typed_in = dice->units == GS_UNITS_METRIC ? below (dice, 2) : GS_UNITS_US;
  GsRange range = gs_quantity_range (quantity, typed_in);
  gboolean is_converted = gs_quantity_to_user (quantity, dice->units, 1) != 1;
  double value = g_rand_double_range (dice->random, range.min, range.max);
  double scale = pow (10, range.digits);

  if (range.whole || is_converted || below (dice, 2))
    value = CLAMP (round (value * scale) / scale, range.min, range.max);
  if (below (dice, 3) > 0)
    *field = gs_quantity_from_user (quantity, typed_in, value == 0 ? 0 : value);
}

static void
roll_text (const Dice *dice, GsText text)
{
  static const char *const samples[] = {
    "", "Main Street", " A & B <\"c\"> 'd' ", "Ñandú 中山路 🚦", "&amp;#38; ]]>", "=1+1"
  };

  gs_text_set (text, samples[below (dice, G_N_ELEMENTS (samples))]);
}

static void
roll_signals (const Dice *dice, GsApproach *approach)
{
  approach->left_turn = below (dice, GS_N_TREATMENTS);
  approach->left_lags = below (dice, 2) == 1;
  approach->flashing_yellow_arrow = below (dice, 2) == 1;
  approach->right_turn = below (dice, 3);
  for (GsPhaseOverrides *phase = approach->phases; phase < approach->phases + GS_N_ROLES; phase++)
    {
      roll (dice, &phase->number, GS_QUANTITY_PHASE_NUMBER);
      roll (dice, &phase->min_green_s, GS_QUANTITY_MIN_GREEN);
      roll (dice, &phase->yellow_s, GS_QUANTITY_YELLOW);
      roll (dice, &phase->red_s, GS_QUANTITY_RED);
      roll (dice, &phase->max_vc, GS_QUANTITY_MAX_VC);
      roll (dice, &phase->clearing_ft, GS_QUANTITY_CROSSING);
    }
  if (below (dice, 3) == 0)
    approach->phases[GS_ROLE_LEFT] = approach->phases[GS_ROLE_THROUGH];
  for (GsTurn turn = GS_LEFT; turn < GS_N_TURNS; turn++)
    roll (dice, &approach->lost_time_adjust_s[turn], GS_QUANTITY_LOST_TIME_ADJUST);

  approach->crosswalk.present = below (dice, 2) == 1;
  if (!approach->crosswalk.present)
    return;
  roll (dice, &approach->crosswalk.length_ft, GS_QUANTITY_CROSSING);
  roll (dice, &approach->crosswalk.button_setback_ft, GS_QUANTITY_SETBACK);
  roll (dice, &approach->crosswalk.walk_s, GS_QUANTITY_WALK);
  roll (dice, &approach->crosswalk.flashing_dont_walk_s, GS_QUANTITY_FLASHING_DONT_WALK);
  roll (dice, &approach->crosswalk.leading_interval_s, GS_QUANTITY_LEADING_INTERVAL);
}

static void
roll_approach (const Dice *dice, GsApproach *approach)
{
  approach->present = TRUE;
  approach->implied = below (dice, 5) == 0;
  roll_text (dice, approach->street);
  roll (dice, &approach->bearing_deg, GS_QUANTITY_BEARING);
  roll (dice, &approach->speed_mph, GS_QUANTITY_SPEED);
  roll (dice, &approach->measured_speed_mph, GS_QUANTITY_SPEED);
  roll (dice, &approach->grade_percent, GS_QUANTITY_GRADE);
  roll (dice, &approach->median_ft, GS_QUANTITY_MEDIAN);
  roll (dice, &approach->exit_lanes, GS_QUANTITY_EXIT_LANES);
  roll (dice, &approach->parking_maneuvers_per_h, GS_QUANTITY_PARKING);
  roll (dice, &approach->buses_per_h, GS_QUANTITY_BUSES);
  roll (dice, &approach->sight_distance_ft, GS_QUANTITY_SIGHT_DISTANCE);
  roll (dice, &approach->left_crashes_one_year, GS_QUANTITY_CRASHES);
  roll (dice, &approach->left_crashes_two_years, GS_QUANTITY_CRASHES);
  approach->n_lanes = below (dice, GS_MAX_LANES + 1);
  for (GsLane *lane = approach->lanes; lane < approach->lanes + approach->n_lanes; lane++)
    {
      *lane = gs_lane_default (1 + below (dice, GS_USE_LTR));
      roll (dice, &lane->saturation_vph, GS_QUANTITY_SATURATION_FLOW);
      roll (dice, &lane->base_saturation_vph, GS_QUANTITY_SATURATION_FLOW);
      roll (dice, &lane->width_ft, GS_QUANTITY_LANE_WIDTH);
      roll (dice, &lane->storage_ft, GS_QUANTITY_STORAGE);
    }
  roll_signals (dice, approach);
}

static void
roll_design (const Dice *dice, GsDesign *design)
{
  static const double resolutions_s[] = { 0, 0.1, 0.5, 1 };

  design->objective = below (dice, GS_N_OBJECTIVES);
  design->rings = below (dice, 2);
  design->resolution_s = resolutions_s[below (dice, G_N_ELEMENTS (resolutions_s))];
  design->same_treatments = below (dice, 2) == 1;
  design->permitted_model = below (dice, 2);
  design->ignore_exclusive_rights = below (dice, 2) == 1;
  design->exclusive_pedestrian_phase = below (dice, 2) == 1;
  roll (dice, &design->min_cycle_s, GS_QUANTITY_CYCLE);
  roll (dice, &design->max_cycle_s, GS_QUANTITY_CYCLE);
  roll (dice, &design->cycle_step_s, GS_QUANTITY_CYCLE_STEP);
  for (GsRole role = GS_ROLE_LEFT; role < GS_N_ROLES; role++)
    {
      roll (dice, &design->min_green_s[role], GS_QUANTITY_MIN_GREEN);
      roll (dice, &design->max_vc[role], GS_QUANTITY_MAX_VC);
    }
  roll (dice, &design->yellow_s, GS_QUANTITY_YELLOW);
  roll (dice, &design->red_s, GS_QUANTITY_RED);
  roll (dice, &design->base_flow_vph, GS_QUANTITY_SATURATION_FLOW);
  roll (dice, &design->sneakers, GS_QUANTITY_SNEAKERS);
  roll (dice, &design->walk_s, GS_QUANTITY_WALK);
  roll (dice, &design->walking_speed_fps, GS_QUANTITY_WALKING_SPEED);
  roll (dice, &design->diagonal_crossing_ft, GS_QUANTITY_CROSSING);
}

static void
roll_plan (const Dice *dice, GsPlan *plan)
{
  plan->n_phases = 1 + below (dice, GS_MAX_PHASES);
  for (guint i = 0; i < plan->n_phases; i++)
    {
      GsPhase *phase = &plan->phases[i];

      *phase = (GsPhase){ .number = i + 1,
                          .ring = 1 + below (dice, GS_MAX_RINGS),
                          .barrier = 1 + below (dice, GS_MAX_BARRIERS) };
      phase->green_s = g_rand_double_range (dice->random, 1, 30);
      roll (dice, &phase->leading_interval_s, GS_QUANTITY_SNEAKERS);
      roll (dice, &phase->yellow_s, GS_QUANTITY_YELLOW);
      roll (dice, &phase->red_s, GS_QUANTITY_SNEAKERS);
      roll (dice, &phase->walk_s, GS_QUANTITY_WALK);
      roll (dice, &phase->flashing_dont_walk_s, GS_QUANTITY_FLASHING_DONT_WALK);
      phase->protected_movements = below (dice, GS_BIT (GS_N_MOVEMENTS));
      phase->permitted_movements = below (dice, GS_BIT (GS_N_MOVEMENTS)) & ~phase->protected_movements;
      phase->crosswalks = below (dice, GS_BIT (GS_N_DIRECTIONS));
    }
  gs_plan_lay_out (plan);
  gs_plan_sort (plan);
}

static void
roll_scenario (const Dice *dice, GsScenario *scenario)
{
  roll_text (dice, scenario->name);
  roll_text (dice, scenario->days);
  roll_text (dice, scenario->count_note);
  scenario->start_minute = below (dice, 2) ? below (dice, 24 * 60) : GS_UNSET;
  roll (dice, &scenario->phf, GS_QUANTITY_PHF);
  roll (dice, &scenario->heavy_percent, GS_QUANTITY_HEAVY_VEHICLES);
  roll (dice, &scenario->growth_rate_percent, GS_QUANTITY_GROWTH_RATE);
  roll (dice, &scenario->growth_years, GS_QUANTITY_YEARS);
  roll (dice, &scenario->fixed_cycle_s, GS_QUANTITY_CYCLE);
  for (GsFlow *flow = scenario->flows; flow < scenario->flows + GS_N_MOVEMENTS; flow++)
    {
      roll (dice, &flow->volume_vph, GS_QUANTITY_VOLUME);
      roll (dice, &flow->phf, GS_QUANTITY_PHF);
      roll (dice, &flow->heavy_percent, GS_QUANTITY_HEAVY_VEHICLES);
      roll (dice, &flow->growth_percent, GS_QUANTITY_GROWTH);
    }
  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    {
      roll (dice, &scenario->u_turns_vph[d], GS_QUANTITY_VOLUME);
      roll (dice, &scenario->rights_on_red_vph[d], GS_QUANTITY_VOLUME);
      roll (dice, &scenario->pedestrians_per_h[d], GS_QUANTITY_PEDESTRIANS);
      roll (dice, &scenario->bicycles_per_h[d], GS_QUANTITY_BICYCLES);
      roll (dice, &scenario->locked_split_s[d][GS_ROLE_LEFT], GS_QUANTITY_SPLIT);
      roll (dice, &scenario->locked_split_s[d][GS_ROLE_THROUGH], GS_QUANTITY_SPLIT);
    }
  if (below (dice, 2))
    roll_plan (dice, &scenario->existing);
  if (below (dice, 2))
    {
      roll_plan (dice, &scenario->saved);
      scenario->saved_status = below (dice, 2) ? GS_STATUS_OPTIMAL : GS_STATUS_FEASIBLE;
      g_snprintf (scenario->saved_fingerprint, sizeof scenario->saved_fingerprint, "%064x",
                  g_rand_int (dice->random));
    }
}

GsProject *
gs_test_scrambled_project (GRand *random)
{
  GsProject *project = gs_project_new ();
  const Dice dice = { random, g_rand_boolean (random) ? GS_UNITS_METRIC : GS_UNITS_US };
  GsTitleBlock *block = &project->title_block;
  char *texts[] = { block->signal_number,      block->agency,      block->controller,
                    block->effective_date,     block->revision,    block->prepared_by,
                    block->checked_by,         block->approved_by, block->notes,
                    project->intersection.name };

  project->units = dice.units;
  for (guint i = 0; i < G_N_ELEMENTS (texts); i++)
    roll_text (&dice, texts[i]);
  project->intersection.central_business_district = g_rand_boolean (random);
  roll (&dice, &project->intersection.base_saturation_vph, GS_QUANTITY_SATURATION_FLOW);
  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    if (below (&dice, 4) > 0)
      roll_approach (&dice, &project->intersection.approaches[d]);
  roll_design (&dice, &project->design);
  for (guint n = 1 + below (&dice, 3); n > 0; n--)
    roll_scenario (&dice, gs_project_add_scenario (project, ""));
  for (guint n = below (&dice, 3); n > 0; n--)
    g_ptr_array_add (project->import_notes, g_strdup_printf ("Note <%u> & more.", n));
  return project;
}
