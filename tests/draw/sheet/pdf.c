/* Reads a timing sheet back with Poppler's tools. */
#include "pdf.h"

#include "formats/file-io.h"

#include <glib/gstdio.h>
#include <string.h>

#define MARGIN_PT 42.5
#define SMALLEST_PT 8.0

typedef struct
{
  double left;
  double top;
  double right;
  double bottom;
  const char *text;
  double size_pt; /* of its font; 0 for a slanted word, whose box holds much empty space */
} Word;

char *
pdf_run (const Pdf *pdf, const char *command)
{
  g_auto (GStrv) arguments = g_strsplit (command, " ", -1);
  g_autoptr (GError) error = NULL;
  g_autofree char *complaints = NULL;
  char *output = NULL;

  for (guint i = 0; arguments[i] != NULL; i++)
    if (g_str_equal (arguments[i], "FILE"))
      {
        g_free (arguments[i]);
        arguments[i] = g_strdup (pdf->path);
      }
  g_spawn_sync (NULL, arguments, NULL, G_SPAWN_SEARCH_PATH, NULL, NULL, &output, &complaints, NULL, &error);
  g_assert_no_error (error);
  g_assert_cmpstr (complaints, ==, "");
  return output;
}

Pdf *
pdf_of (const GsProject *project, const GsSheetOptions *options)
{
  g_autofree char *tool = g_find_program_in_path ("pdftotext");
  g_autoptr (GError) error = NULL;

  if (tool == NULL)
    {
      g_test_skip ("poppler-utils is not installed");
      return NULL;
    }

  g_autoptr (GsSheet) sheet = gs_sheet_new (project, NULL, options, NULL, &error);
  g_autoptr (GBytes) bytes = sheet != NULL ? gs_sheet_to_pdf (sheet, NULL, &error) : NULL;

  g_assert_no_error (error);
  if (bytes == NULL)
    return NULL;

  Pdf *pdf = g_new0 (Pdf, 1);

  g_close (g_file_open_tmp ("greensplit-XXXXXX.pdf", &pdf->path, NULL), NULL);
  g_assert_true (gs_file_write (pdf->path, bytes, NULL));

  g_autofree char *text = pdf_run (pdf, "pdftotext -layout FILE -");
  g_autoptr (GRegex) spaces = g_regex_new (" +", 0, 0, NULL);

  pdf->text = g_regex_replace_literal (spaces, text, -1, 0, " ", 0, NULL);
  pdf->pages = g_strsplit (pdf->text, "\f", -1);
  pdf->n_pages = gs_sheet_count_pages (sheet);
  g_assert_cmpuint (g_strv_length (pdf->pages), ==, pdf->n_pages + 1);
  return pdf;
}

void
pdf_free (Pdf *pdf)
{
  g_assert_cmpint (g_remove (pdf->path), ==, 0);
  g_free (pdf->path);
  g_free (pdf->text);
  g_strfreev (pdf->pages);
  g_free (pdf);
}

static double
attribute (const char *line, const char *name)
{
  return g_ascii_strtod (strstr (line, name) + strlen (name) + strlen ("=\""), NULL);
}

/* Fonts come in whole points, and a line is `leading` times as high. */
static double
font_size_pt (const Word *word, double leading)
{
  const double sides[] = { (word->bottom - word->top) / leading, (word->right - word->left) / leading };
  double size_pt = 0;

  for (guint i = 0; i < G_N_ELEMENTS (sides); i++)
    if (fabs (remainder (sides[i], 1)) < 0.001)
      size_pt = fmax (size_pt, round (sides[i]));
  return size_pt;
}

static gboolean
overlap (const Word *a, const Word *b)
{
  return a->size_pt > 0 && b->size_pt > 0 && fmin (a->right, b->right) - fmax (a->left, b->left) > 0.5
         && fmin (a->bottom, b->bottom) - fmax (a->top, b->top) > 2;
}

static void
check_word (const Word *word, const GArray *earlier, guint page, GsPaper paper)
{
  double width_pt = 0;
  double height_pt = 0;

  gs_paper_size (paper, &width_pt, &height_pt);
  if (fmin (word->left, word->top) < MARGIN_PT - 0.5 || word->right > width_pt - MARGIN_PT + 0.5
      || word->bottom > height_pt - MARGIN_PT + 0.5)
    g_test_fail_printf ("page %u: outside the margins: %s", page, word->text);
  if (word->size_pt > 0 && word->size_pt < SMALLEST_PT)
    g_test_fail_printf ("page %u: too small: %s", page, word->text);
  for (guint i = 0; i < earlier->len; i++)
    if (overlap (word, &g_array_index (earlier, Word, i)))
      g_test_fail_printf ("page %u: %s covers %s", page, word->text, g_array_index (earlier, Word, i).text);
}

void
pdf_assert_tidy (const Pdf *pdf, GsPaper paper)
{
  g_autofree char *boxes = pdf_run (pdf, "pdftotext -bbox FILE -");
  g_autoptr (GArray) words = g_array_new (FALSE, FALSE, sizeof (Word));
  guint page = 0;
  guint n_words = 0;
  guint n_slanted = 0;
  double leading = 1;
  char *rest = boxes;

  for (const char *line = strsep (&rest, "\n"); line != NULL; line = strsep (&rest, "\n"))
    if (strstr (line, "<page ") != NULL)
      {
        page++;
        g_array_set_size (words, 0);
      }
    else if (strstr (line, "<word ") != NULL)
      {
        Word word = { attribute (line, "xMin"),
                      attribute (line, "yMin"),
                      attribute (line, "xMax"),
                      attribute (line, "yMax"),
                      line,
                      0 };

        /* The first word is the header's, in the smallest size. */
        leading = n_words++ == 0 ? (word.bottom - word.top) / SMALLEST_PT : leading;
        word.size_pt = font_size_pt (&word, leading);
        n_slanted += word.size_pt == 0;

        check_word (&word, words, page, paper);
        g_array_append_val (words, word);
      }
  g_assert_cmpuint (page, ==, pdf->n_pages);
  g_assert_cmpuint (n_slanted, <, n_words / 10);
}
