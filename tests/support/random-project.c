/* Seeded random intersections. */
#include "random-project.h"
#include "fixtures.h"
#include "model/validate.h"

#define PICK(random, choices) ((choices)[g_rand_int_range (random, 0, G_N_ELEMENTS (choices))])

static gboolean
chance (GRand *random, double probability)
{
  return g_rand_double (random) < probability;
}

static double
whole (GRand *random, int low, int high)
{
  return g_rand_int_range (random, low, high + 1);
}

GsProject *
gs_test_random_paper (GRand *random)
{
  static const char *const layouts[] = { "L T", "L T T", "L T T", "L T T T" };
  static const GsTreatment treatments[] = { GS_TREATMENT_PERMITTED, GS_TREATMENT_PROTECTED_PERMITTED,
                                            GS_TREATMENT_PROTECTED };
  GsProject *project = gs_test_example ();
  GsScenario *scenario = gs_project_scenario (project, 0);
  GsDesign *design = &project->design;

  design->rings = chance (random, 0.5) ? GS_RINGS_SINGLE : GS_RINGS_DUAL;
  design->resolution_s = chance (random, 0.7) ? 1 : 0.5;
  design->max_cycle_s = 120;
  design->yellow_s = whole (random, 30, 45) / 10;
  design->red_s = whole (random, 0, 15) / 10;
  design->sneakers = whole (random, 0, 4) / 2;
  design->max_vc[GS_ROLE_LEFT] = whole (random, 85, 100) / 100;
  design->max_vc[GS_ROLE_THROUGH] = whole (random, 85, 100) / 100;
  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    {
      GsApproach *approach = &project->intersection.approaches[d];
      double through_vph = whole (random, 1500, 1900);

      gs_test_set_lanes (project, d, PICK (random, layouts));
      for (guint i = 0; i < approach->n_lanes; i++)
        approach->lanes[i].saturation_vph = i == 0 ? whole (random, 1300, 1800) : through_vph;
      approach->left_turn = chance (random, 0.2) ? PICK (random, treatments) : GS_TREATMENT_AUTO;
      scenario->flows[gs_movement (d, GS_LEFT)].volume_vph = whole (random, 0, 280);
      scenario->flows[gs_movement (d, GS_THROUGH)].volume_vph =
          whole (random, 100, 600) * (approach->n_lanes - 1);
    }
  return project;
}

static void
lay_out_legs (GsProject *project, GRand *random)
{
  static const char *const with_bay[] = { "L TR",    "L T TR",   "L T TR",    "L T R",   "L T T R",
                                          "L T T R", "L T T TR", "L L T T R", "L T TR R" };
  static const char *const shared[] = { "LTR", "LTR", "LTR", "LT R", "LT TR", "LT TR", "L LT R", "LT T TR" };
  static const char *const stems[] = { "L R", "L R", "LR", "L L R", "L LR R" };
  GsApproach *approaches = project->intersection.approaches;
  GsDirection odd = (GsDirection) whole (random, 0, 3);
  double shape = g_rand_double (random);

  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d += 2)
    {
      gboolean is_minor = chance (random, 0.25);

      for (guint side = 0; side < 2; side++)
        gs_test_set_lanes (project, d + side,
                           chance (random, is_minor ? 0.8 : 0.03) ? PICK (random, shared)
                                                                  : PICK (random, with_bay));
    }
  if (shape < 0.15)
    {
      gs_approach_init (&approaches[odd]);
      gs_test_set_lanes (project, gs_opposite (odd), PICK (random, stems));
    }
  else if (shape < 0.22)
    {
      approaches[odd].n_lanes = 0;
      approaches[gs_opposite (odd)].exit_lanes = 0;
    }
}

static gboolean
is_open (const GsIntersection *intersection, GsMovement movement)
{
  return gs_intersection_count_lanes (intersection, movement) > 0
         && gs_intersection_exit_lanes (intersection, gs_exit_leg (movement)) > 0;
}

GsProject *
gs_test_random_real (GRand *random)
{
  static const GsTreatment treatments[] = { GS_TREATMENT_PERMITTED, GS_TREATMENT_PROTECTED_PERMITTED,
                                            GS_TREATMENT_PROTECTED, GS_TREATMENT_SPLIT };
  static const int most_a_lane_vph[GS_N_TURNS] = { 170, 430, 160 };
  GsProject *project = gs_project_new ();
  GsScenario *scenario = gs_project_add_scenario (project, "Peak");
  gboolean has_crosswalks = chance (random, 0.5);
  double busyness = g_rand_double_range (random, 0.5, 1.3);

  lay_out_legs (project, random);
  scenario->heavy_percent = whole (random, 0, 6);
  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    {
      GsApproach *approach = &project->intersection.approaches[d];

      if (!approach->present)
        continue;
      approach->speed_mph = chance (random, 0.04) ? 50 : 5 * whole (random, 5, 9);
      approach->left_turn = chance (random, 0.12) ? PICK (random, treatments) : GS_TREATMENT_AUTO;
      approach->crosswalk.present = has_crosswalks && chance (random, 0.8);
      scenario->pedestrians_per_h[d] =
          approach->crosswalk.present && chance (random, 0.7) ? whole (random, 5, 150) : 0;
    }
  for (GsMovement m = GS_EBL; m < GS_N_MOVEMENTS; m++)
    if (is_open (&project->intersection, m))
      scenario->flows[m].volume_vph =
          round (busyness * whole (random, 10, most_a_lane_vph[gs_movement_turn (m)])
                 * gs_intersection_count_lanes (&project->intersection, m));
  return project;
}

static void
add_features (GsProject *project, GsDirection d, GRand *random)
{
  GsApproach *approach = &project->intersection.approaches[d];
  GsScenario *scenario = gs_project_scenario (project, 0);

  approach->left_lags = chance (random, 0.25);
  approach->flashing_yellow_arrow = chance (random, 0.2);
  approach->crosswalk.leading_interval_s = chance (random, 0.15) ? whole (random, 3, 5) : 0;
  approach->grade_percent = chance (random, 0.2) ? whole (random, -6, 6) : 0;
  approach->lanes[0].storage_ft =
      approach->lanes[0].use == GS_USE_L && chance (random, 0.5) ? whole (random, 50, 300) : GS_UNSET;
  if (approach->n_lanes > 1 && approach->lanes[approach->n_lanes - 1].use == GS_USE_R && chance (random, 0.3))
    approach->right_turn = chance (random, 0.6) ? GS_RIGHT_OVERLAP : GS_RIGHT_FREE;
  for (GsTurn turn = GS_LEFT; turn < GS_N_TURNS; turn++)
    approach->lost_time_adjust_s[turn] = chance (random, 0.15) ? whole (random, -3, 2) : 0;
  for (GsRole role = GS_ROLE_LEFT; role < GS_N_ROLES; role++)
    scenario->locked_split_s[d][role] = chance (random, 0.03) ? whole (random, 12, 40) : GS_UNSET;
  scenario->bicycles_per_h[d] = chance (random, 0.1) ? whole (random, 5, 100) : 0;
  if (is_open (&project->intersection, gs_movement (d, GS_LEFT)) && approach->exit_lanes != 0
      && chance (random, 0.1))
    scenario->u_turns_vph[d] = whole (random, 1, 20);
}

GsProject *
gs_test_random_featured (GRand *random)
{
  GsProject *project = gs_test_random_real (random);
  GsDesign *design = &project->design;

  design->rings = chance (random, 0.2) ? GS_RINGS_SINGLE : GS_RINGS_DUAL;
  design->permitted_model = chance (random, 0.2) ? GS_PERMITTED_LINEAR : GS_PERMITTED_GAP_ACCEPTANCE;
  design->exclusive_pedestrian_phase = chance (random, 0.05);
  design->ignore_exclusive_rights = chance (random, 0.2);
  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    if (project->intersection.approaches[d].present)
      add_features (project, d, random);
  return project;
}

/* Now and then replaces a value by one from anywhere in its range. */
static void
stretch (GRand *random, GsQuantity quantity, double *value)
{
  GsRange range = gs_quantity_range (quantity, GS_UNITS_US);
  double place = g_rand_double (random);

  if (!chance (random, 0.04))
    return;
  *value =
      range.min + (range.max - range.min) * (chance (random, 0.5) ? round (place) : place * place * place);
  if (range.whole)
    *value = round (*value);
}

static void
scramble_lanes (GsApproach *approach, GRand *random)
{
  guint lowest_turn = GS_LEFT;

  approach->n_lanes = (guint) whole (random, 0, GS_MAX_LANES);
  approach->right_turn = GS_RIGHT_WITH_THROUGH;
  for (guint i = 0; i < approach->n_lanes; i++)
    {
      guint use = (guint) whole (random, 1, 7) & ~(GS_BIT (lowest_turn) - 1);

      approach->lanes[i] = gs_lane_default (use != 0 ? (GsLaneUse) use : (GsLaneUse) GS_BIT (lowest_turn));
      lowest_turn = (guint) g_bit_nth_msf (approach->lanes[i].use, -1);
    }
}

static void
stretch_approach (GsApproach *approach, GRand *random)
{
  if (chance (random, 0.15))
    scramble_lanes (approach, random);
  for (guint i = 0; i < approach->n_lanes; i++)
    {
      stretch (random, GS_QUANTITY_SATURATION_FLOW, &approach->lanes[i].saturation_vph);
      stretch (random, GS_QUANTITY_SATURATION_FLOW, &approach->lanes[i].base_saturation_vph);
      stretch (random, GS_QUANTITY_LANE_WIDTH, &approach->lanes[i].width_ft);
    }
  for (GsPhaseOverrides *phase = approach->phases; phase < approach->phases + GS_N_ROLES; phase++)
    {
      stretch (random, GS_QUANTITY_PHASE_NUMBER, &phase->number);
      stretch (random, GS_QUANTITY_MIN_GREEN, &phase->min_green_s);
      stretch (random, GS_QUANTITY_YELLOW, &phase->yellow_s);
      stretch (random, GS_QUANTITY_RED, &phase->red_s);
      stretch (random, GS_QUANTITY_MAX_VC, &phase->max_vc);
      stretch (random, GS_QUANTITY_CROSSING, &phase->clearing_ft);
    }
  for (GsTurn turn = GS_LEFT; turn < GS_N_TURNS; turn++)
    stretch (random, GS_QUANTITY_LOST_TIME_ADJUST, &approach->lost_time_adjust_s[turn]);
  stretch (random, GS_QUANTITY_SPEED, &approach->speed_mph);
  stretch (random, GS_QUANTITY_SPEED, &approach->measured_speed_mph);
  stretch (random, GS_QUANTITY_GRADE, &approach->grade_percent);
  stretch (random, GS_QUANTITY_MEDIAN, &approach->median_ft);
  stretch (random, GS_QUANTITY_EXIT_LANES, &approach->exit_lanes);
  stretch (random, GS_QUANTITY_PARKING, &approach->parking_maneuvers_per_h);
  stretch (random, GS_QUANTITY_BUSES, &approach->buses_per_h);
  stretch (random, GS_QUANTITY_SIGHT_DISTANCE, &approach->sight_distance_ft);
  stretch (random, GS_QUANTITY_CROSSING, &approach->crosswalk.length_ft);
  stretch (random, GS_QUANTITY_WALK, &approach->crosswalk.walk_s);
  stretch (random, GS_QUANTITY_FLASHING_DONT_WALK, &approach->crosswalk.flashing_dont_walk_s);
  stretch (random, GS_QUANTITY_LEADING_INTERVAL, &approach->crosswalk.leading_interval_s);
}

static void
stretch_scenario (GsScenario *scenario, const GsIntersection *intersection, GRand *random)
{
  stretch (random, GS_QUANTITY_PHF, &scenario->phf);
  stretch (random, GS_QUANTITY_HEAVY_VEHICLES, &scenario->heavy_percent);
  stretch (random, GS_QUANTITY_YEARS, &scenario->growth_years);
  stretch (random, GS_QUANTITY_GROWTH_RATE, &scenario->growth_rate_percent);
  for (GsMovement m = GS_EBL; m < GS_N_MOVEMENTS; m++)
    {
      stretch (random, GS_QUANTITY_VOLUME, &scenario->flows[m].volume_vph);
      stretch (random, GS_QUANTITY_GROWTH, &scenario->flows[m].growth_percent);
      if (!is_open (intersection, m) || chance (random, 0.05))
        scenario->flows[m].volume_vph = 0;
    }
  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    {
      stretch (random, GS_QUANTITY_PEDESTRIANS, &scenario->pedestrians_per_h[d]);
      stretch (random, GS_QUANTITY_BICYCLES, &scenario->bicycles_per_h[d]);
      stretch (random, GS_QUANTITY_VOLUME, &scenario->rights_on_red_vph[d]);
    }
}

static void
stretch_design (GsDesign *design, GRand *random)
{
  static const double resolutions_s[] = { 0, 0.1, 0.5 };

  design->objective = (GsObjective) whole (random, 0, GS_N_OBJECTIVES - 1);
  design->resolution_s = chance (random, 0.06) ? PICK (random, resolutions_s) : 1;
  stretch (random, GS_QUANTITY_CYCLE, &design->min_cycle_s);
  stretch (random, GS_QUANTITY_CYCLE, &design->max_cycle_s);
  stretch (random, GS_QUANTITY_CYCLE_STEP, &design->cycle_step_s);
  stretch (random, GS_QUANTITY_YELLOW, &design->yellow_s);
  stretch (random, GS_QUANTITY_RED, &design->red_s);
  stretch (random, GS_QUANTITY_SNEAKERS, &design->sneakers);
  stretch (random, GS_QUANTITY_SATURATION_FLOW, &design->base_flow_vph);
  stretch (random, GS_QUANTITY_WALKING_SPEED, &design->walking_speed_fps);
  stretch (random, GS_QUANTITY_CROSSING, &design->diagonal_crossing_ft);
  for (GsRole role = GS_ROLE_LEFT; role < GS_N_ROLES; role++)
    {
      stretch (random, GS_QUANTITY_MIN_GREEN, &design->min_green_s[role]);
      stretch (random, GS_QUANTITY_MAX_VC, &design->max_vc[role]);
    }
}

GsProject *
gs_test_random_extreme (GRand *random)
{
  for (;;)
    {
      g_autoptr (GsProject) project = gs_test_random_featured (random);

      for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
        if (chance (random, 0.04))
          gs_approach_init (&project->intersection.approaches[d]);
        else if (project->intersection.approaches[d].present)
          stretch_approach (&project->intersection.approaches[d], random);
      stretch_scenario (gs_project_scenario (project, 0), &project->intersection, random);
      stretch_design (&project->design, random);

      g_autoptr (GPtrArray) problems = gs_validate_project (project);

      if (problems->len == 0)
        return g_steal_pointer (&project);
    }
}
