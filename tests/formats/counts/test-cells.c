/* Delimited text and workbooks as grids of cells, and their limits. */
#include "formats/counts/cells/workbook.h"
#include "formats/file-io.h"
#include "support/fixtures.h"
#include "support/workbooks.h"

#include <gsf/gsf.h>
#include <string.h>

static GPtrArray *
parse (const char *data, gsize length, GError **error)
{
  g_autoptr (GBytes) bytes = g_bytes_new (data, length);

  return gs_workbook_parse (bytes, "in", NULL, error);
}

static void
test_encodings_and_separators (void)
{
  static const char *const encodings[] = {
    "UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "UTF-32", "WINDOWS-1252"
  };
  static const char *const texts[] = {
    "Peña,\"a\nb\",c\n\n=\"0700\", 1.5 ,\"1,200\"",
    "Peña;\"a\nb\";c\r\n\r\n=\"0700\";1,5;1.200\r\n",
    "Peña\t\"a\nb\"\tc\r\r0700\t1.5\t1 200\r",
  };

  for (gsize i = 0; i < G_N_ELEMENTS (encodings) * G_N_ELEMENTS (texts); i++)
    {
      gsize length = 0;
      g_autofree char *data = g_convert (texts[i % 3], -1, encodings[i / 3], "UTF-8", NULL, &length, NULL);
      g_autoptr (GPtrArray) sheets = parse (data, length, NULL);
      const GsCells *cells = sheets->pdata[0];
      double number = 0;

      g_assert_cmpstr (gs_cells_text (cells, 0, 0), ==, "Peña");
      g_assert_cmpstr (gs_cells_text (cells, 0, 1), ==, "a\nb");
      g_assert_cmpstr (gs_cells_text (cells, 2, 0), ==, "0700");
      g_assert_cmpuint (gs_cells_line (cells, 2), ==, 4);
      g_assert_true (gs_cells_parse_number (cells, gs_cells_text (cells, 2, 1), &number) && number == 1.5);
      g_assert_true (gs_cells_parse_number (cells, gs_cells_text (cells, 2, 2), &number) && number == 1200);
    }
}

/* Written by Gnumeric with 1904 dates. The notes overflow the xls string table into CONTINUE records. */
static void
test_workbook (gconstpointer name)
{
  g_autofree char *path = gs_test_path (name);
  g_autoptr (GBytes) bytes = gs_file_read (path, GS_CELLS_MAX_FILE_BYTES, NULL);
  g_autoptr (GPtrArray) sheets = gs_workbook_parse (bytes, "in", NULL, NULL);

  g_assert_cmpuint (sheets->len, ==, 4);
  g_assert_cmpstr (gs_cells_name (sheets->pdata[1]), ==, "Buses & Trucks");
  g_assert_cmpstr (gs_cells_text (sheets->pdata[0], 0, 1), ==, "2026-04-14 00:00:00");
  g_assert_cmpstr (gs_cells_text (sheets->pdata[0], 5, 0), ==, "07:15:00");
  g_assert_cmpuint (gs_cells_merge_end (sheets->pdata[0], 2, 4), ==, 6);
  for (guint row = 0; row < 40; row++)
    {
      g_autoptr (GString) note = g_string_new ("");

      g_string_printf (note, "Note %u ", row);
      for (guint i = 0; i < 150; i++)
        g_string_append (note, row % 2 == 1 ? "é" : "Ω");
      g_assert_cmpstr (gs_cells_text (sheets->pdata[3], row, 0), ==, note->str);
    }

  g_autoptr (GError) error = NULL;

  g_assert_null (parse (g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes) / 2, &error));
  g_assert_nonnull (strstr (error->message, "damaged"));
}

static GPtrArray *
parse_sheet (const char *xml, GError **error)
{
  g_autoptr (GBytes) bytes = gs_test_pack_xlsx ((const char *[]){ "S", xml, NULL });

  return gs_workbook_parse (bytes, "in", NULL, error);
}

static void
test_inline_strings_and_formulas (void)
{
  g_autoptr (GPtrArray) sheets =
      parse_sheet ("<w><c r='C2' t='inlineStr'><is><r><t>No</t></r><r><t>rth</t></r></is></c>"
                   "<c><f>1+1</f><v>2</v></c><c><f>1+1</f></c><c r='A1'><v>7</v></c></w>",
                   NULL);

  g_assert_cmpstr (gs_cells_text (sheets->pdata[0], 1, 2), ==, "North");
  g_assert_cmpstr (gs_cells_text (sheets->pdata[0], 1, 3), ==, "2");
  g_assert_cmpstr (gs_cells_text (sheets->pdata[0], 1, 4), ==, "=?");
  g_assert_cmpstr (gs_cells_text (sheets->pdata[0], 0, 0), ==, "7");
}

static void
assert_refused (GPtrArray *sheets, GError **error, GsError code, const char *part)
{
  g_assert_null (sheets);
  g_assert_error (*error, GS_ERROR, (int) code);
  g_assert_nonnull (strstr ((*error)->message, part));
  g_clear_error (error);
}

static void
test_bad_files_and_limits (void)
{
  g_autofree char *lines = g_strnfill (GS_CELLS_MAX_ROWS + 1, '\n');
  g_autofree char *columns = g_strnfill (GS_CELLS_MAX_COLUMNS + 1, ',');
  GError *error = NULL;

  columns[GS_CELLS_MAX_COLUMNS] = '1';
  assert_refused (parse (lines, strlen (lines), &error), &error, GS_ERROR_TOO_LARGE, "rows");
  assert_refused (parse (columns, strlen (columns), &error), &error, GS_ERROR_TOO_LARGE, "columns");
  assert_refused (parse ("a\n\"b,c\nd", 8, &error), &error, GS_ERROR_INPUT, "in:2: A quotation mark");
  assert_refused (parse ("\x89PNG\0\0\1\0\0\1", 10, &error), &error, GS_ERROR_INPUT, "not a text file");
  assert_refused (parse_sheet ("<w><c r='A9999999'><v>1</v></c></w>", &error), &error, GS_ERROR_TOO_LARGE,
                  "rows");
  assert_refused (parse_sheet ("<!DOCTYPE w [<!ENTITY e 'x'>]><w>&e;</w>", &error), &error, GS_ERROR_INPUT,
                  "damaged");
  assert_refused (parse_sheet ("<w><c t='s'><v>5</v></c></w>", &error), &error, GS_ERROR_INPUT, "damaged");
}

/* The zip's directory claims a gigabyte for the sheet. */
static void
test_zip_bomb (void)
{
  g_autoptr (GBytes) packed = gs_test_pack_xlsx ((const char *[]){ "S", "<w/>", NULL });
  gsize length = g_bytes_get_size (packed);
  g_autofree char *data = g_memdup2 (g_bytes_get_data (packed, NULL), length);
  char *directory = memmem (data, length, "PK\x01\x02", 4);
  char *name = memmem (directory, data + length - directory, "xl/0.xml", 8);
  const gsize from_size_to_name = 19;
  GError *error = NULL;

  *(name - from_size_to_name) = 0x40;
  assert_refused (parse (data, length, &error), &error, GS_ERROR_TOO_LARGE, "unpacks to more than");
}

/* Damage to deflated data often leaves well-formed XML with other numbers in it. */
static void
test_a_flipped_bit_changes_no_cell (void)
{
  g_autofree char *xml = gs_test_worksheet ("10,234,56\n78,901,23\n45,678,90");
  g_autoptr (GBytes) packed = gs_test_pack_xlsx ((const char *[]){ "S", xml, NULL });
  g_autoptr (GPtrArray) whole = gs_workbook_parse (packed, "in", NULL, NULL);
  gsize length = g_bytes_get_size (packed);
  g_autofree guint8 *data = g_memdup2 (g_bytes_get_data (packed, NULL), length);
  guint8 *first = memmem (data, length, "xl/0.xml", 8);
  guint8 *end = memmem (first, data + length - first, "PK\x03\x04", 4);

  for (guint8 *at = first; at < end; at++)
    for (guint bit = 0; bit < 8; bit++)
      {
        *at ^= 1U << bit;

        g_autoptr (GPtrArray) sheets = parse ((const char *) data, length, NULL);

        for (guint i = 0; sheets != NULL && i < 9; i++)
          g_assert_cmpstr (gs_cells_text (sheets->pdata[0], i / 3, i % 3), ==,
                           gs_cells_text (whole->pdata[0], i / 3, i % 3));
        *at ^= 1U << bit;
      }
}

static void
assert_sheet_is_damaged (const char *start, const char *before_number, const char *after_number,
                         guint n_times, const char *end)
{
  g_autoptr (GString) xml = g_string_new (start);
  GError *error = NULL;

  for (guint i = 0; i < n_times; i++)
    g_string_append_printf (xml, "%s%u%s", before_number, i, after_number);
  assert_refused (parse_sheet (g_string_append (xml, end)->str, &error), &error, GS_ERROR_INPUT, "damaged");
}

static void
test_xml_that_halts_or_stalls_the_parser (void)
{
  assert_sheet_is_damaged ("<?xml version='1.0' encoding='windows-1252'?><w>", "<c><v>", "</v></c>", 9000,
                           "\x81<c><v>1</v></c></w>");
  assert_sheet_is_damaged ("<w>", "<a", "/>", 20000, "</w>");
  assert_sheet_is_damaged ("<w", " a", "=''", 1000, "/>");
  assert_sheet_is_damaged ("<w", " xmlns:a", "='urn:a'", 1000, "/>");
}

static GPtrArray *
parse_container (GsfOutfile *(*new_container) (GsfOutput *), const char *stem, guint n_parts, GError **error)
{
  GsfOutput *memory = gsf_output_memory_new ();
  GsfOutfile *container = new_container (memory);

  for (guint i = 0; i < n_parts; i++)
    {
      g_autofree char *name = g_strdup_printf ("%s%u", stem, n_parts - i);
      GsfOutput *part = gsf_outfile_new_child (container, name, FALSE);

      gsf_output_close (part);
      g_object_unref (part);
    }
  gsf_output_close (GSF_OUTPUT (container));
  g_object_unref (container);

  GPtrArray *sheets = parse ((const char *) gsf_output_memory_get_bytes (GSF_OUTPUT_MEMORY (memory)),
                             gsf_output_size (memory), error);

  g_object_unref (memory);
  return sheets;
}

static GsfOutfile *
new_zip (GsfOutput *sink)
{
  return gsf_outfile_zip_new (sink, NULL);
}

static void
test_large_directories (void)
{
  g_autofree char *long_name = g_strnfill (60000, 'a');
  GError *error = NULL;

  assert_refused (parse_container (gsf_outfile_msole_new, "", GS_WORKBOOK_MAX_PARTS + 100, &error), &error,
                  GS_ERROR_TOO_LARGE, "parts");
  assert_refused (parse_container (new_zip, long_name, 20, &error), &error, GS_ERROR_TOO_LARGE, "parts");
}

int
main (int argc, char **argv)
{
  gs_test_init (&argc, &argv);
  gs_test_allow_libgsf_messages ();
  g_test_add_func ("/cells/encodings-and-separators", test_encodings_and_separators);
  g_test_add_data_func ("/cells/xls", "formats/counts/samples/workbooks/class-sheets.xls", test_workbook);
  g_test_add_data_func ("/cells/xlsx", "formats/counts/samples/workbooks/class-sheets.xlsx", test_workbook);
  g_test_add_func ("/cells/inline-strings-and-formulas", test_inline_strings_and_formulas);
  g_test_add_func ("/cells/bad-files-and-limits", test_bad_files_and_limits);
  g_test_add_func ("/cells/zip-bomb", test_zip_bomb);
  g_test_add_func ("/cells/a-flipped-bit-changes-no-cell", test_a_flipped_bit_changes_no_cell);
  g_test_add_func ("/cells/xml-that-halts-or-stalls-the-parser", test_xml_that_halts_or_stalls_the_parser);
  g_test_add_func ("/cells/large-directories", test_large_directories);
  return g_test_run ();
}
