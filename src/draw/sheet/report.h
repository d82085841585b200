/* Everything that the timing sheet tells, worked out before any page is laid out. */
#pragma once

#include "draw/sheet/plan-groups.h"
#include "draw/sheet/sheet.h"
#include "solver/insight.h"

typedef struct
{
  guint index;
  const GsScenario *scenario;
  char *name;  /* "Plan 2: PM peak", shortened if need be */
  GsPlan plan; /* the proposed one, rounded for display */
  GsResult *proposed;
  GsResult *existing;   /* may be NULL */
  char *existing_error; /* why an existing timing could not be rated; else NULL */
  GsResult *webster;    /* may be NULL */
  GPtrArray *reasons;   /* of GsReason */
  GPtrArray *remedies;  /* of GsRemedy */
} GsReportedPlan;

typedef struct
{
  GsProject *project;
  guint n_plans;
  GsReportedPlan *plans; /* one for each scenario */
  double longest_cycle_s;
  cairo_surface_t *logo; /* NULL if there is none, or none that can be read */

  guint sweep_scenario;
  guint n_sweeps;
  GsSweepParameter sweep_parameters[GS_N_SWEEP_PARAMETERS];
  GPtrArray *sweep_charts[GS_N_SWEEP_PARAMETERS]; /* each of GsChart */
} GsReport;

GsReport *gs_report_new (const GsProject *project, const GPtrArray *results, const GsSheetOptions *options,
                         GCancellable *cancellable, GError **error);
void gs_report_free (GsReport *report);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (GsReport, gs_report_free)

/* Indices of the plans that are infeasible or break a limit, as guint. */
GArray *gs_report_unsound_plans (const GsReport *report);

/* The text cut to `most_characters` with an ellipsis. The caller frees it. */
char *gs_shorten (const char *text, guint most_characters);
