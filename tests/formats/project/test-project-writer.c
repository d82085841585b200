/* Saving: nothing is lost, the bytes are stable, and the XSD and the manual describe what is written. */
#include "formats/project/project-file.h"
#include "formats/project/schema.h"
#include "random-project.h"
#include "support/edits.h"
#include "support/fixtures.h"

#include <libxml/xmlschemas.h>

#define N_RANDOM_PROJECTS 300

static GsProject *
reopen (const GsProject *project)
{
  g_autoptr (GBytes) xml = gs_project_serialize (project);
  g_autoptr (GError) error = NULL;
  GsProject *reopened = gs_project_parse (xml, "saved", GS_READ_WITH_PROBLEMS, &error);

  if (reopened == NULL)
    g_error ("%s", error->message);
  return reopened;
}

/* By bytes, so that the comparison does not lean on the table that the reader and the writer share. */
static void
assert_same_fields (GsProject *a, GsProject *b)
{
#if __has_builtin(__builtin_clear_padding)
  __builtin_clear_padding (a);
  __builtin_clear_padding (b);
  g_assert_true (memcmp (a, b, offsetof (GsProject, logo_png)) == 0);
  for (guint i = 0; i < a->scenarios->len; i++)
    {
      __builtin_clear_padding (gs_project_scenario (a, i));
      __builtin_clear_padding (gs_project_scenario (b, i));
      g_assert_true (memcmp (gs_project_scenario (a, i), gs_project_scenario (b, i), sizeof (GsScenario))
                     == 0);
    }
#else
  g_test_skip ("the compiler cannot clear the padding of a struct");
#endif
  g_assert_cmpuint (a->scenarios->len, ==, b->scenarios->len);
  g_assert_cmpuint (a->import_notes->len, ==, b->import_notes->len);
  for (guint i = 0; i < a->import_notes->len; i++)
    g_assert_cmpstr (a->import_notes->pdata[i], ==, b->import_notes->pdata[i]);
}

static gboolean
is_valid (xmlSchema *schema, GBytes *xml)
{
  xmlDoc *document =
      xmlReadMemory (g_bytes_get_data (xml, NULL), (int) g_bytes_get_size (xml), NULL, NULL, 0);
  xmlSchemaValidCtxt *validator = xmlSchemaNewValidCtxt (schema);
  gboolean valid = xmlSchemaValidateDoc (validator, document) == 0;

  xmlSchemaFreeValidCtxt (validator);
  xmlFreeDoc (document);
  return valid;
}

static void
test_round_trip (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  g_autofree char *xsd_path = gs_test_path ("../data/greensplit.xsd");
  xmlSchemaParserCtxt *xsd_parser = xmlSchemaNewParserCtxt (xsd_path);
  xmlSchema *schema = xmlSchemaParse (xsd_parser);

  for (guint n = 0; n < N_RANDOM_PROJECTS; n++)
    {
      g_autoptr (GsProject) project = gs_test_scrambled_project (random);
      g_autoptr (GsProject) reopened = reopen (project);
      g_autoptr (GBytes) first = gs_project_serialize (project);
      g_autoptr (GBytes) second = gs_project_serialize (reopened);

      assert_same_fields (project, reopened);
      g_assert_true (g_bytes_equal (first, second));
      g_assert_true (is_valid (schema, first));
    }
  xmlSchemaFree (schema);
  xmlSchemaFreeParserCtxt (xsd_parser);
}

static void
test_example_reads_as_built (void)
{
  g_autofree char *path = gs_test_path ("cases/example.greensplit");
  g_autoptr (GsProject) loaded = gs_project_load (path, GS_READ_SOLVABLE, NULL);
  g_autoptr (GsProject) built = gs_test_example ();

  assert_same_fields (built, loaded);
}

static void
test_defaults_are_left_out (void)
{
  static const char expected[] = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                                 "<greensplit version=\"1\" units=\"metric\">\n"
                                 "  <intersection>\n"
                                 "    <approach direction=\"NB\" speed=\"50\">\n"
                                 "      <lane use=\"T\" width=\"3.3528\"/>\n"
                                 "    </approach>\n"
                                 "  </intersection>\n"
                                 "  <scenario name=\"AM\"/>\n"
                                 "</greensplit>\n";
  g_autoptr (GsProject) project = gs_project_new ();

  project->units = GS_UNITS_METRIC;
  gs_project_add_scenario (project, "AM");
  gs_test_set_lanes (project, GS_NB, "T");
  project->intersection.approaches[GS_NB].speed_mph = 50 / 1.609344;
  project->intersection.approaches[GS_NB].lanes[0].width_ft = 11;

  g_autoptr (GBytes) xml = gs_project_serialize (project);

  g_assert_cmpmem (g_bytes_get_data (xml, NULL), g_bytes_get_size (xml), expected, strlen (expected));
}

static void
test_logo_and_plan_survive (void)
{
  g_autofree char *path = gs_test_path ("cases/format-1/every-element.greensplit");
  g_autoptr (GsProject) project = gs_project_load (path, GS_READ_SOLVABLE, NULL);
  g_autoptr (GsProject) reopened = reopen (project);

  g_assert_cmpuint (g_bytes_get_size (project->logo_png), >, 50);
  g_assert_true (g_bytes_equal (project->logo_png, reopened->logo_png));
  g_assert_true (gs_project_has_current_plan (reopened, 0));
}

static void
test_everything_is_described (void)
{
  g_autofree char *sample = gs_test_read_text ("cases/format-1/every-element.greensplit");
  g_autofree char *manual = gs_test_read_text ("../help/reference/project-file.md");

  for (GsElementId id = GS_ELEMENT_ROOT; id < GS_N_ELEMENTS; id++)
    {
      const GsElement *element = gs_element (id);
      g_autofree char *tag = g_strdup_printf ("<%s[ >]", element->name);

      if (!g_regex_match_simple (tag, sample, 0, 0))
        g_test_fail_printf ("the sample lacks <%s>", element->name);
      for (const GsAttribute *attribute = element->attributes; attribute->name != NULL; attribute++)
        {
          g_autofree char *use = g_strdup_printf ("<%s [^>]*(?<= )%s=", element->name, attribute->name);
          g_autofree char *mention = g_strdup_printf ("`%s`", attribute->name);

          if (!g_regex_match_simple (use, sample, 0, 0) || strstr (manual, mention) == NULL)
            g_test_fail_printf ("the sample or the manual lacks %s of <%s>", attribute->name, element->name);
        }
    }
}

static GsProject *
example_with_plan (GsStatus status)
{
  GsProject *project = gs_test_example ();
  g_autofree GsResult *result = g_new0 (GsResult, 1);

  result->status = status;
  result->plan =
      (GsPlan){ 40, 1, { { .number = 2, .ring = 1, .barrier = 1, .green_s = 100.0 / 3, .yellow_s = 3 } } };
  gs_project_add_scenario (project, "Other");
  gs_project_store_result (project, 0, result);
  return project;
}

static void
test_plan_outlives_labels (void)
{
  g_autoptr (GsProject) project = example_with_plan (GS_STATUS_OPTIMAL);

  project->units = GS_UNITS_METRIC;
  gs_text_set (project->intersection.name, "Renamed");
  gs_text_set (gs_project_scenario (project, 0)->name, "Renamed");
  gs_project_scenario (project, 0)->existing = gs_project_scenario (project, 0)->saved;
  gs_project_scenario (project, 1)->phf = 0.5;

  g_autoptr (GsProject) reopened = reopen (project);

  g_assert_true (gs_project_has_current_plan (reopened, 0));
  g_assert_false (gs_project_has_current_plan (reopened, 1));
}

static void
test_plan_goes_out_of_date (void)
{
  g_autoptr (GsProject) project = example_with_plan (GS_STATUS_FEASIBLE);
  GsScenario *scenario = gs_project_scenario (project, 0);
  double *inputs[] = { &scenario->flows[GS_WBL].volume_vph, &scenario->saved.phases[0].green_s,
                       &project->design.red_s, &project->intersection.approaches[GS_SB].lanes[2].width_ft };

  for (guint i = 0; i < G_N_ELEMENTS (inputs); i++)
    {
      double before = *inputs[i];

      *inputs[i] += 0.001;
      g_assert_false (gs_project_has_current_plan (project, 0));
      *inputs[i] = before;
      g_assert_true (gs_project_has_current_plan (project, 0));
    }
  scenario->saved_status = GS_STATUS_OPTIMAL;
  g_assert_false (gs_project_has_current_plan (project, 0));
}

static void
test_whole_day_plan_depends_on_every_scenario (void)
{
  g_autoptr (GsProject) project = example_with_plan (GS_STATUS_OPTIMAL);
  g_autofree GsResult *result = g_new0 (GsResult, 1);

  result->plan = gs_project_scenario (project, 0)->saved;
  project->design.same_treatments = TRUE;
  gs_project_store_result (project, 0, result);
  g_assert_true (gs_project_has_current_plan (project, 0));
  gs_project_scenario (project, 1)->flows[GS_EBL].volume_vph = 1;
  g_assert_false (gs_project_has_current_plan (project, 0));
}

static void
test_infeasible_plan_is_not_saved (void)
{
  g_autoptr (GsProject) project = example_with_plan (GS_STATUS_INFEASIBLE);

  g_assert_cmpuint (gs_project_scenario (project, 0)->saved.n_phases, ==, 0);
}

int
main (int argc, char **argv)
{
  gs_test_init (&argc, &argv);
  g_test_add_func ("/project/writer/round-trip", test_round_trip);
  g_test_add_func ("/project/writer/example-reads-as-built", test_example_reads_as_built);
  g_test_add_func ("/project/writer/defaults-are-left-out", test_defaults_are_left_out);
  g_test_add_func ("/project/writer/logo-and-plan-survive", test_logo_and_plan_survive);
  g_test_add_func ("/project/writer/everything-is-described", test_everything_is_described);
  g_test_add_func ("/project/plan/outlives-labels", test_plan_outlives_labels);
  g_test_add_func ("/project/plan/goes-out-of-date", test_plan_goes_out_of_date);
  g_test_add_func ("/project/plan/whole-day", test_whole_day_plan_depends_on_every_scenario);
  g_test_add_func ("/project/plan/infeasible-is-not-saved", test_infeasible_plan_is_not_saved);
  return g_test_run ();
}
