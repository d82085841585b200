/* Numbers as people type them. */
#include "app/number-text.h"
#include "support/fixtures.h"

static void
assert_reads (const char *text, GsQuantity quantity, char decimal_mark, double expected)
{
  g_autoptr (GError) error = NULL;
  double value = -99;

  gs_number_text_parse (text, quantity, GS_UNITS_US, decimal_mark, &value, &error);
  g_assert_no_error (error);
  g_assert_cmpfloat (value, ==, expected);
}

static void
assert_refuses (const char *text, GsQuantity quantity, char decimal_mark, const char *message)
{
  g_autoptr (GError) error = NULL;
  double value = -99;

  g_assert_false (gs_number_text_parse (text, quantity, GS_UNITS_US, decimal_mark, &value, &error));
  g_assert_cmpstr (error != NULL ? error->message : NULL, ==, message);
  g_assert_cmpfloat (value, ==, -99);
}

static void
test_either_decimal_mark_in_any_locale (void)
{
  for (const char *mark = ".,"; *mark != '\0'; mark++)
    {
      assert_reads ("3,5", GS_QUANTITY_YELLOW, *mark, 3.5);
      assert_reads ("3.5 s", GS_QUANTITY_YELLOW, *mark, 3.5);
      assert_reads ("0,925", GS_QUANTITY_PHF, *mark, 0.925);
      assert_reads (".92", GS_QUANTITY_PHF, *mark, 0.92);
      assert_reads (" −2,5 % ", GS_QUANTITY_GRADE, *mark, -2.5);
      assert_reads ("1\u202f200", GS_QUANTITY_VOLUME, *mark, 1200);
      assert_reads ("1'200", GS_QUANTITY_VOLUME, *mark, 1200);
      assert_reads ("1,200.5", GS_QUANTITY_VOLUME, *mark, 1200.5);
      assert_reads ("1.200,5", GS_QUANTITY_VOLUME, *mark, 1200.5);
      assert_reads ("１２０", GS_QUANTITY_VOLUME, *mark, 120);
    }
}

static void
test_thousands_are_never_misread (void)
{
  assert_reads ("1,200", GS_QUANTITY_VOLUME, '.', 1200);
  assert_reads ("1.200", GS_QUANTITY_VOLUME, ',', 1200);
  assert_refuses ("1,200", GS_QUANTITY_VOLUME, ',', "Type 1200 or 1.2");
  assert_refuses ("1.200", GS_QUANTITY_VOLUME, '.', "Type 1200 or 1.2");
  assert_refuses ("25,000", GS_QUANTITY_VOLUME, '.', "Use 0 to 20000 veh/h");
  assert_reads ("1.000", GS_QUANTITY_PHF, '.', 1);
  assert_refuses ("1,200", GS_QUANTITY_HEAVY_VEHICLES, '.', "Type 1200 or 1.2");
}

static void
test_anything_else_gets_the_range (void)
{
  static const char *const texts[] = { "",      "abc",  "nan", "inf",   "0x10", "1e3", "12 0",
                                       "1,2,3", "1..2", "-5",  "20001", "12o",  "-",   "\xff" };

  for (guint i = 0; i < G_N_ELEMENTS (texts); i++)
    assert_refuses (texts[i], GS_QUANTITY_VOLUME, '.', "Use 0 to 20000 veh/h");
  assert_refuses ("2.5", GS_QUANTITY_EXIT_LANES, '.', "Use a whole number, 0 to 8");
}

static void
assert_shows (double model_value, GsQuantity quantity, GsUnits units, const char *expected)
{
  g_autofree char *text = gs_number_text_format (model_value, quantity, units);

  g_assert_cmpstr (text, ==, expected);
}

static void
test_typed_values_come_back_and_converted_ones_are_rounded (void)
{
  double width_ft = 0;

  g_assert_true (
      gs_number_text_parse ("3,25", GS_QUANTITY_LANE_WIDTH, GS_UNITS_METRIC, '.', &width_ft, NULL));
  g_assert_cmpfloat_with_epsilon (width_ft, 10.6627, 1e-4);
  assert_shows (width_ft, GS_QUANTITY_LANE_WIDTH, GS_UNITS_METRIC, "3.25");
  assert_shows (width_ft, GS_QUANTITY_LANE_WIDTH, GS_UNITS_US, "10.7");
  assert_shows (12, GS_QUANTITY_LANE_WIDTH, GS_UNITS_METRIC, "3.66");
  assert_shows (123.5, GS_QUANTITY_VOLUME, GS_UNITS_METRIC, "123.5");
  assert_shows (GS_UNSET, GS_QUANTITY_VOLUME, GS_UNITS_US, "");
}

int
main (int argc, char **argv)
{
  gs_test_init (&argc, &argv);
  g_test_add_func ("/number-text/either-decimal-mark", test_either_decimal_mark_in_any_locale);
  g_test_add_func ("/number-text/thousands-are-never-misread", test_thousands_are_never_misread);
  g_test_add_func ("/number-text/anything-else-gets-the-range", test_anything_else_gets_the_range);
  g_test_add_func ("/number-text/typed-and-converted",
                   test_typed_values_come_back_and_converted_ones_are_rounded);
  return g_test_run ();
}
