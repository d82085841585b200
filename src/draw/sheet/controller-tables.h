/* The two tables that a technician keys into the controller, under the same columns of phases. */
#pragma once

#include "draw/sheet/report.h"
#include "draw/table/table.h"

/* What belongs to a phase. A setting that differs between plans gets a row for each set of them. */
GsTable *gs_phase_settings_table (const GsReport *report);

/* For each plan its schedule, cycle, splits, greens and the sum of each ring. */
GsTable *gs_plan_splits_table (const GsReport *report);

#define GS_MAX_PHASE_COLUMNS 32

typedef struct
{
  guint n;
  guint numbers[GS_MAX_PHASE_COLUMNS];
} GsPhaseColumns;

/* Starts a table with phases 1 to 8 (1 to 4 for one ring) and any higher ones in use. */
GsTable *gs_phase_columns_table (const GsReport *report, const char *heading, GsPhaseColumns *columns);

/* The index of the phase with this number, or -1. */
int gs_plan_find_number (const GsPlan *plan, guint number);
