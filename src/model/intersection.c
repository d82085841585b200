/* The street layout: defaults, names and the dimensions that follow from the lanes. */
#include "model/intersection.h"

#include <glib/gi18n.h>
#include <string.h>

#define HCM_BASE_SATURATION_VPH 1900

GsLane
gs_lane_default (GsLaneUse use)
{
  return (GsLane){ .use = use,
                   .saturation_vph = GS_UNSET,
                   .base_saturation_vph = GS_UNSET,
                   .width_ft = GS_DEFAULT_LANE_WIDTH_FT,
                   .storage_ft = GS_UNSET };
}

void
gs_approach_init (GsApproach *approach)
{
  memset (approach, 0, sizeof *approach);
  approach->bearing_deg = GS_UNSET;
  approach->speed_mph = GS_DEFAULT_SPEED_MPH;
  approach->measured_speed_mph = GS_UNSET;
  approach->exit_lanes = GS_UNSET;
  approach->parking_maneuvers_per_h = GS_UNSET;
  approach->sight_distance_ft = GS_UNSET;
  for (GsRole role = GS_ROLE_LEFT; role < GS_N_ROLES; role++)
    approach->phases[role] = (GsPhaseOverrides){ GS_UNSET, GS_UNSET, GS_UNSET, GS_UNSET, GS_UNSET, GS_UNSET };
  approach->crosswalk = (GsCrosswalk){ FALSE, GS_UNSET, GS_UNSET, GS_UNSET, GS_UNSET, 0 };
}

void
gs_intersection_init (GsIntersection *intersection)
{
  memset (intersection, 0, sizeof *intersection);
  intersection->base_saturation_vph = HCM_BASE_SATURATION_VPH;
  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    gs_approach_init (&intersection->approaches[d]);
}

const char *
gs_lane_use_code (GsLaneUse use)
{
  static const char *const codes[] = { "", "L", "T", "LT", "R", "LR", "TR", "LTR" };

  return codes[use];
}

gboolean
gs_lane_use_parse (const char *code, GsLaneUse *use)
{
  for (GsLaneUse candidate = GS_USE_L; candidate <= GS_USE_LTR; candidate++)
    if (g_ascii_strcasecmp (code, gs_lane_use_code (candidate)) == 0)
      {
        *use = candidate;
        return TRUE;
      }
  return FALSE;
}

const char *
gs_treatment_code (GsTreatment treatment)
{
  static const char *const codes[] = { "auto", "permitted", "protected-permitted", "protected", "split" };

  return codes[treatment];
}

const char *
gs_treatment_label (GsTreatment treatment)
{
  static const char *const labels[] = { N_ ("Automatic"), N_ ("Permitted"), N_ ("Protected-permitted"),
                                        N_ ("Protected only"), N_ ("Split phasing") };

  return _ (labels[treatment]);
}

guint
gs_intersection_count_lanes (const GsIntersection *intersection, GsMovement movement)
{
  const GsApproach *approach = &intersection->approaches[gs_movement_direction (movement)];
  guint count = 0;

  for (guint i = 0; approach->present && i < approach->n_lanes; i++)
    if (approach->lanes[i].use & GS_BIT (gs_movement_turn (movement)))
      count++;
  return count;
}

guint
gs_intersection_exit_lanes (const GsIntersection *intersection, GsDirection leg)
{
  const GsApproach *approach = &intersection->approaches[leg];
  guint count = 0;

  if (!approach->present)
    return 0;
  if (gs_is_set (approach->exit_lanes))
    return (guint) approach->exit_lanes;

  for (GsMovement m = GS_EBL; m < GS_N_MOVEMENTS; m++)
    if (gs_exit_leg (m) == leg)
      count = MAX (count, gs_intersection_count_lanes (intersection, m));
  return MAX (count, 1);
}

double
gs_intersection_bearing_deg (const GsIntersection *intersection, GsDirection direction)
{
  static const double square_deg[] = { 90, 270, 0, 180 };

  return gs_value_or (intersection->approaches[direction].bearing_deg, square_deg[direction]);
}

double
gs_intersection_leg_width_ft (const GsIntersection *intersection, GsDirection leg)
{
  const GsApproach *approach = &intersection->approaches[leg];
  guint exit_lanes = gs_intersection_exit_lanes (intersection, leg);
  double arriving_ft = 0;

  if (!approach->present)
    return 0;
  if (approach->n_lanes == 0)
    return exit_lanes * GS_DEFAULT_LANE_WIDTH_FT;

  for (guint i = 0; i < approach->n_lanes; i++)
    arriving_ft += approach->lanes[i].width_ft;

  /* Exit lanes are taken to be as wide as the arriving ones. */
  return arriving_ft
         + (exit_lanes > 0 ? approach->median_ft + exit_lanes * arriving_ft / approach->n_lanes : 0);
}

double
gs_intersection_crosswalk_ft (const GsIntersection *intersection, GsDirection leg)
{
  return gs_value_or (intersection->approaches[leg].crosswalk.length_ft,
                      gs_intersection_leg_width_ft (intersection, leg));
}

static const char *
street_name (const GsIntersection *intersection, GsStreet street)
{
  for (guint side = 0; side < 2; side++)
    {
      const GsApproach *approach = &intersection->approaches[gs_street_direction (street, side)];

      if (approach->present && approach->street[0] != '\0')
        return approach->street;
    }
  return NULL;
}

char *
gs_intersection_title (const GsIntersection *intersection)
{
  const char *east_west = street_name (intersection, GS_EAST_WEST);
  const char *north_south = street_name (intersection, GS_NORTH_SOUTH);

  if (intersection->name[0] != '\0')
    return g_strdup (intersection->name);
  if (east_west != NULL && north_south != NULL)
    /* Translators: two street names. */
    return g_strdup_printf (_ ("%s & %s"), east_west, north_south);
  if (east_west != NULL || north_south != NULL)
    return g_strdup (east_west != NULL ? east_west : north_south);
  return g_strdup (_ ("Untitled intersection"));
}
