/* One period's demand, with the timing that belongs to it. */
#pragma once

#include "model/plan.h"

/* A SHA-256 in hexadecimal. */
#define GS_FINGERPRINT_LENGTH 64

typedef struct
{
  double volume_vph;     /* as counted, before PHF and growth */
  double phf;            /* unset: the scenario's */
  double heavy_percent;  /* unset: the scenario's */
  double growth_percent; /* added to this movement, on top of the scenario's growth */
} GsFlow;

typedef struct
{
  GsText name;
  GsText days;         /* when the plan runs, such as "Mon-Fri" */
  GsText count_note;   /* date, hour and source of the count */
  double start_minute; /* of the day, when the plan starts; may be unset */

  double phf;
  double heavy_percent;
  double growth_rate_percent; /* a year; also turns reserve into years */
  double growth_years;

  GsFlow flows[GS_N_MOVEMENTS];
  double u_turns_vph[GS_N_DIRECTIONS];       /* beside the left's volume, and analyzed with it */
  double rights_on_red_vph[GS_N_DIRECTIONS]; /* part of the right's volume */
  double pedestrians_per_h[GS_N_DIRECTIONS]; /* crossing each leg, both ways */
  double bicycles_per_h[GS_N_DIRECTIONS];    /* arriving on each approach */

  double fixed_cycle_s;                               /* unset: the design's range */
  double locked_split_s[GS_N_DIRECTIONS][GS_N_ROLES]; /* unset: free */

  GsPlan existing; /* the timing in the field */

  /* The last designed plan, as a file holds it. The fingerprint tells whether it is still current. */
  GsPlan saved;
  GsStatus saved_status;
  char saved_fingerprint[GS_FINGERPRINT_LENGTH + 1];
} GsScenario;

/* No traffic, with the defaults of a project file. */
void gs_scenario_init (GsScenario *scenario, const char *name);

/* As counted; a left includes its U-turns. */
double gs_scenario_volume_vph (const GsScenario *scenario, GsMovement movement);

double gs_scenario_phf (const GsScenario *scenario, GsMovement movement);
double gs_scenario_heavy_percent (const GsScenario *scenario, GsMovement movement);
double gs_scenario_growth_factor (const GsScenario *scenario, GsMovement movement);
