/* The timing sheet, read back from its PDF. */
#include "draw/stream.h"
#include "draw/svg.h"
#include "formats/project/project-file.h"
#include "pdf.h"
#include "plans.h"
#include "support/edits.h"
#include "support/fixtures.h"

#include <libxml/parser.h>
#include <string.h>

/* Noon on 15 January 2024, UTC. */
static const GsSheetOptions letter = { .file_name = "/projects/main.greensplit", .unix_time = 1705320000 };

static void
assert_all (const char *text, const char *const *parts)
{
  for (; *parts != NULL; parts++)
    gs_test_assert_contains (text, *parts);
}

#define ASSERT_ALL(text, ...) assert_all (text, (const char *const[]){ __VA_ARGS__, NULL })

static GsScenario *
add_scaled_scenario (GsProject *project, const char *name, double factor)
{
  GsScenario *scenario = gs_project_add_scenario (project, name);

  scenario->phf = 1;
  for (GsMovement movement = GS_EBL; movement < GS_N_MOVEMENTS; movement++)
    scenario->flows[movement].volume_vph =
        factor * gs_project_scenario (project, 0)->flows[movement].volume_vph;
  return scenario;
}

static void
test_example_has_the_papers_figures (void)
{
  g_autoptr (GsProject) project = gs_test_example ();
  g_autoptr (Pdf) pdf = pdf_of (project, &letter);

  if (pdf == NULL)
    return;
  ASSERT_ALL (pdf->pages[0], "Main Street & Cross Street", "Phases φ1 φ2 φ3 φ4\n",
              "Minimum green (s) – 10 5 10\n", "Yellow (s) – 3.0 3.0 3.0\n",
              "Red clearance (s) – 0.0 0.0 0.0\n", "Lead or lag – – Lead –\n",
              "Left-turn mode – Perm Prot+Perm –\n", "Cycle 85 s", "Split (s) – 36.5 8 40.5\n",
              "(s) – 33.5 5 37.5\n", "36.5 + (8 + 40.5) = 85 s", "Split = green + yellow + red.",
              "have fractions", "Single ring, not NEMA numbers", "Approved by", "Seal");
  ASSERT_ALL (pdf->pages[1], "EBL EBT WBL WBT NBL NBT SBL SBT\n",
              "Capacity (veh/h) 246 1261 90 1261 146 1412 236 1412\n",
              "protected part (veh/h) 0 – 0 – 82 – 82 –\n", "permitted part (veh/h) 203 – 47 – 21 – 111 –\n");
  ASSERT_ALL (pdf->text, "Left 0.90, through 0.85 §", "is proven the best", "Warnings");
  g_assert_null (strstr (pdf->text, "NOT FOR INSTALLATION"));
}

static void
test_pages_are_numbered_vector_and_of_their_size (void)
{
  g_autoptr (GsProject) project = gs_test_example ();

  for (GsPaper paper = GS_PAPER_LETTER; paper <= GS_PAPER_A4; paper++)
    {
      GsSheetOptions options = letter;

      options.paper = paper;
      options.sweeps[options.n_sweeps++] = (GsSweep){ GS_SWEEP_SNEAKERS, 1, 2, 0.5 };

      g_autoptr (Pdf) pdf = pdf_of (project, &options);

      if (pdf == NULL)
        return;

      g_autofree char *info = pdf_run (pdf, "pdfinfo FILE");
      g_autofree char *images = pdf_run (pdf, "pdfimages -list FILE");
      g_autofree char *fonts = pdf_run (pdf, "pdffonts FILE");

      ASSERT_ALL (info, paper == GS_PAPER_A4 ? "(A4)" : "(letter)", "Rouphail and Radwan example");
      g_assert_null (strstr (images, " image "));
      g_assert_null (strstr (fonts, " no "));
      gs_test_assert_contains (pdf->pages[pdf->n_pages - 1], "Left-turn capacity");
      for (guint i = 0; i < pdf->n_pages; i++)
        {
          g_autofree char *number = g_strdup_printf ("Page %u of %u", i + 1, pdf->n_pages);

          ASSERT_ALL (pdf->pages[i], number, "main.greensplit 2024-01-1", "Radwan example", "Peak hour");
        }
      pdf_assert_tidy (pdf, paper);
    }
}

static void
test_an_infeasible_plan_is_marked_on_every_page (void)
{
  g_autoptr (GsProject) project = gs_test_example ();

  add_scaled_scenario (project, "Event", 1.6);

  g_autoptr (Pdf) pdf = pdf_of (project, &letter);

  if (pdf == NULL)
    return;
  for (guint i = 0; i < pdf->n_pages; i++)
    gs_test_assert_contains (pdf->pages[i], "NOT FOR INSTALLATION: Plan 2 does not meet the limits");
  ASSERT_ALL (pdf->pages[0], "INFEASIBLE: DO NOT INSTALL", "These times are only the closest plan");
  ASSERT_ALL (pdf->text, "INFEASIBLE: closest plan only · Plan 2: Event", "would give a plan",
              "† Breaks a limit.");
  pdf_assert_tidy (pdf, GS_PAPER_LETTER);
}

static void
test_settings_that_differ_between_plans_get_their_own_rows (void)
{
  g_autoptr (GsProject) project = gs_test_example ();

  add_scaled_scenario (project, "Night", 0.5);
  add_scaled_scenario (project, "Sunday", 0.4)->start_minute = 8 * 60 + 30;

  g_autoptr (Pdf) pdf = pdf_of (project, &letter);

  if (pdf == NULL)
    return;
  ASSERT_ALL (pdf->pages[0], "Left-turn mode · Plan 1 – Perm Prot+Perm –\n",
              "Left-turn mode · Plans 2, 3 – Perm – Perm\n", "Yellow (s) – 3.0 3.0 3.0\n", "Start 08:30");
}

static void
test_existing_stands_beside_proposed (void)
{
  g_autoptr (GsProject) project = gs_test_example ();

  gs_project_scenario (project, 0)->existing = sample_plan (PLAN_CROWDED);
  add_scaled_scenario (project, "Night", 0.5)->existing = sample_plan (PLAN_PAPER);
  g_ptr_array_add (project->import_notes, g_strdup ("A fifth leg was left out."));

  g_autoptr (Pdf) pdf = pdf_of (project, &letter);

  if (pdf == NULL)
    return;
  ASSERT_ALL (pdf->text, "Existing Proposed", "Cycle (s) 85 40", "Existing · 85 s cycle",
              "Plan 1: Peak hour · Existing timing", "A fifth leg was left out.");
  pdf_assert_tidy (pdf, GS_PAPER_LETTER);
}

/* Such as "(12 + 30) + (5 idle + 38) = 85 s". */
static void
assert_sum_holds (const char *terms, const char *total)
{
  double sum_s = 0;

  while (*(terms += strcspn (terms, "0123456789")) != '\0')
    {
      char *end = NULL;

      sum_s += g_ascii_strtod (terms, &end);
      terms = end;
    }
  g_assert_cmpfloat_with_epsilon (sum_s, g_ascii_strtod (total, NULL), 1e-9);
}

static void
assert_rings_add_up (const Pdf *pdf, guint n_plans)
{
  g_autoptr (GRegex) sums = g_regex_new ("Ring \\d \\([^)]*\\): ([^=]*) = ([\\d.]+) s", 0, 0, NULL);
  g_autoptr (GMatchInfo) match = NULL;
  guint n_sums = 0;

  for (g_regex_match (sums, pdf->text, 0, &match); g_match_info_matches (match);
       g_match_info_next (match, NULL))
    {
      g_auto (GStrv) parts = g_match_info_fetch_all (match);

      assert_sum_holds (parts[1], parts[2]);
      n_sums++;
    }
  g_assert_cmpuint (n_sums, >=, n_plans);
}

static void
test_shipped_examples_are_tidy_and_add_up (void)
{
  g_autofree char *folder = gs_test_path ("../data/examples");
  g_autoptr (GDir) dir = g_dir_open (folder, 0, NULL);

  for (const char *name = g_dir_read_name (dir); name != NULL; name = g_dir_read_name (dir))
    {
      g_autofree char *path = g_build_filename (folder, name, NULL);
      g_autoptr (GsProject) project = gs_project_load (path, GS_READ_SOLVABLE, NULL);

      project->design.objective = GS_OBJECTIVE_SHORTEST_CYCLE;
      project->design.resolution_s = 0;

      g_autoptr (Pdf) pdf = pdf_of (project, &(GsSheetOptions){ .paper = GS_PAPER_A4 });

      if (pdf == NULL)
        return;
      assert_rings_add_up (pdf, project->scenarios->len);
      pdf_assert_tidy (pdf, GS_PAPER_A4);
    }
}

static void
test_metric_sheet_has_no_feet (void)
{
  g_autoptr (GsProject) project = gs_test_example ();

  project->units = GS_UNITS_METRIC;
  project->intersection.approaches[GS_EB].crosswalk.present = TRUE;
  project->intersection.approaches[GS_EB].crosswalk.length_ft = 21 / 0.3048;

  g_autoptr (Pdf) pdf = pdf_of (project, &letter);

  if (pdf == NULL)
    return;
  /* 21 m at 1.07 m/s take 20 s, of which the 3 s yellow is the buffer. */
  ASSERT_ALL (pdf->text, "(km/h)", "percentile (m)", "west leg φ4 21 1.07 – 7 7 17 3 20 20\n",
              "Flashing don’t walk (s) – – – 17\n");
  g_assert_false (g_regex_match_simple ("\\b(ft|mph)\\b", pdf->text, 0, 0));
}

static void
fill_with (GsText text, const char *phrase)
{
  g_autoptr (GString) long_text = g_string_new (NULL);

  while (long_text->len < GS_MAX_TEXT_BYTES)
    g_string_append (long_text, phrase);
  gs_text_set (text, long_text->str);
}

static GsProject *
wordy_project (const char *phrase)
{
  GsProject *project = gs_test_example ();
  GsScenario *scenario = gs_project_scenario (project, 0);
  GsTitleBlock *block = &project->title_block;
  char *const texts[] = {
    project->intersection.name, block->signal_number, block->agency,      block->controller,
    block->effective_date,      block->revision,      block->prepared_by, block->checked_by,
    block->approved_by,         block->notes,         scenario->name,     scenario->days,
    scenario->count_note
  };

  for (guint i = 0; i < G_N_ELEMENTS (texts); i++)
    fill_with (texts[i], phrase);
  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    fill_with (project->intersection.approaches[d].street, phrase);
  scenario->flows[GS_EBT].volume_vph = 20000;
  return project;
}

static void
test_long_and_hostile_text_stays_text (void)
{
  const char *const phrases[] = { "<b>%s%n</b>&amp; (\\) ", "W" };

  for (guint i = 0; i < G_N_ELEMENTS (phrases); i++)
    {
      g_autoptr (GsProject) project = wordy_project (phrases[i]);
      g_autoptr (Pdf) pdf =
          pdf_of (project, &(GsSheetOptions){ .paper = GS_PAPER_A4, .file_name = "a\xff\n<i>" });

      if (pdf == NULL)
        return;
      ASSERT_ALL (pdf->pages[0], phrases[i], "INFEASIBLE: DO NOT INSTALL", "Installed by");
      pdf_assert_tidy (pdf, GS_PAPER_A4);
    }
}

static void
test_long_and_wide_tables_repeat_their_headings (void)
{
  g_autoptr (GsProject) project = gs_test_example ();

  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    gs_test_set_lanes (project, d, d < GS_NB ? "L T T TR R" : "L T TR R");
  for (guint i = 0; i < 9; i++)
    add_scaled_scenario (project, (char[]){ (char) ('A' + i), '\0' }, 0.3);

  g_autoptr (Pdf) pdf = pdf_of (project, &(GsSheetOptions){ .paper = GS_PAPER_A4 });

  if (pdf == NULL)
    return;
  ASSERT_ALL (pdf->pages[0], "Installed by");
  ASSERT_ALL (pdf->pages[1], "Plans φ1 φ2 φ3 φ4\n", "Plan 10: I Days");
  ASSERT_ALL (pdf->text, "Lane group EBL EBT EBTR EBR WBL WBT WBTR WBR\n", "Lane group NBL NBT NBTR NBR SBL");
  assert_rings_add_up (pdf, 10);
  pdf_assert_tidy (pdf, GS_PAPER_A4);
}

static void
test_shows_a_logo_and_reports_a_damaged_one (void)
{
  g_autoptr (GByteArray) png = g_byte_array_new ();
  cairo_surface_t *picture = cairo_image_surface_create (CAIRO_FORMAT_RGB24, 321, 123);

  cairo_surface_write_to_png_stream (picture, gs_stream_append, png);
  cairo_surface_destroy (picture);
  for (guint cut = 0; cut <= 40; cut += 40)
    {
      g_autoptr (GsProject) project = gs_test_example ();

      project->logo_png = g_bytes_new (png->data, png->len - cut);

      g_autoptr (Pdf) pdf = pdf_of (project, &letter);

      if (pdf == NULL)
        return;

      g_autofree char *images = pdf_run (pdf, "pdfimages -list FILE");

      g_assert_cmpint (strstr (images, " 321 ") != NULL, ==, cut == 0);
      g_assert_cmpint (strstr (pdf->text, "The logo is left out") != NULL, ==, cut > 0);
    }
}

static gpointer
make_sheet (gpointer project)
{
  return gs_sheet_new (project, NULL, &letter, NULL, NULL);
}

static void
test_a_sheet_from_another_thread_gives_the_same_bytes (void)
{
  GsProject *project = gs_test_example ();
  g_autoptr (GsSheet) here = make_sheet (project);
  g_autoptr (GsSheet) there = g_thread_join (g_thread_new ("sheet", make_sheet, project));

  gs_project_free (project);

  g_autoptr (GBytes) first = gs_sheet_to_pdf (here, NULL, NULL);
  g_autoptr (GBytes) second = gs_sheet_to_pdf (there, NULL, NULL);

  g_assert_true (g_bytes_equal (first, second));
}

static void
test_can_be_canceled (void)
{
  g_autoptr (GsProject) project = gs_test_example ();
  g_autoptr (GPtrArray) results = gs_solve_all (project, NULL, NULL);
  g_autoptr (GsSheet) sheet = gs_sheet_new (project, results, &letter, NULL, NULL);
  g_autoptr (GCancellable) cancellable = g_cancellable_new ();
  g_autoptr (GError) error = NULL;

  g_cancellable_cancel (cancellable);
  g_assert_null (gs_sheet_new (project, results, &letter, cancellable, &error));
  g_assert_error (error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
  g_clear_error (&error);
  g_assert_null (gs_sheet_to_pdf (sheet, cancellable, &error));
  g_assert_error (error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
}

static void
test_svg_is_well_formed_and_vector (void)
{
  g_autoptr (GsProject) project = wordy_project ("</svg><script>&");
  g_autoptr (GsResult) result = gs_solve (project, 0, NULL, NULL);
  double heights_pt[GS_SVG_BOTH + 1];

  for (GsSvgContent content = GS_SVG_INTERSECTION; content <= GS_SVG_BOTH; content++)
    {
      g_autoptr (GBytes) svg =
          gs_svg_export (project, 0, content == GS_SVG_INTERSECTION ? NULL : result, content, NULL);
      g_autofree char *text = g_strndup (g_bytes_get_data (svg, NULL), g_bytes_get_size (svg));
      xmlDoc *document = xmlReadMemory (text, (int) strlen (text), NULL, NULL, XML_PARSE_NONET);

      g_assert_nonnull (document);
      xmlFreeDoc (document);
      g_assert_null (strstr (text, "<script"));
      g_assert_null (strstr (text, "<image"));
      heights_pt[content] = g_ascii_strtod (strstr (text, "height=\"") + strlen ("height=\""), NULL);
    }
  g_assert_cmpfloat (heights_pt[GS_SVG_BOTH], >, heights_pt[GS_SVG_INTERSECTION] + 50);
  g_assert_cmpfloat (heights_pt[GS_SVG_DIAGRAM], <, heights_pt[GS_SVG_INTERSECTION]);
}

int
main (int argc, char **argv)
{
  gs_test_init (&argc, &argv);
  g_test_add_func ("/sheet/example-has-the-papers-figures", test_example_has_the_papers_figures);
  g_test_add_func ("/sheet/pages-are-numbered-vector-and-of-their-size",
                   test_pages_are_numbered_vector_and_of_their_size);
  g_test_add_func ("/sheet/an-infeasible-plan-is-marked-on-every-page",
                   test_an_infeasible_plan_is_marked_on_every_page);
  g_test_add_func ("/sheet/settings-that-differ-between-plans-get-their-own-rows",
                   test_settings_that_differ_between_plans_get_their_own_rows);
  g_test_add_func ("/sheet/existing-stands-beside-proposed", test_existing_stands_beside_proposed);
  g_test_add_func ("/sheet/shipped-examples-are-tidy-and-add-up", test_shipped_examples_are_tidy_and_add_up);
  g_test_add_func ("/sheet/metric-sheet-has-no-feet", test_metric_sheet_has_no_feet);
  g_test_add_func ("/sheet/long-and-hostile-text-stays-text", test_long_and_hostile_text_stays_text);
  g_test_add_func ("/sheet/long-and-wide-tables-repeat-their-headings",
                   test_long_and_wide_tables_repeat_their_headings);
  g_test_add_func ("/sheet/shows-a-logo-and-reports-a-damaged-one",
                   test_shows_a_logo_and_reports_a_damaged_one);
  g_test_add_func ("/sheet/a-sheet-from-another-thread-gives-the-same-bytes",
                   test_a_sheet_from_another_thread_gives_the_same_bytes);
  g_test_add_func ("/sheet/can-be-canceled", test_can_be_canceled);
  g_test_add_func ("/sheet/svg-is-well-formed-and-vector", test_svg_is_well_formed_and_vector);
  return g_test_run ();
}
