/* How each signal interval is painted, and the legend that explains it. */
#pragma once

#include "draw/pen.h"
#include "draw/theme.h"
#include "model/plan.h"

typedef enum
{
  GS_INTERVAL_GREEN,
  GS_INTERVAL_YELLOW,
  GS_INTERVAL_RED,
  GS_INTERVAL_LEADING,
  GS_INTERVAL_WALK,
  GS_INTERVAL_FLASHING,
  GS_N_INTERVALS
} GsInterval;

GsColor gs_interval_color (GsInterval interval, const GsTheme *theme);

/* `em` is the diagram's font size. */
void gs_interval_paint (GsInterval interval, cairo_t *cr, const GsTheme *theme, double em,
                        const cairo_rectangle_t *box);

#define GS_MAX_LEGEND_ENTRIES 10
#define GS_LEGEND_LINE_EM 1.4

/* Lists only what the plan shows. */
typedef struct
{
  double em;
  double height;
  double last_line_width;
  guint n_entries;
  struct
  {
    guint key;
    double x;
    double y;
  } entries[GS_MAX_LEGEND_ENTRIES];
} GsLegend;

GsLegend gs_legend_lay_out (const GsPlan *plan, GsPen *pen, double em, double width);
void gs_legend_draw (const GsLegend *legend, GsPen *pen, cairo_t *cr, const GsTheme *theme, double x,
                     double y);
