/* Everything that a project file holds. */
#pragma once

#include "model/design.h"
#include "model/quantity.h"
#include "model/scenario.h"

#define GS_MAX_SCENARIOS 1000

/* What the timing sheet says about itself. An empty field prints as a line to write on. */
typedef struct
{
  GsText signal_number;
  GsText agency;
  GsText controller;
  GsText effective_date;
  GsText revision;
  GsText prepared_by;
  GsText checked_by;
  GsText approved_by;
  GsText notes;
} GsTitleBlock;

typedef struct
{
  GsUnits units; /* for display and files only */
  GsIntersection intersection;
  GsDesign design;
  GsTitleBlock title_block;
  GBytes *logo_png;        /* may be NULL */
  GPtrArray *import_notes; /* sentences on what an import approximated or left out */
  GArray *scenarios;       /* of GsScenario */
} GsProject;

/* No legs and no scenario, with the defaults of a project file. */
GsProject *gs_project_new (void);
GsProject *gs_project_copy (const GsProject *project);
void gs_project_free (GsProject *project);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (GsProject, gs_project_free)

/* A copy with one scenario only. */
GsProject *gs_project_copy_scenario (const GsProject *project, guint index);

/* Pointers to scenarios last until one is added or removed. */
GsScenario *gs_project_add_scenario (GsProject *project, const char *name);
GsScenario *gs_project_scenario (const GsProject *project, guint index);
gboolean gs_project_find_scenario (const GsProject *project, const char *name, guint *index);
