/* Common street layouts that a new project starts from. */
#include "model/layouts.h"

#include "model/street-edit.h"

#include <glib/gi18n.h>

#define USUAL_HEAVY_PERCENT 2

typedef struct
{
  const char *lanes; /* uses from the driver's left, "*" after a bay; NULL: no leg */
  gboolean has_no_exit;
  gboolean has_median;
  gboolean has_crosswalk;
} Leg;

typedef struct
{
  const char *label;
  const char *description;
  Leg legs[GS_N_DIRECTIONS];
} Layout;

static const Layout layouts[GS_N_LAYOUTS] = {
  [GS_LAYOUT_LEFT_BAYS] = { N_ ("Four Legs with Left Bays"),
                            N_ ("Two through lanes and a left-turn bay each way"),
                            { { .lanes = "L* T TR" },
                              { .lanes = "L* T TR" },
                              { .lanes = "L* T TR" },
                              { .lanes = "L* T TR" } } },
  [GS_LAYOUT_TWO_LANE] = { N_ ("Two-Lane Crossing"),
                           N_ ("One shared lane each way, with crosswalks"),
                           { { .lanes = "LTR", .has_crosswalk = TRUE },
                             { .lanes = "LTR", .has_crosswalk = TRUE },
                             { .lanes = "LTR", .has_crosswalk = TRUE },
                             { .lanes = "LTR", .has_crosswalk = TRUE } } },
  [GS_LAYOUT_ARTERIAL_AND_SIDE_STREET] = { N_ ("Arterial and Side Street"),
                                           N_ ("A five-lane street crossing a small one, with crosswalks"),
                                           { { .lanes = "L* T TR", .has_crosswalk = TRUE },
                                             { .lanes = "L* T TR", .has_crosswalk = TRUE },
                                             { .lanes = "L* TR", .has_crosswalk = TRUE },
                                             { .lanes = "L* TR", .has_crosswalk = TRUE } } },
  [GS_LAYOUT_WIDE_ARTERIAL] = { N_ ("Wide Arterials"),
                                N_ ("Dual lefts, right-turn bays, medians and crosswalks"),
                                { { "L* L* T T T R*", FALSE, TRUE, TRUE },
                                  { "L* L* T T T R*", FALSE, TRUE, TRUE },
                                  { "L* L* T T R*", FALSE, TRUE, TRUE },
                                  { "L* L* T T R*", FALSE, TRUE, TRUE } } },
  [GS_LAYOUT_T_JUNCTION] = { N_ ("T Junction"),
                             N_ ("A side street that ends at a through street"),
                             { { .lanes = "T TR" }, { .lanes = "L* T T" }, { .lanes = "L R" } } },
  [GS_LAYOUT_ONE_WAY_CROSSING] = { N_ ("One-Way and Two-Way"),
                                   N_ ("A one-way street crossing a two-way street"),
                                   { { "LT T TR", TRUE, FALSE, TRUE },
                                     { "", FALSE, FALSE, TRUE },
                                     { "TR", FALSE, FALSE, TRUE },
                                     { "L* T", FALSE, FALSE, TRUE } } },
  [GS_LAYOUT_ONE_WAY_PAIR] = { N_ ("One-Way Pair"),
                               N_ ("Two one-way streets, as in a downtown grid"),
                               { { "LT T T", TRUE, FALSE, TRUE },
                                 { "", FALSE, FALSE, TRUE },
                                 { "T TR", TRUE, FALSE, TRUE },
                                 { "", FALSE, FALSE, TRUE } } },
  [GS_LAYOUT_RAMP_TERMINAL] = { N_ ("Ramp Terminal"),
                                N_ ("The off-ramp and on-ramp at one side of a diamond"),
                                { { .lanes = "L* T T" },
                                  { .lanes = "T T R*" },
                                  { .lanes = "L LT R*", .has_no_exit = TRUE },
                                  { .lanes = "" } } },
};

const char *
gs_layout_label (GsLayout layout)
{
  return _ (layouts[layout].label);
}

const char *
gs_layout_description (GsLayout layout)
{
  return _ (layouts[layout].description);
}

static void
build_leg (GsApproach *approach, const Leg *leg, GsUnits units)
{
  g_auto (GStrv) uses = g_strsplit (leg->lanes, " ", -1);
  GsUsualSizes usual = gs_usual_sizes (units);

  approach->present = TRUE;
  approach->speed_mph = usual.speed_mph;
  approach->median_ft = leg->has_median ? usual.median_ft : 0;
  approach->exit_lanes = leg->has_no_exit ? 0 : GS_UNSET;
  approach->crosswalk.present = leg->has_crosswalk;
  for (guint i = 0; uses[i] != NULL; i++)
    {
      GsLane *lane = &approach->lanes[approach->n_lanes++];
      gboolean is_bay = g_str_has_suffix (uses[i], "*");

      *lane = gs_lane_default (GS_USE_T);
      gs_lane_use_parse (g_strdelimit (uses[i], "*", '\0'), &lane->use);
      lane->width_ft = usual.lane_width_ft;
      lane->storage_ft = is_bay ? usual.bay_ft : GS_UNSET;
    }
}

GsProject *
gs_layout_new_project (GsLayout layout, GsUnits units)
{
  GsProject *project = gs_project_new ();

  project->units = units;
  project->design.objective = GS_OBJECTIVE_LEAST_DELAY;
  project->design.rings = GS_RINGS_DUAL;
  gs_project_add_scenario (project, _ ("Peak hour"))->heavy_percent = USUAL_HEAVY_PERCENT;
  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    if (layouts[layout].legs[d].lanes != NULL)
      build_leg (&project->intersection.approaches[d], &layouts[layout].legs[d], units);
  return project;
}
