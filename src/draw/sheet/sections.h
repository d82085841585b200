/* The parts of the timing sheet, in their order. Each goes on from where the pager stands. */
#pragma once

#include "draw/intersection/drawing.h"
#include "draw/sheet/pager-table.h"
#include "draw/sheet/report.h"

/* Page one, for the technician at the cabinet, and what does not fit on it. */
void gs_sheet_add_controller_pages (GsPager *pager, const GsReport *report);

/* For the reviewing engineer. */
void gs_sheet_add_analysis (GsPager *pager, const GsReport *report, const GsReportedPlan *plan);
void gs_sheet_add_intervals (GsPager *pager, const GsReport *report);
void gs_sheet_add_assumptions (GsPager *pager, const GsReport *report);
void gs_sheet_add_warnings (GsPager *pager, const GsReport *report);
void gs_sheet_add_charts (GsPager *pager, const GsReport *report);

/* What several of them use. The report must outlive the pages. */
void gs_sheet_add_drawing (GsPager *pager, const GsReport *report, const GsReportedPlan *plan,
                           GsFigure figure, cairo_rectangle_t box);

/* Captioned with `name` and the cycle, and as alarming as the result deserves. */
void gs_sheet_add_diagram (GsPager *pager, const GsReport *report, const char *name, const GsResult *result,
                           GsDiagramOptions options);

/* Sets `build`'s table once for each set of plans that give the same, under `title`. */
typedef GsTable *(*GsPlanTableFunc) (const GsReport *report, const GsReportedPlan *plan);
void gs_sheet_add_distinct_tables (GsPager *pager, const GsReport *report, const char *title,
                                   GsPlanTableFunc build);

/* The box that says why these plans, by index, must not be installed. */
void gs_sheet_add_alert (GsPager *pager, const GsReport *report, const GArray *unsound_plans);
