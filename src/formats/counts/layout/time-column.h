/* Telling a column of times from any other. */
#pragma once

#include "formats/counts/layout/panel.h"

typedef struct
{
  GsTimeColumn time;
  guint says; /* of GsSays, in its heading */
  guint n_times;
  gboolean varies;
  gboolean is_utc;
  gboolean has_date;
  gboolean is_range;
} GsTimeCandidate;

gboolean gs_time_column_read (const GsView *view, GsTimeColumn time, guint row, GsClock *clock);

/* FALSE unless the sample has two times or more, or one where the headings allow it. Plain numbers pass only
 * under a heading such as "Time", or where nothing heads them and they step as a clock does. */
gboolean gs_time_column_judge (const GsView *view, const GsHeadingRows *heading_rows, const GsSample *sample,
                               guint column, GsTimeCandidate *candidate);

/* Sets the panel's times from its candidates, of which there is at least one. */
void gs_time_column_choose (const GsTimeCandidate *candidates, guint n_candidates, GsPanel *panel);
