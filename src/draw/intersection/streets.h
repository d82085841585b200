/* Where the pavement lies: each leg's cross-section, the corners between legs, and their scale.
 *
 * A place on a leg is given in feet: `out` from the center of the intersection, and `right` of the leg's
 * axis as an arriving driver sees it. Widths are to scale. A bay longer than its leg is drawn is cut short
 * and labeled with its length. */
#pragma once

#include "draw/intersection/plane.h"
#include "model/intersection.h"

#define GS_SIDEWALK_FT 5.0
#define GS_CROSSWALK_FT 10.0
#define GS_ARROW_ZONE_FT 23.0 /* from the stop line to the tail of a pavement arrow */

typedef struct
{
  double right_ft;  /* the curb of the straight leg */
  double start_ft;  /* out, where the curb starts to turn */
  double radius_ft; /* 0: the curb runs on with no corner */
} GsCurbReturn;

typedef struct
{
  gboolean present; /* an absent leg still has a direction and a length, to place labels by */
  GsPoint out;
  GsPoint right;

  guint n_exit_lanes;
  guint n_lanes;
  guint n_signal_lanes; /* those beyond are a free right turn */
  double exit_inner_ft; /* the exit lanes lie between this and the left curb */
  double edges_ft[GS_MAX_LANES + 1];
  gboolean has_parking;
  GsCurbReturn left_curb;
  GsCurbReturn right_curb;

  double mouth_ft; /* where a crosswalk would begin */
  double stop_ft;
  double end_ft;

  /* So many lanes on each side close upstream, each over taper_ft from its bay_end_ft. */
  guint n_left_bays;
  guint n_right_bays;
  double bay_end_ft[GS_MAX_LANES];
  double taper_ft;

  GsDirection next;  /* the leg across the right corner */
  double corner_rad; /* the angle to it */
  GsLine curb;       /* from this leg's end around that corner to the next one's end */
  GsLine island;     /* of a free right turn; may be empty */
} GsLeg;

typedef struct
{
  GsPoint center;
  double scale; /* area units a foot */
  GsLeg legs[GS_N_DIRECTIONS];
} GsStreets;

typedef struct
{
  cairo_rectangle_t area;
  double max_scale;
  double run_ft;         /* the least length of a leg beyond its stop line */
  GsLegSet absent_legs;  /* those that need room all the same */
  double queue_reach_ft; /* above 0: bays share a scale on which the shortest leg is this long */
} GsStreetsFit;

void gs_streets_init (GsStreets *streets, const GsIntersection *intersection, const GsStreetsFit *fit);

/* The shortest drawn length of an approach beyond its stop line. */
double gs_streets_shortest_run_ft (const GsStreets *streets);

GsPoint gs_leg_point (const GsStreets *streets, GsDirection leg, double out_ft, double right_ft);
GsQuad gs_leg_quad (const GsStreets *streets, GsDirection leg, double near_ft, double far_ft, double left_ft,
                    double right_ft);
GsQuad gs_lane_quad (const GsStreets *streets, GsDirection leg, guint lane);
double gs_lane_middle_ft (const GsLeg *leg, guint lane);
double gs_exit_lane_middle_ft (const GsLeg *leg, guint lane); /* from the leaving driver's left */
gboolean gs_lane_closes (const GsLeg *leg, guint lane);

/* How far the curb has swung out from the straight at `out_ft`. */
double gs_curb_flare_ft (const GsCurbReturn *curb, double out_ft);

/* Makes x `right` and y `out`, in feet. */
void gs_leg_transform (cairo_t *cr, const GsStreets *streets, GsDirection leg);

/* The angle by which an arrow that points up turns to point along the approach. */
double gs_leg_heading_rad (const GsLeg *leg);

/* The way of a movement from one of its lanes to the lane that receives it, for a movement with an exit.
 * A fraction for `lane` lies between two lanes. */
GsLine gs_streets_path (const GsStreets *streets, const GsIntersection *intersection, GsMovement movement,
                        double lane);
