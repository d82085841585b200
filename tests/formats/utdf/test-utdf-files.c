/* UTDF files as people save them, damaged ones, and those that Greensplit writes. */
#include "formats/utdf/imports.h"

#include "formats/project/project-file.h"
#include "support/edits.h"
#include "support/fixtures.h"
#include "support/workbooks.h"

#include <string.h>

static void
assert_like_clean (GBytes *contents)
{
  g_autoptr (GsProject) clean = gs_test_network_signal ("1", NULL);
  g_autoptr (GError) error = NULL;
  g_autoptr (GsUtdf) utdf = gs_utdf_parse (contents, "net.csv", NULL, &error);

  g_assert_no_error (error);
  g_assert_cmpuint (gs_utdf_n_signals (utdf), ==, 4);

  g_autoptr (GsProject) project = gs_utdf_import (utdf, 0, NULL);
  g_autoptr (GBytes) expected = gs_project_serialize (clean);
  g_autoptr (GBytes) found = gs_project_serialize (project);

  g_assert_true (g_bytes_equal (expected, found));
}

static void
test_saved_again (void)
{
  const char *const *const cases[] = {
    GS_EDITS ("\n", ",,,,,,\r\n"),
    GS_EDITS (",+\n", "\n"),
    GS_EDITS (",", ";", "(\\d)\\.(\\d)", "\\1,\\2"),
    GS_EDITS (",", "\t"),
    GS_EDITS ("Volume,", "Ｖｏｌｕｍｅ,"),
    GS_EDITS ("1040", "\"1,040\""),
    GS_EDITS ("^", ","),
    GS_EDITS ("^([A-Za-z ]+),1,", "\\U\\1\\E, 01 ,", "RECORDNAME,INTID,NBL", "RecordName,IntID,nbl"),
    GS_EDITS ("(?s)^(.*)(\\[Timeplans.*)$",
              "Exported network\n\n\\2[Detectors]\nRECORDNAME,INTID,A\nVolume,1,x\n\\1"),
    GS_EDITS ("UTDFVERSION,8", "UTDFVERSION,6", "\\[(Lanes|Phases)\\]\n", ""),
    GS_EDITS ("^(Volume,1,.*\n)", "\\1\\1"),
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *text = gs_test_network (cases[i]);
      g_autoptr (GBytes) contents = g_bytes_new (text, strlen (text));

      g_test_message ("case %u", i);
      g_assert_true (gs_utdf_sniff (contents));
      assert_like_clean (contents);
    }
}

static void
test_encodings (void)
{
  static const char *const encodings[] = { "WINDOWS-1252", "UTF-16", "UTF-16BE" };
  g_autofree char *text = gs_test_network (NULL);

  for (guint i = 0; i < G_N_ELEMENTS (encodings); i++)
    {
      gsize length = 0;
      g_autofree char *encoded = g_convert (text, -1, encodings[i], "UTF-8", NULL, &length, NULL);
      g_autoptr (GBytes) contents = g_bytes_new (encoded, length);

      g_assert_true (gs_utdf_sniff (contents));
      assert_like_clean (contents);
    }
}

static void
test_workbook (void)
{
  g_autofree char *text = gs_test_network (NULL);
  g_autofree char *cover = gs_test_worksheet ("Alder Street study\n");
  g_autofree char *sheet = gs_test_worksheet (text);
  g_autoptr (GBytes) contents = gs_test_pack_xlsx ((const char *[]){ "Cover", cover, "UTDF", sheet, NULL });

  assert_like_clean (contents);
}

static void
test_other_code_page_is_noted (void)
{
  g_autoptr (GsProject) project = gs_test_import (
      "[Nodes]\nINTID,TYPE,DESCRIPTION\n1,0,\xcc\xe8\xf0\xe0\n[Lanes]\nRECORDNAME,INTID,NBT\nLanes,1,1\n",
      "1", NULL);

  gs_test_assert_note (project, "Windows-1252");
}

static void
test_bad_values_name_their_line (void)
{
  static const char *const cases[][3] = {
    { "Volume,1,210", "Volume,1,21O", "net.csv:70: Volume of NBL is “21O”; it must be a number" },
    { "Volume,1,210", "Volume,1,-5", "net.csv:70: Volume of NBL is “-5”; it must be from 0 to 20000" },
    { "Volume,1,210", "Volume,1,nan", "net.csv:70: Volume of NBL" },
    { "Volume,1,210", "Volume,1,1.210", "net.csv:70: Volume of NBL is “1.210”; that could be thousands" },
    { "PHF,1,0.9", "PHF,1,90", "net.csv:72: PHF of NBL is “90”" },
    { "Lanes,1,2,1,1", "Lanes,1,1.5,1,1", "net.csv:60: Lanes of NBL is “1.5”; it must be a whole number" },
    { "Yellow,1,3,", "Yellow,1,#REF!,", "Yellow of D1 is “#REF!”" },
    { "Peds,1,", "Volume,1,", "net.csv:71: this Volume record differs from the one on line 70" },
    { "WBT,WBR", "WBT,Other", "net.csv:70: the volume in cell P70 is under no movement" },
    { "(PHF,1,.*)", "\\1,0.9", "net.csv:72: the PHF record has more values" },
    { "WBT,WBR", "WBT,WBT", "net.csv:57: two columns are named WBT" },
    { "RECORDNAME,INTID,NBL.*\n", "", "net.csv:57: [Lanes] has records before its header" },
    { "Volume,1,", "Volume,,", "net.csv:70: the Volume record has no INTID" },
    { "(?s).+", "DATE,TIME,INTID,NBL\n1/1/2024,0700,1,5\n", "net.csv:1: this is not a UTDF network" },
    { "^([1-4]),0,", "\\1,3,", "the network has no signal" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *text = gs_test_network (GS_EDITS (cases[i][0], cases[i][1]));
      g_autoptr (GError) error = NULL;
      g_autoptr (GsProject) project = gs_test_import (text, "1", &error);

      g_assert_null (project);
      g_assert_error (error, GS_ERROR, GS_ERROR_INPUT);
      gs_test_assert_contains (error->message, cases[i][2]);
    }
}

static void
test_bad_value_spares_other_signals (void)
{
  g_autoptr (GsProject) project = gs_test_network_signal ("2", GS_EDITS ("Volume,1,210", "Volume,1,many"));

  g_assert_cmpfloat (gs_test_total_volume_vph (project), ==, 1865);
}

static void
test_odd_dimension_is_noted (void)
{
  g_autoptr (GsProject) project = gs_test_network_signal ("1", GS_EDITS ("Width,1,11", "Width,1,40"));

  g_assert_cmpfloat (project->intersection.approaches[GS_NB].lanes[0].width_ft, ==, 25);
  gs_test_assert_note (project, "Width of NBL comes to 40");
}

static void
test_doubtful_values_are_noted (void)
{
  const struct
  {
    const char *const *edits;
    const char *note;
  } cases[] = {
    { GS_EDITS ("^Growth,1,100,", "Growth,1,1.05,"), "1.05 leaves little or no traffic" },
    { GS_EDITS ("^HeavyVehicles,1,3,", "HeavyVehicles,1,0.03,"), "0.03 is almost none" },
    { GS_EDITS (",610,75,.*", ""), "no volume for WBT, WBR" },
    { GS_EDITS ("^End,1,.*", "End,1,30,72,9,97,26,72,,9"), "do not fill the Cycle Length of 100 s" },
    { GS_EDITS ("^MaxGreen,1,12,", "MaxGreen,1,20,"),
      "phase 1 12 s of green; its MaxGreen of 20 s is not used" },
    { GS_EDITS ("^Cycle Length,1,100.0", "Cycle Length,1,110"),
      "Cycle Length of 110 s gives it 22 s of green" },
    { GS_EDITS ("^Name,1,Cañon Road,", "Name,1,Cañon Road, North,"), "a name that holds a comma" },
    { GS_EDITS ("^\\[Timeplans\\]", "[Volumes]\nDATE,TIME,INTID,NBL\n4/14/2026,1700,1,5\n[Timeplans]"),
      "only the Volume record of [Lanes] is read" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GsProject) project = gs_test_network_signal ("1", cases[i].edits);

      gs_test_assert_note (project, cases[i].note);
    }
}

static void
test_too_many_nodes (void)
{
  g_autoptr (GString) text = g_string_new ("[Nodes]\nINTID,TYPE\n");
  g_autoptr (GError) error = NULL;

  for (guint id = 0; id <= GS_UTDF_MAX_NODES; id++)
    g_string_append_printf (text, "%u,0\n", id);
  g_assert_null (gs_test_parse_utdf (text->str, &error));
  g_assert_error (error, GS_ERROR, GS_ERROR_TOO_LARGE);
}

static void
test_file_names_stay_in_the_folder (void)
{
  g_autoptr (GsUtdf) utdf =
      gs_test_parse_utdf ("[Nodes]\nINTID,TYPE\n7,0\n../x,0\n/tmp/x,0\n..\\x,0\n___x,0\n..,0\n-rf,0\n", NULL);
  g_autoptr (GHashTable) names = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);

  for (guint i = 0; i < gs_utdf_n_signals (utdf); i++)
    {
      char *name = gs_utdf_signal_file_name (utdf, i);

      g_assert_true (g_regex_match_simple ("^\\w+\\.greensplit$", name, 0, 0));
      g_hash_table_add (names, name);
    }
  g_assert_cmpuint (g_hash_table_size (names), ==, 7);
  g_assert_true (g_hash_table_contains (names, "7.greensplit"));
}

static void
test_round_trip_of_imports (void)
{
  static const char *const ids[] = { "1", "2", "4" };

  for (guint i = 0; i < G_N_ELEMENTS (ids); i++)
    {
      g_autoptr (GsProject) project = gs_test_network_signal (ids[i], NULL);
      g_autoptr (GsResult) existing =
          gs_evaluate (project, 0, &gs_project_scenario (project, 0)->existing, NULL);
      g_autoptr (GsResult) designed = gs_solve (project, 0, NULL, NULL);

      gs_test_assert_round_trip (project, existing);
      gs_test_assert_round_trip (project, designed);
      project->units = GS_UNITS_METRIC;
      gs_test_assert_round_trip (project, NULL);
    }
}

static void
test_round_trip_of_the_example (void)
{
  g_autoptr (GsProject) project = gs_test_example ();
  g_autoptr (GsResult) result = gs_solve (project, 0, NULL, NULL);

  gs_text_set (project->intersection.approaches[GS_EB].street, "=1+1, \"Main\"");
  gs_test_assert_round_trip (project, result);
}

static void
test_export_form (void)
{
  g_autoptr (GsProject) project = gs_test_network_signal ("1", NULL);
  g_autoptr (GsResult) result = gs_evaluate (project, 0, &gs_project_scenario (project, 0)->existing, NULL);
  g_autoptr (GPtrArray) notes = g_ptr_array_new_with_free_func (g_free);

  gs_text_set (project->intersection.name, "=HYPERLINK(1)");
  project->intersection.approaches[GS_WB].lanes[1].width_ft = 10;

  g_autoptr (GBytes) bytes = gs_utdf_export (project, 0, result, notes);
  g_autofree char *text = g_strndup (g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes));

  g_assert_true (
      g_str_has_prefix (text, "[Network]\r\nNetwork Settings\r\nRECORDNAME,DATA\r\nUTDFVERSION,8\r\n"));
  gs_test_assert_contains (text, "\r\nBRP,1,111,112,212,211,121,122,221,222\r\n");
  gs_test_assert_contains (text, "\r\nControl Type,1,0\r\n");
  gs_test_assert_contains (text, ",'=HYPERLINK(1),");
  g_assert_cmpuint (notes->len, ==, 1);
  gs_test_assert_contains (notes->pdata[0], "WBT differ in Width");
}

int
main (int argc, char **argv)
{
  gs_test_init (&argc, &argv);
  g_test_add_func ("/utdf/files/saved-again", test_saved_again);
  g_test_add_func ("/utdf/files/encodings", test_encodings);
  g_test_add_func ("/utdf/files/workbook", test_workbook);
  g_test_add_func ("/utdf/files/other-code-page-is-noted", test_other_code_page_is_noted);
  g_test_add_func ("/utdf/files/bad-values-name-their-line", test_bad_values_name_their_line);
  g_test_add_func ("/utdf/files/bad-value-spares-other-signals", test_bad_value_spares_other_signals);
  g_test_add_func ("/utdf/files/odd-dimension-is-noted", test_odd_dimension_is_noted);
  g_test_add_func ("/utdf/files/doubtful-values-are-noted", test_doubtful_values_are_noted);
  g_test_add_func ("/utdf/files/too-many-nodes", test_too_many_nodes);
  g_test_add_func ("/utdf/files/file-names-stay-in-the-folder", test_file_names_stay_in_the_folder);
  g_test_add_func ("/utdf/export/round-trip-of-imports", test_round_trip_of_imports);
  g_test_add_func ("/utdf/export/round-trip-of-the-example", test_round_trip_of_the_example);
  g_test_add_func ("/utdf/export/form", test_export_form);
  return g_test_run ();
}
