/* Sets a table on the sheet. */
#pragma once

#include "draw/sheet/pager.h"
#include "draw/table/table.h"

typedef struct
{
  double label_width; /* of the first column, with the others equal; 0: all as their text needs */
  gboolean is_ruled;  /* a line between all columns, and larger headings, as on a form */
  gboolean hide_heading;
  const char *lead_note; /* in body type, before the notes; may be NULL */
} GsTableLook;

/* A short table stays on one page. A long one breaks between rows, but never in those under a heading
 * row, and repeats its headings. The notes follow. */
void gs_pager_table (GsPager *pager, const GsTable *table, GsTableLook look);

/* Side by side if both fit across the page, else one under the other. */
void gs_pager_tables_abreast (GsPager *pager, const GsTable *first, const GsTable *second);
