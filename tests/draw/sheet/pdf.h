/* Reads a timing sheet back with Poppler's tools, as a judge from outside. */
#pragma once

#include "draw/sheet/sheet.h"

typedef struct
{
  char *path;
  guint n_pages;
  GStrv pages; /* the text of each, with runs of spaces as one */
  char *text;
} Pdf;

/* Without Poppler, marks the test as skipped and returns NULL. */
Pdf *pdf_of (const GsProject *project, const GsSheetOptions *options);
void pdf_free (Pdf *pdf);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Pdf, pdf_free)

/* The output of a command such as "pdfinfo FILE", with FILE as the sheet. The caller frees it. */
char *pdf_run (const Pdf *pdf, const char *command);

/* Every word lies inside the 15 mm margins, is 8 pt or larger, and covers no other. */
void pdf_assert_tidy (const Pdf *pdf, GsPaper paper);
