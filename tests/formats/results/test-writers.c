/* The CSV and JSON writers. */
#include "formats/results/json-writer.h"
#include "formats/results/records.h"
#include "support/fixtures.h"

static void
test_csv_fields (void)
{
  static const char *const cases[][2] = {
    { "plain", "plain" },   { "", "" },          { "a,b", "\"a,b\"" },   { "5\" pipe", "\"5\"\" pipe\"" },
    { "a\nb", "\"a\nb\"" }, { "=1+1", "'=1+1" }, { "+1", "'+1" },        { "-A1", "'-A1" },
    { "@a", "'@a" },        { " =1", "' =1" },   { "a;=1", "\"a;=1\"" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GString) csv = g_string_new (NULL);

      gs_csv_append_text (csv, cases[i][0]);
      g_assert_cmpstr (csv->str, ==, cases[i][1]);
    }
}

static void
test_csv_numbers (void)
{
  g_autoptr (GsRecords) records = gs_records_new ("a", "b", "c", NULL);

  gs_records_add_row (records);
  gs_records_add_number (records, -1.256, 2);
  gs_records_add_number (records, GS_UNSET, 2);
  gs_records_add_number (records, -0.001, 2);

  g_autofree char *csv = gs_records_to_csv (records, TRUE);

  g_assert_cmpstr (csv, ==, "a,b,c\n-1.26,,0\n");
}

static void
test_json (void)
{
  g_autoptr (GString) json = g_string_new (NULL);

  gs_json_begin_object (json, NULL);
  gs_json_add_text (json, "text", "\"\\\n[é\xFF");
  gs_json_begin_array (json, "list");
  gs_json_add_number (json, NULL, 0.891, 3);
  gs_json_add_number (json, NULL, INFINITY, 3);
  gs_json_add_boolean (json, NULL, TRUE);
  gs_json_end_array (json);
  gs_json_add_text (json, "none", NULL);
  gs_json_end_object (json);
  g_assert_cmpstr (json->str, ==,
                   "{\"text\": \"\\\"\\\\\\u000a[é\uFFFD\", \"list\": [0.891, null, true], \"none\": null}");
}

int
main (int argc, char **argv)
{
  gs_test_init (&argc, &argv);
  g_test_add_func ("/results/csv-fields", test_csv_fields);
  g_test_add_func ("/results/csv-numbers", test_csv_numbers);
  g_test_add_func ("/results/json", test_json);
  return g_test_run ();
}
