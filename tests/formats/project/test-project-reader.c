/* Reading project files as people save and type them. */
#include "formats/project/project-file.h"
#include "model/validate.h"
#include "support/edits.h"
#include "support/fixtures.h"

static GsProject *
parse (const char *bytes, gsize size, GsReadMode mode)
{
  g_autoptr (GBytes) xml = g_bytes_new (bytes, size);
  g_autoptr (GError) error = NULL;
  GsProject *project = gs_project_parse (xml, "file", mode, &error);

  if (project == NULL)
    g_error ("%s", error->message);
  return project;
}

static GsProject *
parse_edited (const char *const *edits, GsReadMode mode)
{
  g_autofree char *text = gs_test_edit_example (edits);

  return parse (text, strlen (text), mode);
}

static void
assert_is_example (const GsProject *project, const char *name)
{
  g_autoptr (GsProject) example = gs_test_example ();

  gs_text_set (example->intersection.name, name);

  g_autoptr (GBytes) expected = gs_project_serialize (example);
  g_autoptr (GBytes) actual = gs_project_serialize (project);

  g_assert_true (g_bytes_equal (actual, expected));
}

static void
test_encodings (void)
{
  static const struct
  {
    const char *actual;
    const char *declared;
    const char *mark;
  } cases[] = {
    { "UTF-8", "UTF-8", "\uFEFF" },      { "UTF-8", "utf-16", "" },
    { "UTF-8", "ISO-8859-1", "\uFEFF" }, { "UTF-16LE", "UTF-8", "\uFEFF" },
    { "UTF-16BE", "UTF-16", "\uFEFF" },  { "UTF-16LE", "UTF-16", "" },
    { "UTF-32LE", "UTF-32", "\uFEFF" },  { "ISO-8859-1", "ISO-8859-1", "" },
    { "CP1252", "windows-1252", "" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *text = gs_test_edit_example (
          GS_EDITS ("UTF-8", cases[i].declared, "Rouphail[^\"]*", "Peña &amp; Río", "^", cases[i].mark));
      gsize size = 0;
      g_autofree char *bytes = g_convert (text, -1, cases[i].actual, "UTF-8", NULL, &size, NULL);
      g_autoptr (GsProject) project = parse (bytes, size, GS_READ_SOLVABLE);

      assert_is_example (project, "Peña & Río");
    }
}

static void
test_spellings (void)
{
  static const char *const edits[][3] = {
    { "\n", "\r\n" },
    { "\n", "\r" },
    { "\n *", "" },
    { "\n ", "\n\u00A0" },
    { "^", "\n\n  " },
    { "^<\\?xml.*?>", "" },
    { "\"", "'" },
    { "(volume|movement|rings)=\"(\\w+)\"", "\\1=\" \\2\u00A0\"" },
    { "\"(EB.?|L|single|linear)\"", "\"\\L\\1\"" },
    { "\"us\"", "\"US\"" },
    { "\"1000\"", "\"+1.0e3\"" },
    { "<flow", "<!-- a comment --><?note x?>\\0" },
    { "(<flow[^>]*)/>", "\\1> </flow>" },
    { "(<intersection.*</design>)(.*</scenario>)", "\\2\\1" },
    { "units=",
      "xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' xsi:noNamespaceSchemaLocation='a.xsd' \\0" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (edits); i++)
    {
      g_autoptr (GsProject) project = parse_edited (edits[i], GS_READ_SOLVABLE);

      assert_is_example (project, "Rouphail and Radwan example");
    }
}

static void
test_metric_values (void)
{
  g_autoptr (GsProject) project = parse_edited (
      GS_EDITS ("\"us\"", "'metric'", "\"EB\"", "\\0 speed='80.4672' median='3.048'"), GS_READ_SOLVABLE);

  g_assert_cmpfloat_with_epsilon (project->intersection.approaches[GS_EB].speed_mph, 50, 1e-9);
  g_assert_cmpfloat_with_epsilon (project->intersection.approaches[GS_EB].median_ft, 10, 1e-9);
  g_assert_cmpfloat (project->intersection.approaches[GS_WB].speed_mph, ==, 35);
}

static void
test_change_interval_of_one_phase_wins (void)
{
  g_autoptr (GsProject) project = parse_edited (
      GS_EDITS ("</approach>", "<change-interval left-yellow='3.5' yellow='4.5'/>\\0"), GS_READ_SOLVABLE);
  const GsPhaseOverrides *phases = project->intersection.approaches[GS_NB].phases;

  g_assert_cmpfloat (phases[GS_ROLE_LEFT].yellow_s, ==, 3.5);
  g_assert_cmpfloat (phases[GS_ROLE_THROUGH].yellow_s, ==, 4.5);
  g_assert_false (gs_is_set (phases[GS_ROLE_THROUGH].red_s));
}

static void
test_u_turns (void)
{
  g_autoptr (GsProject) project =
      parse_edited (GS_EDITS ("</scenario>", "<flow movement='WBU' volume='7'/>\\0"), GS_READ_SOLVABLE);

  g_assert_cmpfloat (gs_project_scenario (project, 0)->u_turns_vph[GS_WB], ==, 7);
  g_assert_cmpfloat (gs_scenario_volume_vph (gs_project_scenario (project, 0), GS_WBL), ==, 87);
}

#define WITHOUT_SOUTHBOUND "<approach direction=\"SB\".*</approach>", "", "<flow movement=\"SB.*?>", ""

static void
test_traffic_implies_an_exit (void)
{
  g_autoptr (GsProject) fed = parse_edited (GS_EDITS (WITHOUT_SOUTHBOUND), GS_READ_SOLVABLE);
  g_autoptr (GsProject) unfed =
      parse_edited (GS_EDITS (WITHOUT_SOUTHBOUND, "<flow movement=\"(NBT|EBL).*?>", ""), GS_READ_SOLVABLE);
  const GsApproach *north_leg = &fed->intersection.approaches[GS_SB];

  g_assert_true (north_leg->present && north_leg->implied);
  g_assert_cmpuint (north_leg->n_lanes, ==, 0);
  g_assert_false (unfed->intersection.approaches[GS_SB].present);
}

static void
test_window_opens_a_project_with_problems (void)
{
  g_autoptr (GsProject) project = parse_edited (GS_EDITS ("<lane use=\"L\".*?>", ""), GS_READ_WITH_PROBLEMS);
  g_autoptr (GPtrArray) problems = gs_validate_project (project);

  g_assert_cmpuint (problems->len, ==, 4);
}

static void
test_phases_without_starts_follow_each_other (void)
{
  static const char timing[] = "<existing-timing cycle='70'>"
                               "<phase number='4' barrier='2' green='25' yellow='4' red='1'/>"
                               "<phase number='6' ring='2' green='36' yellow='4'/>"
                               "<phase number='2' green='20' yellow='4'/>"
                               "<phase number='1' green='13' yellow='3'/>"
                               "</existing-timing>\\0";
  static const guint numbers[] = { 2, 1, 4, 6 };
  static const double starts_s[] = { 0, 24, 40, 0 };
  g_autoptr (GsProject) project = parse_edited (GS_EDITS ("</scenario>", timing), GS_READ_SOLVABLE);

  for (guint i = 0; i < G_N_ELEMENTS (numbers); i++)
    {
      g_assert_cmpuint (gs_project_scenario (project, 0)->existing.phases[i].number, ==, numbers[i]);
      g_assert_cmpfloat (gs_project_scenario (project, 0)->existing.phases[i].start_s, ==, starts_s[i]);
    }
}

int
main (int argc, char **argv)
{
  gs_test_init (&argc, &argv);
  g_test_add_func ("/project/reader/encodings", test_encodings);
  g_test_add_func ("/project/reader/spellings", test_spellings);
  g_test_add_func ("/project/reader/metric-values", test_metric_values);
  g_test_add_func ("/project/reader/change-interval-of-one-phase-wins",
                   test_change_interval_of_one_phase_wins);
  g_test_add_func ("/project/reader/u-turns", test_u_turns);
  g_test_add_func ("/project/reader/traffic-implies-an-exit", test_traffic_implies_an_exit);
  g_test_add_func ("/project/reader/opens-with-problems", test_window_opens_a_project_with_problems);
  g_test_add_func ("/project/reader/phases-without-starts", test_phases_without_starts_follow_each_other);
  return g_test_run ();
}
