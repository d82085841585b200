/* The elements of a project file and their attributes: one table for the reader and the writer.
 * data/greensplit.xsd and help/reference/project-file.md describe the same, and tests hold them to it. */
#pragma once

#include "formats/project/attribute.h"
#include "model/project.h"

/* In the order of a saved file. Each comment names the struct that the attributes fill, where it is not
 * the parent's. */
typedef enum
{
  GS_ELEMENT_DOCUMENT,
  GS_ELEMENT_ROOT, /* GsProject */
  GS_ELEMENT_TITLE_BLOCK,
  GS_ELEMENT_INTERSECTION,
  GS_ELEMENT_APPROACH, /* GsApproachRecord */
  GS_ELEMENT_LANE,     /* GsLane */
  GS_ELEMENT_CROSSWALK,
  GS_ELEMENT_PHASE_NUMBER,
  GS_ELEMENT_APPROACH_MIN_GREEN,
  GS_ELEMENT_APPROACH_CHANGE_INTERVAL,
  GS_ELEMENT_APPROACH_MAX_VC,
  GS_ELEMENT_CLEARING_DISTANCE,
  GS_ELEMENT_LOST_TIME_ADJUSTMENT,
  GS_ELEMENT_DESIGN,
  GS_ELEMENT_CYCLE,
  GS_ELEMENT_MIN_GREEN,
  GS_ELEMENT_CHANGE_INTERVAL,
  GS_ELEMENT_MAX_VC,
  GS_ELEMENT_PERMITTED_LEFT,
  GS_ELEMENT_PEDESTRIAN_TIMING,
  GS_ELEMENT_SCENARIO,     /* GsScenario */
  GS_ELEMENT_FLOW,         /* GsFlowRecord */
  GS_ELEMENT_PEDESTRIANS,  /* GsLegRecord */
  GS_ELEMENT_BICYCLES,     /* GsLegRecord */
  GS_ELEMENT_LOCKED_SPLIT, /* GsLegRecord */
  GS_ELEMENT_EXISTING_TIMING,
  GS_ELEMENT_EXISTING_PHASE, /* GsPhase */
  GS_ELEMENT_PLAN,
  GS_ELEMENT_PLAN_PHASE,  /* GsPhase */
  GS_ELEMENT_IMPORT_NOTE, /* GsText */
  GS_ELEMENT_LOGO,
  GS_N_ELEMENTS
} GsElementId;

typedef struct
{
  const char *name;
  GsElementId parent;
  gboolean repeats;
  const GsAttribute *attributes;
} GsElement;

const GsElement *gs_element (GsElementId id);

typedef struct
{
  GsDirection direction;
  GsApproach approach;
  double yellow_s; /* of both phases, unless one has its own */
  double red_s;
} GsApproachRecord;

/* The U-turns follow the twelve movements, in the order of their directions. */
#define GS_N_FLOWS (GS_N_MOVEMENTS + GS_N_DIRECTIONS)

typedef struct
{
  guint movement;
  GsFlow flow;
  double on_red_vph;
} GsFlowRecord;

typedef struct
{
  GsDirection direction;
  double per_h;
  double split_s[GS_N_ROLES];
} GsLegRecord;

/* What an element without optional attributes means. */
GsApproachRecord gs_approach_record_default (void);
GsFlowRecord gs_flow_record_default (void);
GsLegRecord gs_leg_record_default (void);
GsPhase gs_phase_record_default (void);

/* "EBL" to "SBR", then "EBU" to "SBU". */
const char *gs_flow_code (guint flow);

/* Whether a lane carries traffic to the leg in any scenario. If the file is silent on such a leg, it
 * is taken to exist. */
gboolean gs_project_feeds_leg (const GsProject *project, GsDirection leg);
