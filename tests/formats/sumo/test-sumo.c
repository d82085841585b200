/* Exported scenarios: what their files say, and that SUMO runs them. */
#include "formats/sumo/sumo.h"

#include "support/edits.h"
#include "support/fixtures.h"

#include <glib/gstdio.h>
#include <string.h>

typedef struct
{
  char *folder;
  GsProject *project;
} Fixture;

static void
set_up (Fixture *fixture, gconstpointer data)
{
  fixture->folder = g_dir_make_tmp ("greensplit-sumo-XXXXXX", NULL);
  fixture->project = gs_test_example ();
}

static void
tear_down (Fixture *fixture, gconstpointer data)
{
  g_autoptr (GDir) folder = g_dir_open (fixture->folder, 0, NULL);

  for (const char *name = g_dir_read_name (folder); name != NULL; name = g_dir_read_name (folder))
    {
      g_autofree char *path = g_build_filename (fixture->folder, name, NULL);

      g_unlink (path);
    }
  g_rmdir (fixture->folder);
  g_free (fixture->folder);
  gs_project_free (fixture->project);
}

/* With the given timing, or else a designed one. */
static void export(const Fixture *fixture, const GsPlan *plan)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GsResult) result = plan != NULL ? gs_evaluate (fixture->project, 0, plan, &error)
                                             : gs_solve (fixture->project, 0, NULL, &error);

  g_assert_no_error (error);
  gs_sumo_export (fixture->project, 0, result, fixture->folder, "a, b", NULL, &error);
  g_assert_no_error (error);
}

static char *
read_file (const Fixture *fixture, const char *name)
{
  g_autofree char *path = g_build_filename (fixture->folder, name, NULL);
  char *text = NULL;

  g_assert_true (g_file_get_contents (path, &text, NULL, NULL));
  return text;
}

static guint
count_matches (const char *text, const char *pattern)
{
  g_auto (GStrv) parts = g_regex_split_simple (pattern, text, 0, 0);

  return g_strv_length (parts) - 1;
}

static void
run (const Fixture *fixture, const char *command)
{
  g_auto (GStrv) arguments = g_strsplit (command, " ", -1);
  g_autofree char *complaints = NULL;
  int status = -1;

  g_spawn_sync (fixture->folder, arguments, NULL, G_SPAWN_SEARCH_PATH | G_SPAWN_STDOUT_TO_DEV_NULL, NULL,
                NULL, NULL, &complaints, &status, NULL);
  g_assert_cmpstr (status == 0 ? "" : complaints, ==, "");
}

/* SUMO's statistics, or NULL after skipping the test. */
static char *
simulate (const Fixture *fixture, const char *options)
{
  g_autofree char *sumo = g_find_program_in_path ("sumo");
  g_autofree char *command = g_strconcat (
      "sumo -c a__b.sumocfg --xml-validation never --statistic-output statistics.xml", options, NULL);

  if (sumo == NULL)
    {
      g_test_skip ("SUMO is not installed");
      return NULL;
    }
  run (fixture, "netconvert -c a__b.netccfg --xml-validation never");
  run (fixture, command);
  return read_file (fixture, "statistics.xml");
}

static void
assert_runs_clean (const Fixture *fixture, guint n_vehicles)
{
  export(fixture, NULL);

  g_autofree char *statistics = simulate (fixture, "");
  g_autofree char *all_through = g_strdup_printf ("inserted=\"%u\" running=\"0\" waiting=\"0\"", n_vehicles);

  if (statistics == NULL)
    return;
  gs_test_assert_contains (statistics, all_through);
  gs_test_assert_contains (statistics, "collisions=\"0\"");
  gs_test_assert_contains (statistics, "<teleports total=\"0\"");
}

static GsScenario *
set_volumes (const Fixture *fixture, const double volumes_vph[GS_N_MOVEMENTS])
{
  GsScenario *scenario = gs_project_scenario (fixture->project, 0);

  gs_design_init (&fixture->project->design);
  fixture->project->design.yellow_s = 4;
  fixture->project->design.red_s = 1;
  for (GsMovement m = GS_EBL; m < GS_N_MOVEMENTS; m++)
    scenario->flows[m].volume_vph = volumes_vph[m];
  return scenario;
}

static void
test_example_runs (Fixture *fixture, gconstpointer data)
{
  assert_runs_clean (fixture, 4210);
}

static void
test_t_junction_runs (Fixture *fixture, gconstpointer data)
{
  GsApproach *approaches = fixture->project->intersection.approaches;
  GsScenario *scenario = set_volumes (fixture, (double[GS_N_MOVEMENTS]){ 0, 350, 50, 40, 300, 0, 80, 0, 60 });

  gs_approach_init (&approaches[GS_SB]);
  gs_test_set_lanes (fixture->project, GS_EB, "T TR");
  gs_test_set_lanes (fixture->project, GS_WB, "L T T");
  gs_test_set_lanes (fixture->project, GS_NB, "L R");
  approaches[GS_WB].lanes[0].storage_ft = 100;
  approaches[GS_NB].lanes[1].storage_ft = 60;
  approaches[GS_NB].bearing_deg = 30;
  approaches[GS_NB].right_turn = GS_RIGHT_FREE;
  scenario->u_turns_vph[GS_WB] = 20;
  assert_runs_clean (fixture, 900);
}

static void
test_shared_lanes_run (Fixture *fixture, gconstpointer data)
{
  set_volumes (fixture, (double[GS_N_MOVEMENTS]){ 50, 300, 50, 40, 260, 60, 30, 120, 30, 40, 100, 20 })->phf =
      0.9;
  gs_test_set_lanes (fixture->project, GS_EB, "LT TR");
  gs_test_set_lanes (fixture->project, GS_WB, "L LT R");
  gs_test_set_lanes (fixture->project, GS_NB, "LTR");
  gs_test_set_lanes (fixture->project, GS_SB, "LT R");
  assert_runs_clean (fixture, 1100);
}

/* The paper's plan: 33.5 s for Main Street, 5 s of arrows, 37.5 s for Cross Street, 3 s of yellow after each.
 * Each approach has the links through, through, left, in the order SB, WB, NB, EB. */
static void
test_program_shows_the_plan (Fixture *fixture, gconstpointer data)
{
  export(fixture, NULL);

  g_autofree char *program = read_file (fixture, "a__b.tll.xml");

  gs_test_assert_contains (program, "<phase duration=\"33.5\" state=\"rrrGGgrrrGGg\"/>\n"
                                    "    <phase duration=\"3\" state=\"rrryyyrrryyy\"/>\n"
                                    "    <phase duration=\"5\" state=\"rrGrrrrrGrrr\"/>\n"
                                    "    <phase duration=\"3\" state=\"rryrrrrryrrr\"/>\n"
                                    "    <phase duration=\"37.5\" state=\"GGgrrrGGgrrr\"/>\n"
                                    "    <phase duration=\"3\" state=\"yyyrrryyyrrr\"/>\n  </tlLogic>");
  gs_test_assert_contains (
      program, "from=\"EB_in\" to=\"NB_out\" fromLane=\"2\" toLane=\"1\" tl=\"signal\" linkIndex=\"11\"");
}

static void
test_tenths_shorten_the_step (Fixture *fixture, gconstpointer data)
{
  fixture->project->design.yellow_s = 3.6;
  export(fixture, NULL);

  g_autofree char *options = read_file (fixture, "a__b.sumocfg");

  gs_test_assert_contains (options, "<step-length value=\"0.1\"/>");
}

static void
test_peak_quarter (Fixture *fixture, gconstpointer data)
{
  set_volumes (fixture, (double[GS_N_MOVEMENTS]){ 0, 400 })->phf = 0.8;
  export(fixture, NULL);

  g_autofree char *routes = read_file (fixture, "a__b.rou.xml");

  g_assert_cmpuint (count_matches (routes, "<vehicle "), ==, 400);
  g_assert_cmpuint (count_matches (routes, "depart=\"(?:9\\d\\d|1[0-7]\\d\\d)[.\"]"), ==, 400 / (4 * 0.8));
}

/* Standing queues on three lanes get ten greens of 30 s, after a first that nobody reaches. */
static void
test_queues_leave_at_the_saturation_flow (Fixture *fixture, gconstpointer data)
{
  static const double saturations_vph[GS_N_TURNS] = { 1750, 1900, 1400 };
  const GsPlan plan = { 90,
                        1,
                        { { 2, 1, 1, 0, .green_s = 30, .yellow_s = 4, .protected_movements = GS_USE_LTR } } };

  set_volumes (fixture, (double[GS_N_MOVEMENTS]){ 1500, 1500, 1500 });
  gs_test_set_lanes (fixture->project, GS_EB, "L T R");
  for (GsTurn turn = GS_LEFT; turn < GS_N_TURNS; turn++)
    fixture->project->intersection.approaches[GS_EB].lanes[turn].saturation_vph = saturations_vph[turn];
  export(fixture, &plan);

  g_autofree char *statistics = simulate (fixture, " --end 1000 --tripinfo-output trips.xml");
  g_autofree char *trips = statistics != NULL ? read_file (fixture, "trips.xml") : NULL;

  for (GsTurn turn = GS_LEFT; trips != NULL && turn < GS_N_TURNS; turn++)
    {
      g_autofree char *pattern = g_strdup_printf ("id=\"%s\\.", gs_movement_code (gs_movement (GS_EB, turn)));
      double expected = 10 * 30 * saturations_vph[turn] / 3600;

      g_assert_cmpfloat_with_epsilon (count_matches (trips, pattern), expected, 0.05 * expected);
    }
}

int
main (int argc, char **argv)
{
  static const struct
  {
    const char *name;
    void (*run) (Fixture *, gconstpointer);
  } tests[] = {
    { "/sumo/example-runs", test_example_runs },
    { "/sumo/t-junction-runs", test_t_junction_runs },
    { "/sumo/shared-lanes-run", test_shared_lanes_run },
    { "/sumo/program-shows-the-plan", test_program_shows_the_plan },
    { "/sumo/tenths-shorten-the-step", test_tenths_shorten_the_step },
    { "/sumo/peak-quarter", test_peak_quarter },
    { "/sumo/queues-leave-at-the-saturation-flow", test_queues_leave_at_the_saturation_flow },
  };

  gs_test_init (&argc, &argv);
  for (guint i = 0; i < G_N_ELEMENTS (tests); i++)
    g_test_add (tests[i].name, Fixture, NULL, set_up, tests[i].run, tear_down);
  return g_test_run ();
}
