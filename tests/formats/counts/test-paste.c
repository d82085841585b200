/* Cells copied from a spreadsheet. */
#include "formats/counts/paste.h"
#include "support/fixtures.h"

#include <string.h>

static GsPaste *
paste_sample (const char *name)
{
  g_autofree char *relative = g_build_filename ("formats/counts/samples/pastes", name, NULL);
  g_autofree char *path = gs_test_path (relative);
  g_autofree char *text = NULL;

  g_assert_true (g_file_get_contents (path, &text, NULL, NULL));
  return gs_paste_parse (text, NULL);
}

static void
test_headings (void)
{
  g_autoptr (GsPaste) down = paste_sample ("movements-down.txt");
  g_autoptr (GsPaste) across = paste_sample ("movements-across.txt");
  g_autoptr (GsPaste) matrix = paste_sample ("matrix.txt");
  const GsPastedScenario *pm = &g_array_index (down->scenarios, GsPastedScenario, 1);
  const GsPastedScenario *saturday = &g_array_index (across->scenarios, GsPastedScenario, 0);

  g_assert_cmpstr (pm->name, ==, "PM");
  g_assert_true (pm->volume_vph[GS_NBL] == 1050 && pm->u_turns_vph[GS_SB] == 4 && pm->phf == 0.95);
  g_assert_false (gs_is_set (pm->volume_vph[GS_NBT]));
  g_assert_cmpstr (saturday->name, ==, "Saturday");
  g_assert_true (saturday->volume_vph[GS_NBT] == 2 && saturday->volume_vph[GS_EBR] == 6);
  g_assert_cmpuint (matrix->scenarios->len, ==, 1);
  g_assert_cmpfloat (g_array_index (matrix->scenarios, GsPastedScenario, 0).volume_vph[GS_WBT], ==, 500);
}

static void
test_blocks (void)
{
  static const struct
  {
    const char *text;
    guint n_rows;
    guint n_columns;
    double last;
  } blocks[] = {
    { "1\t2\r\n3\t4\r\n", 2, 2, 4 }, { "1,200\n2,400\n", 2, 1, 2400 }, { "0,92\n0,85", 2, 1, 0.85 },
    { "10 20 30", 1, 3, 30 },        { "10,20,30", 1, 3, 30 },         { "AM\tPM\n\t5\n", 1, 2, 5 },
    { "2.5 %", 1, 1, 2.5 },          { "80\n1 200\n", 2, 1, 1200 },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (blocks); i++)
    {
      g_autoptr (GsPaste) paste = gs_paste_parse (blocks[i].text, NULL);

      g_assert_cmpuint (paste->scenarios->len, ==, 0);
      g_assert_cmpuint (paste->n_rows, ==, blocks[i].n_rows);
      g_assert_cmpuint (paste->n_columns, ==, blocks[i].n_columns);
      g_assert_cmpfloat (paste->values[paste->n_rows * paste->n_columns - 1], ==, blocks[i].last);
    }
}

static void
test_refusals (void)
{
  static const char *const refusals[][2] = {
    { "", "no numbers" },
    { "1\t2\n3\tfour\n5\t6", "“four”, in row 2 and column 2" },
    { "NBL\t-5", "must be 0 to" },
    { "NBL\t5\nNBL\t6", "given twice" },
    { "North left\t5", "unclear which movement" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (refusals); i++)
    {
      g_autoptr (GError) error = NULL;

      g_assert_null (gs_paste_parse (refusals[i][0], &error));
      g_assert_nonnull (strstr (error->message, refusals[i][1]));
    }
}

int
main (int argc, char **argv)
{
  gs_test_init (&argc, &argv);
  g_test_add_func ("/paste/headings", test_headings);
  g_test_add_func ("/paste/blocks", test_blocks);
  g_test_add_func ("/paste/refusals", test_refusals);
  return g_test_run ();
}
