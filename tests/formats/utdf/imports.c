/* What the UTDF tests share. */
#include "formats/utdf/imports.h"

#include "support/edits.h"

#include <string.h>

GsUtdf *
gs_test_parse_utdf (const char *text, GError **error)
{
  g_autoptr (GBytes) bytes = g_bytes_new (text, strlen (text));

  return gs_utdf_parse (bytes, "net.csv", NULL, error);
}

GsProject *
gs_test_import (const char *text, const char *id, GError **error)
{
  g_autoptr (GsUtdf) utdf = gs_test_parse_utdf (text, error);

  if (utdf == NULL)
    return NULL;
  for (guint i = 0; i < gs_utdf_n_signals (utdf); i++)
    if (g_str_equal (gs_utdf_signal_id (utdf, i), id))
      return gs_utdf_import (utdf, i, error);
  g_error ("no signal %s", id);
}

char *
gs_test_network (const char *const *edits)
{
  char *text = gs_test_read_text ("formats/utdf/samples/network.csv");

  for (const char *const *edit = edits; edit != NULL && edit[0] != NULL; edit += 2)
    {
      g_autoptr (GRegex) pattern = g_regex_new (edit[0], G_REGEX_MULTILINE, 0, NULL);
      char *edited = g_regex_replace (pattern, text, -1, 0, edit[1], 0, NULL);

      g_assert_true (g_regex_match (pattern, text, 0, NULL));
      g_free (text);
      text = edited;
    }
  return text;
}

GsProject *
gs_test_network_signal (const char *id, const char *const *edits)
{
  g_autofree char *text = gs_test_network (edits);
  g_autoptr (GError) error = NULL;
  GsProject *project = gs_test_import (text, id, &error);

  if (project == NULL)
    g_error ("%s", error->message);
  return project;
}

static char *
describe_lanes (const GsProject *project, GsDirection direction)
{
  const GsApproach *approach = &project->intersection.approaches[direction];
  GString *lanes = g_string_new (approach->present ? "" : "none");

  for (guint i = 0; approach->present && i < approach->n_lanes; i++)
    g_string_append_printf (lanes, "%s%s", i > 0 ? " " : "", gs_lane_use_code (approach->lanes[i].use));
  return g_string_free (lanes, FALSE);
}

void
gs_test_assert_lanes (const GsProject *project, GsDirection direction, const char *lanes)
{
  g_autofree char *found = describe_lanes (project, direction);

  g_assert_cmpstr (found, ==, lanes);
}

void
gs_test_assert_note (const GsProject *project, const char *part)
{
  g_autoptr (GString) notes = g_string_new (NULL);

  for (guint i = 0; i < project->import_notes->len; i++)
    g_string_append_printf (notes, "%s\n", (const char *) project->import_notes->pdata[i]);
  gs_test_assert_contains (notes->str, part);
}

const GsPhase *
gs_test_phase (const GsProject *project, guint number)
{
  const GsPlan *plan = &gs_project_scenario (project, 0)->existing;

  for (guint i = 0; i < plan->n_phases; i++)
    if (plan->phases[i].number == number)
      return &plan->phases[i];
  g_error ("phase %u does not run", number);
}

double
gs_test_total_volume_vph (const GsProject *project)
{
  double total_vph = 0;

  for (GsMovement m = GS_EBL; m < GS_N_MOVEMENTS; m++)
    total_vph += gs_scenario_volume_vph (gs_project_scenario (project, 0), m);
  return total_vph;
}

static void
assert_same_approach (const GsProject *before, const GsProject *after, GsDirection d)
{
  const GsApproach *a = &before->intersection.approaches[d];
  const GsApproach *b = &after->intersection.approaches[d];
  g_autofree char *lanes = describe_lanes (before, d);

  gs_test_assert_lanes (after, d, lanes);
  g_assert_cmpuint (gs_intersection_exit_lanes (&before->intersection, d), ==,
                    gs_intersection_exit_lanes (&after->intersection, d));
  g_assert_cmpfloat (gs_intersection_bearing_deg (&before->intersection, d), ==,
                     gs_intersection_bearing_deg (&after->intersection, d));
  g_assert_cmpstr (a->street, ==, b->street);
  g_assert_cmpfloat_with_epsilon (a->speed_mph, b->speed_mph, 1e-5);
  g_assert_cmpfloat_with_epsilon (a->median_ft, b->median_ft, 1e-4);
  g_assert_cmpfloat (a->grade_percent, ==, b->grade_percent);
  g_assert_cmpint (a->right_turn == GS_RIGHT_FREE, ==, b->right_turn == GS_RIGHT_FREE);
  for (guint i = 0; i < a->n_lanes; i++)
    {
      g_assert_cmpfloat_with_epsilon (a->lanes[i].width_ft, b->lanes[i].width_ft, 1e-5);
      g_assert_cmpfloat_with_epsilon (gs_value_or (a->lanes[i].storage_ft, 0),
                                      gs_value_or (b->lanes[i].storage_ft, 0), 1e-5);
      g_assert_cmpfloat (gs_value_or (a->lanes[i].saturation_vph, 0), ==,
                         gs_value_or (b->lanes[i].saturation_vph, 0));
    }
}

static void
assert_same_demand (const GsScenario *a, const GsScenario *b)
{
  g_assert_cmpmem (a->u_turns_vph, sizeof a->u_turns_vph, b->u_turns_vph, sizeof b->u_turns_vph);
  g_assert_cmpmem (a->pedestrians_per_h, sizeof a->pedestrians_per_h, b->pedestrians_per_h,
                   sizeof b->pedestrians_per_h);
  for (GsMovement m = GS_EBL; m < GS_N_MOVEMENTS; m++)
    {
      g_assert_cmpfloat (a->flows[m].volume_vph, ==, b->flows[m].volume_vph);
      if (a->flows[m].volume_vph == 0)
        continue;
      g_assert_cmpfloat_with_epsilon (gs_scenario_phf (a, m), gs_scenario_phf (b, m), 1e-6);
      g_assert_cmpfloat_with_epsilon (gs_scenario_heavy_percent (a, m), gs_scenario_heavy_percent (b, m),
                                      1e-6);
      g_assert_cmpfloat_with_epsilon (gs_scenario_growth_factor (a, m), gs_scenario_growth_factor (b, m),
                                      1e-6);
    }
}

static void
assert_same_timing (const GsPlan *plan, const GsProject *after)
{
  g_assert_cmpfloat_with_epsilon (plan->cycle_s, gs_project_scenario (after, 0)->existing.cycle_s, 1e-5);
  g_assert_cmpuint (plan->n_phases, ==, gs_project_scenario (after, 0)->existing.n_phases);
  for (const GsPhase *a = plan->phases; a < plan->phases + plan->n_phases; a++)
    {
      const GsPhase *b = gs_test_phase (after, a->number);

      g_assert_cmpfloat_with_epsilon (a->start_s, b->start_s, 1e-5);
      g_assert_cmpfloat_with_epsilon (a->green_s, b->green_s, 1e-5);
      g_assert_cmpfloat (a->yellow_s, ==, b->yellow_s);
      g_assert_cmpfloat (a->red_s, ==, b->red_s);
      g_assert_cmphex (a->protected_movements, ==, b->protected_movements);
      g_assert_cmphex (a->permitted_movements, ==, b->permitted_movements);
      g_assert_cmpfloat (a->walk_s, ==, b->walk_s);
      g_assert_cmpfloat (a->flashing_dont_walk_s, ==, b->flashing_dont_walk_s);
    }
}

void
gs_test_assert_round_trip (const GsProject *project, const GsResult *result)
{
  g_autoptr (GBytes) exported = gs_utdf_export (project, 0, result, NULL);
  g_autofree char *text = g_strndup (g_bytes_get_data (exported, NULL), g_bytes_get_size (exported));
  g_autoptr (GError) error = NULL;
  g_autoptr (GsProject) again = gs_test_import (text, "1", &error);

  g_assert_no_error (error);
  g_assert_cmpint (project->units, ==, again->units);
  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    assert_same_approach (project, again, d);
  assert_same_demand (gs_project_scenario (project, 0), gs_project_scenario (again, 0));
  assert_same_timing (result != NULL ? &result->plan : &(GsPlan){ 0 }, again);
}
