/* What most tests need: start-up, paths to test files and the paper's example. */
#include "fixtures.h"

void
gs_test_init (int *argc, char ***argv)
{
  g_test_init (argc, argv, NULL);
  g_test_set_nonfatal_assertions ();
}

char *
gs_test_path (const char *relative_path)
{
  const char *tests_dir = g_getenv ("G_TEST_SRCDIR");

  return g_build_filename (tests_dir != NULL ? tests_dir : "tests", relative_path, NULL);
}

char *
gs_test_outside_path (const char *relative_path)
{
  g_autofree char *data_dir = gs_test_path ("../../shared/data");
  g_autofree char *path = g_build_filename (data_dir, relative_path, NULL);

  if (g_file_test (path, G_FILE_TEST_EXISTS))
    return g_steal_pointer (&path);

  g_test_skip_printf ("the third-party sample %s is absent", relative_path);
  return NULL;
}

void
gs_test_set_lanes (GsProject *project, GsDirection direction, const char *lanes)
{
  GsApproach *approach = &project->intersection.approaches[direction];
  g_auto (GStrv) uses = g_strsplit (lanes, " ", -1);

  approach->present = TRUE;
  approach->n_lanes = 0;
  for (guint i = 0; uses[i] != NULL; i++)
    {
      GsLaneUse use = GS_USE_T;

      g_assert_true (gs_lane_use_parse (uses[i], &use));
      approach->lanes[approach->n_lanes++] = gs_lane_default (use);
    }
}

GsProject *
gs_test_example (void)
{
  static const double left_vph[] = { 100, 80, 130, 200 };
  static const double through_vph[] = { 1000, 600, 900, 1200 };
  GsProject *project = gs_project_new ();
  GsScenario *scenario = gs_project_add_scenario (project, "Peak hour");
  GsDesign *design = &project->design;

  gs_text_set (project->intersection.name, "Rouphail and Radwan example");
  scenario->phf = 1;
  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    {
      GsApproach *approach = &project->intersection.approaches[d];

      gs_test_set_lanes (project, d, "L T T");
      gs_text_set (approach->street, d < GS_NB ? "Main Street" : "Cross Street");
      for (guint i = 0; i < approach->n_lanes; i++)
        approach->lanes[i].saturation_vph = i == 0 ? 1400 : 1600;
      scenario->flows[gs_movement (d, GS_LEFT)].volume_vph = left_vph[d];
      scenario->flows[gs_movement (d, GS_THROUGH)].volume_vph = through_vph[d];
    }
  design->rings = GS_RINGS_SINGLE;
  design->resolution_s = 0.5;
  design->min_cycle_s = 40;
  design->yellow_s = 3;
  design->red_s = 0;
  design->max_vc[GS_ROLE_THROUGH] = 0.85;
  design->permitted_model = GS_PERMITTED_LINEAR;
  design->sneakers = 1;
  return project;
}
