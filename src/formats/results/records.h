/* Rows of text and numbers, written as CSV or for the clipboard. */
#pragma once

#include <glib.h>

typedef struct GsRecords GsRecords;

/* The first row holds the headings, given as a list that ends in NULL. More can be added as text cells. */
GsRecords *gs_records_new (const char *first_heading, ...) G_GNUC_NULL_TERMINATED;
void gs_records_free (GsRecords *records);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (GsRecords, gs_records_free)

/* Cells go to the end of the last row. An unset number makes an empty cell. */
void gs_records_add_row (GsRecords *records);
void gs_records_add_text (GsRecords *records, const char *text);
void gs_records_add_number (GsRecords *records, double value, guint decimals);

/* The caller frees both of these. In both, text that a spreadsheet would take for a formula
 * gets an apostrophe in front. */

/* RFC 4180 with LF line ends, the same in every locale. */
char *gs_records_to_csv (const GsRecords *records, gboolean with_headings);

/* Tab-separated with the locale's decimal mark, which is what a spreadsheet expects of a paste. */
char *gs_records_to_clipboard (const GsRecords *records);

/* One text field of a CSV file, quoted and guarded, for writers whose rows make no table. */
void gs_csv_append_text (GString *csv, const char *text);
