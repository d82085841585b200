/* The nodes, edges and connections of a SUMO scenario. */
#include "formats/sumo/scene.h"

#include "formats/numbers.h"

#define LEG_M 600.0
#define METERS_PER_SECOND_PER_MPH 0.44704

/* Bays that start closer together than a car's length share a node. */
#define SHORTEST_EDGE_M 8.0

/* Keeps the node where a short bay starts out of the junction. The edge's own length says how much it holds.
 */
#define JUNCTION_M 25.0

GsSumoId
gs_sumo_approach_edge (GsDirection direction, guint edge)
{
  GsSumoId id;

  if (edge == 0)
    g_snprintf (id.text, sizeof id.text, "%s_in", gs_direction_code (direction));
  else
    g_snprintf (id.text, sizeof id.text, "%s_in_%u", gs_direction_code (direction), edge);
  return id;
}

GsSumoId
gs_sumo_exit_edge (GsDirection leg)
{
  GsSumoId id;

  g_snprintf (id.text, sizeof id.text, "%s_out", gs_direction_code (gs_opposite (leg)));
  return id;
}

/* The node at which an edge of the approach starts. */
static GsSumoId
start_node (const GsSumoScene *scene, GsDirection leg, guint edge)
{
  static const char *const sides[GS_N_DIRECTIONS] = { "west", "east", "south", "north" };
  GsSumoId id;

  if (edge + 1 >= scene->legs[leg].n_edges)
    g_strlcpy (id.text, sides[leg], sizeof id.text);
  else
    g_snprintf (id.text, sizeof id.text, "%s_bay_%u", sides[leg], edge + 1);
  return id;
}

GsDirection
gs_sumo_link_exit (const GsSumoLink *link)
{
  return link->is_u_turn ? gs_movement_direction (link->movement) : gs_exit_leg (link->movement);
}

static const GsLane *
lane_from_right (const GsApproach *approach, guint index)
{
  return &approach->lanes[approach->n_lanes - 1 - index];
}

/* How far upstream the lane reaches. If every lane is a bay, the longest carry the road. */
static double
reach_m (const GsApproach *approach, guint index)
{
  double storage_ft = lane_from_right (approach, index)->storage_ft;

  for (guint i = 0; gs_is_set (storage_ft) && i < approach->n_lanes; i++)
    if (!(approach->lanes[i].storage_ft <= storage_ft)
        && storage_ft * GS_METERS_PER_FOOT < LEG_M - 3 * JUNCTION_M)
      return fmax (storage_ft * GS_METERS_PER_FOOT, SHORTEST_EDGE_M);
  return LEG_M;
}

static void
find_edges (const GsApproach *approach, GsSumoLeg *leg)
{
  for (double start_m = 0; approach->n_lanes > 0 && start_m < LEG_M;)
    {
      double next_m = LEG_M;

      for (guint i = 0; i < approach->n_lanes; i++)
        if (reach_m (approach, i) >= start_m + SHORTEST_EDGE_M)
          next_m = fmin (next_m, reach_m (approach, i));
      start_m = next_m;
      leg->start_m[leg->n_edges++] = start_m;
    }
}

static gboolean
is_open (const GsSumoScene *scene, GsDirection direction, guint edge, guint lane)
{
  return reach_m (&scene->intersection->approaches[direction], lane) >= scene->legs[direction].start_m[edge];
}

/* Lanes that turn side by side need as many to turn into. */
static guint
count_exit_lanes (const GsIntersection *intersection, GsDirection leg)
{
  guint count = gs_intersection_exit_lanes (intersection, leg);

  for (GsMovement m = GS_EBL; count > 0 && m < GS_N_MOVEMENTS; m++)
    if (gs_exit_leg (m) == leg)
      count = MAX (count, gs_intersection_count_lanes (intersection, m));
  return count;
}

/* From right to left, as netconvert numbers them. Lefts keep to the left of their exit, the others right. */
static void
add_links (GsSumoScene *scene, GsDirection direction)
{
  const GsApproach *approach = &scene->intersection->approaches[direction];
  guint placed[GS_N_TURNS] = { 0 };
  guint leftmost = 0;

  for (guint lane = 0; lane < approach->n_lanes; lane++)
    for (int turn = GS_RIGHT; turn >= GS_LEFT; turn--)
      {
        GsMovement movement = gs_movement (direction, (GsTurn) turn);
        guint n_exits = scene->legs[gs_exit_leg (movement)].exit_lanes;

        if (!(lane_from_right (approach, lane)->use & GS_BIT (turn)))
          continue;
        leftmost = lane;
        if (n_exits == 0)
          continue;

        guint spare =
            turn == GS_LEFT ? n_exits - gs_intersection_count_lanes (scene->intersection, movement) : 0;

        scene->links[scene->n_links++] = (GsSumoLink){ movement, FALSE, lane, spare + placed[turn]++ };
      }
  if (scene->scenario->u_turns_vph[direction] > 0)
    scene->links[scene->n_links++] = (GsSumoLink){ gs_movement (direction, GS_LEFT), TRUE, leftmost,
                                                   scene->legs[direction].exit_lanes - 1 };
}

void
gs_sumo_lay_out (GsSumoScene *scene)
{
  static const GsDirection clockwise[GS_N_DIRECTIONS] = { GS_SB, GS_WB, GS_NB, GS_EB };

  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    if (scene->intersection->approaches[d].present)
      {
        find_edges (&scene->intersection->approaches[d], &scene->legs[d]);
        scene->legs[d].exit_lanes = count_exit_lanes (scene->intersection, d);
      }
  for (guint i = 0; i < GS_N_DIRECTIONS; i++)
    if (scene->legs[clockwise[i]].n_edges > 0)
      add_links (scene, clockwise[i]);
}

void
gs_sumo_write_nodes (const GsSumoScene *scene, GString *xml)
{
  g_string_append (xml, "  <node id=\"" GS_SUMO_SIGNAL_ID "\" x=\"0\" y=\"0\" type=\"traffic_light\"/>\n");
  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    for (guint edge = 0; scene->intersection->approaches[d].present && edge < MAX (scene->legs[d].n_edges, 1);
         edge++)
      {
        double bearing = gs_intersection_bearing_deg (scene->intersection, d) * G_PI / 180;
        gboolean starts_bay = edge + 1 < scene->legs[d].n_edges;
        double distance_m = starts_bay ? scene->legs[d].start_m[edge] + JUNCTION_M : LEG_M;

        g_string_append_printf (xml, "  <node id=\"%s\" x=\"%s\" y=\"%s\"%s/>\n",
                                start_node (scene, d, edge).text,
                                gs_number_format (-distance_m * sin (bearing), 2).text,
                                gs_number_format (-distance_m * cos (bearing), 2).text,
                                starts_bay ? " type=\"priority\" radius=\"0\"" : "");
      }
}

static void
open_edge (const GsApproach *approach, const char *id, const char *from, const char *to, guint n_lanes,
           GString *xml)
{
  g_string_append_printf (xml, "  <edge id=\"%s\" from=\"%s\" to=\"%s\" numLanes=\"%u\" speed=\"%s\"", id,
                          from, to, n_lanes,
                          gs_number_format (approach->speed_mph * METERS_PER_SECOND_PER_MPH, 2).text);
  if (approach->street[0] != '\0')
    {
      g_autofree char *street = g_markup_escape_text (approach->street, -1);

      g_string_append_printf (xml, " name=\"%s\"", street);
    }
}

/* Upstream of its bay a lane stays in the edge but is closed, which keeps the other lanes straight. */
static void
write_approach_edge (const GsSumoScene *scene, GsDirection direction, guint edge, GString *xml)
{
  const GsApproach *approach = &scene->intersection->approaches[direction];
  const GsSumoLeg *leg = &scene->legs[direction];
  GsSumoId next = start_node (scene, direction, edge > 0 ? edge - 1 : 0);

  open_edge (approach, gs_sumo_approach_edge (direction, edge).text, start_node (scene, direction, edge).text,
             edge > 0 ? next.text : GS_SUMO_SIGNAL_ID, approach->n_lanes, xml);
  if (edge + 1 < leg->n_edges)
    g_string_append_printf (
        xml, " length=\"%s\"",
        gs_number_format (leg->start_m[edge] - (edge > 0 ? leg->start_m[edge - 1] : 0), 2).text);
  g_string_append (xml, edge > 0 ? ">\n" : "/>\n");
  for (guint lane = 0; lane < approach->n_lanes; lane++)
    if (!is_open (scene, direction, edge, lane))
      g_string_append_printf (xml, "    <lane index=\"%u\" disallow=\"all\"/>\n", lane);
  g_string_append (xml, edge > 0 ? "  </edge>\n" : "");
}

void
gs_sumo_write_edges (const GsSumoScene *scene, GString *xml)
{
  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    {
      const GsSumoLeg *leg = &scene->legs[d];

      for (guint edge = 0; edge < leg->n_edges; edge++)
        write_approach_edge (scene, d, edge, xml);
      if (leg->exit_lanes == 0)
        continue;
      open_edge (&scene->intersection->approaches[d], gs_sumo_exit_edge (d).text, GS_SUMO_SIGNAL_ID,
                 start_node (scene, d, leg->n_edges).text, leg->exit_lanes, xml);
      g_string_append (xml, "/>\n");
    }
}

static void
open_connection (GsSumoId from, GsSumoId to, guint from_lane, guint to_lane, GString *xml)
{
  g_string_append_printf (xml, "  <connection from=\"%s\" to=\"%s\" fromLane=\"%u\" toLane=\"%u\"", from.text,
                          to.text, from_lane, to_lane);
}

void
gs_sumo_open_connection (const GsSumoLink *link, GString *xml)
{
  open_connection (gs_sumo_approach_edge (gs_movement_direction (link->movement), 0),
                   gs_sumo_exit_edge (gs_sumo_link_exit (link)), link->from_lane, link->to_lane, xml);
}

/* Each lane goes on from itself or, where its bay starts, from the nearest open lane. */
static void
write_bay_connections (const GsSumoScene *scene, GsDirection direction, guint edge, GString *xml)
{
  int n_lanes = (int) scene->intersection->approaches[direction].n_lanes;

  for (int to = 0; to < n_lanes; to++)
    {
      int from = -n_lanes;

      for (int lane = 0; lane < n_lanes; lane++)
        if (is_open (scene, direction, edge, lane) && ABS (lane - to) < ABS (from - to))
          from = lane;
      if (!is_open (scene, direction, edge - 1, to))
        continue;
      open_connection (gs_sumo_approach_edge (direction, edge), gs_sumo_approach_edge (direction, edge - 1),
                       from, to, xml);
      g_string_append (xml, "/>\n");
    }
}

void
gs_sumo_write_connections (const GsSumoScene *scene, GString *xml)
{
  GsLegSet linked = 0;

  for (guint i = 0; i < scene->n_links; i++)
    {
      linked |= GS_BIT (gs_movement_direction (scene->links[i].movement));
      gs_sumo_open_connection (&scene->links[i], xml);
      g_string_append (xml, "/>\n");
    }
  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    {
      for (guint edge = 1; edge < scene->legs[d].n_edges; edge++)
        write_bay_connections (scene, d, edge, xml);

      /* Otherwise netconvert would make some up. */
      if (scene->legs[d].n_edges > 0 && !(linked & GS_BIT (d)))
        g_string_append_printf (xml, "  <connection from=\"%s\"/>\n", gs_sumo_approach_edge (d, 0).text);
    }
}
