/* A chart on screen, with a readout that follows the pointer, or Left and Right. */
#pragma once

#include "draw/chart/chart.h"

#include <gtk/gtk.h>

#define GS_TYPE_CHART_VIEW (gs_chart_view_get_type ())
G_DECLARE_FINAL_TYPE (GsChartView, gs_chart_view, GS, CHART_VIEW, GtkWidget)

/* Shows one of an array of GsChart, to which it keeps a reference. */
void gs_chart_view_show (GsChartView *self, GPtrArray *charts, guint index);
