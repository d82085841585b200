/* The peak hours of a count. */
#pragma once

#include "formats/counts/count.h"

/* By the start of the hour: before 10:00, before 14:00, and after. */
typedef enum
{
  GS_PERIOD_AM,
  GS_PERIOD_MIDDAY,
  GS_PERIOD_PM,
  GS_N_PERIODS
} GsPeriod;

/* Sixty minutes of consecutive bins. */
typedef struct
{
  GsPeriod period;
  guint first_bin;
  guint start_minute;
  GsTraffic traffic;
  double phf; /* unset where the bins do not make quarter hours, or without traffic */
} GsPeak;

/* "AM", "midday", "PM": for files. The label is translated and names a scenario. */
const char *gs_period_code (GsPeriod period);
const char *gs_period_label (GsPeriod period);

/* FALSE if no complete hour starts at this bin. */
gboolean gs_count_hour_at (const GsCount *count, guint first_bin, GsPeak *peak);

/* Of GsPeak: the busiest hour that starts in each period with traffic, the earliest on a tie. */
GArray *gs_count_find_peaks (const GsCount *count);

/* The busiest hour that lies wholly between two times of day. FALSE if there is none. */
gboolean gs_count_find_peak_between (const GsCount *count, guint from_minute, guint to_minute, GsPeak *peak);
