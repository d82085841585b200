/* Checking the numbers read against the totals that the file prints beside and below them. */
#pragma once

#include "formats/counts/layout/panel.h"
#include "formats/counts/layout/records.h"

/* Lasts for as many blocks as share a heading, since a grand total covers them all. */
typedef struct GsTotals GsTotals;

GsTotals *gs_totals_new (const GsView *view, const GsPanel *panel);
void gs_totals_free (GsTotals *self);

/* `counts` has a value for each of the panel's count columns. */
void gs_totals_check_row (GsTotals *self, guint row, const double *counts, GsBlock *block,
                          GPtrArray *warnings);

/* For a row without a time, which is checked if it is labeled as a total. */
void gs_totals_check_sum_row (GsTotals *self, guint row, GPtrArray *warnings);
