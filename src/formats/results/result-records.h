/* A result's figures as tables for CSV files. Headings are codes, never translated. */
#pragma once

#include "formats/results/records.h"
#include "solver/insight.h"

typedef enum
{
  GS_RECORDS_SUMMARY,     /* a row for each result */
  GS_RECORDS_PHASES,      /* the timing table */
  GS_RECORDS_LANE_GROUPS, /* the capacity table */
  GS_N_RECORD_KINDS
} GsRecordKind;

/* For file names and options: "summary", "phases", "lane-groups". */
const char *gs_record_kind_code (GsRecordKind kind);

/* What the leading columns say about a result. A NULL `file` or `parameter` leaves that column out. */
typedef struct
{
  const char *file;
  const char *scenario;
  const char *parameter; /* of a sweep, with its value */
  double value;
  GsUnits units;
} GsResultLabel;

/* The headings only. Every label of a table must have the same columns. */
GsRecords *gs_result_records_new (GsRecordKind kind, const GsResultLabel *label);
void gs_result_records_add (GsRecords *records, GsRecordKind kind, const GsResultLabel *label,
                            const GsResult *result);

/* A row for each GsAlternative, in a table of its own. */
GsRecords *gs_alternative_records_new (const GsResultLabel *label);
void gs_alternative_records_add (GsRecords *records, const GsResultLabel *label,
                                 const GPtrArray *alternatives);

/* The table of a whole project, from the results of gs_solve_all(). */
GsRecords *gs_result_records_for_project (GsRecordKind kind, const GsProject *project,
                                          const GPtrArray *results);
