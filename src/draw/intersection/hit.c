/* Between places on the drawing and parts of the intersection. */
#include "draw/intersection/layout.h"

#include "draw/intersection/pavement.h"

static GsSpot
hit_label (const GsDrawing *drawing, GsPoint point)
{
  for (guint i = 0; i < drawing->labels->len; i++)
    {
      const GsLabel *label = &g_array_index (drawing->labels, GsLabel, i);
      GsQuad quad = gs_label_quad (label);

      if (!gs_quad_contains (&quad, point))
        continue;
      if (label->kind == GS_LABEL_FIGURE)
        return (GsSpot){ GS_PART_MOVEMENT, gs_movement_direction (label->index), label->index, 0 };
      if (label->kind == GS_LABEL_STREET || label->kind == GS_LABEL_NOTE)
        return (GsSpot){ .part = GS_PART_LEG, .leg = label->index };
    }
  return (GsSpot){ 0 };
}

/* A shared lane's turns own the edge that their arrowheads point to. */
static GsTurn
nearest_turn (GsLaneUse use, double across)
{
  double edge = (use & GS_USE_T) ? 0.35 : 0.5;

  if (use == GS_USE_L || ((use & GS_USE_L) && across < edge))
    return GS_LEFT;
  if (!(use & GS_USE_T) || ((use & GS_USE_R) && across > 1 - edge))
    return GS_RIGHT;
  return GS_THROUGH;
}

static GsSpot
hit_leg (const GsDrawing *drawing, GsDirection direction, GsPoint point)
{
  const GsStreets *streets = &drawing->streets;
  const GsLeg *leg = &streets->legs[direction];
  const GsApproach *approach = &drawing->options.project->intersection.approaches[direction];
  double right_ft =
      ((point.x - streets->center.x) * leg->right.x + (point.y - streets->center.y) * leg->right.y)
      / streets->scale;

  for (guint i = 0; i < leg->n_lanes; i++)
    {
      GsQuad lane = gs_lane_quad (streets, direction, i);
      double across = (right_ft - leg->edges_ft[i]) / approach->lanes[i].width_ft;

      if (gs_quad_contains (&lane, point))
        return (GsSpot){ GS_PART_LANE, direction,
                         gs_movement (direction, nearest_turn (approach->lanes[i].use, across)), i };
    }

  GsQuad crosswalk = gs_crosswalk_quad (streets, direction);
  GsQuad whole =
      gs_leg_quad (streets, direction, leg->mouth_ft, leg->end_ft, leg->left_curb.right_ft - GS_SIDEWALK_FT,
                   leg->right_curb.right_ft + GS_SIDEWALK_FT);

  if (approach->crosswalk.present && gs_quad_contains (&crosswalk, point))
    return (GsSpot){ .part = GS_PART_CROSSWALK, .leg = direction };
  return (GsSpot){ .part = gs_quad_contains (&whole, point) ? GS_PART_LEG : GS_PART_NONE, .leg = direction };
}

GsSpot
gs_drawing_hit (const GsDrawing *drawing, GsPoint point)
{
  GsSpot best = hit_label (drawing, point);

  if (best.part != GS_PART_NONE)
    return best;
  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    if (drawing->streets.legs[d].present)
      {
        GsSpot spot = hit_leg (drawing, d, point);

        /* In a sharp corner one leg's sidewalk lies over the next one's lanes. */
        if (spot.part != GS_PART_NONE && (best.part == GS_PART_NONE || best.part == GS_PART_LEG))
          best = spot;
      }
  return best;
}

gboolean
gs_drawing_locate_problem (const GsDrawing *drawing, const GsProblem *problem, GsQuad *place)
{
  const GsStreets *streets = &drawing->streets;
  const GsLeg *leg = &streets->legs[problem->direction];
  const GsLabel *figure = gs_drawing_find_label (drawing, GS_LABEL_FIGURE, problem->movement);

  if (problem->place == GS_PLACE_INTERSECTION)
    *place = gs_quad_from_box (streets->center, drawing->font_size, drawing->font_size, 0);
  else if (problem->place == GS_PLACE_FLOW && figure != NULL)
    *place = gs_label_quad (figure);
  else if (problem->place == GS_PLACE_LANE && problem->lane < leg->n_lanes)
    *place = gs_leg_quad (streets, problem->direction, leg->stop_ft, leg->stop_ft + GS_ARROW_ZONE_FT,
                          leg->edges_ft[MAX (problem->lane, 1) - 1], leg->edges_ft[problem->lane + 1]);
  else if (problem->place == GS_PLACE_APPROACH || problem->place == GS_PLACE_FLOW)
    *place = gs_leg_quad (streets, problem->direction, leg->mouth_ft, leg->end_ft,
                          leg->left_curb.right_ft - 1, leg->right_curb.right_ft + 1);
  else
    return FALSE;
  return TRUE;
}
