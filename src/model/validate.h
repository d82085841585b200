/* What keeps a project from being solved, although each value is in range: the window holds and
 * saves such a project and marks the place; the command line refuses it. */
#pragma once

#include "model/project.h"

/* Each says which other fields of GsProblem locate it. */
typedef enum
{
  GS_PLACE_INTERSECTION,
  GS_PLACE_APPROACH, /* direction */
  GS_PLACE_LANE,     /* direction, lane */
  GS_PLACE_CYCLE,    /* the design's cycle range */
  GS_PLACE_SCENARIO, /* scenario */
  GS_PLACE_FLOW,     /* scenario, movement, direction */
  GS_PLACE_LOCK,     /* scenario, direction */
} GsPlace;

typedef struct
{
  GsPlace place;
  guint scenario;
  GsDirection direction;
  GsMovement movement;
  guint lane;
  char *message; /* translated: the cause and what would mend it */
} GsProblem;

/* The problems, as GsProblem, of the layout and the design with one scenario or with all. An empty
 * array means that it can be solved. The caller unrefs it. */
GPtrArray *gs_validate_scenario (const GsProject *project, guint scenario);
GPtrArray *gs_validate_project (const GsProject *project);

/* Whether a given timing is well formed: in range, in order, inside its cycle, with no ring in two
 * phases at once. Conflicts and broken limits are for the evaluator to report. */
gboolean gs_validate_plan (const GsPlan *plan, GError **error);
