/* An hour of vehicles, of types that leave a queue at each movement's saturation flow. */
#include "formats/sumo/scene.h"

#include "formats/numbers.h"

#define QUARTERS 4
#define QUARTER_S 900.0
#define PEAK_QUARTER 1
#define SEED 1

/* The HCM's through-car equivalents of a protected left, a through and a right. */
static const double equivalents[GS_N_TURNS] = { 1.05, 1, 1.18 };

typedef struct
{
  double depart_s;
  GsMovement movement;
  gboolean is_u_turn;
} Vehicle;

/* From the movement's own lanes if it has any, else from one that it shares. */
static double
lane_saturation_vph (const GsSite *site, GsMovement movement)
{
  const GsLaneGroup *chosen = NULL;

  for (const GsLaneGroup *group = site->groups; group < site->groups + site->n_groups; group++)
    if ((group->movements & GS_BIT (movement)) && (chosen == NULL || group->movements == GS_BIT (movement)))
      chosen = group;
  if (chosen == NULL)
    return GS_UNSET;
  return (chosen->given_vph + chosen->estimated_vph / equivalents[gs_movement_turn (movement)])
         / chosen->n_lanes;
}

/* Inverts a line fitted to what a green of 30 s lets through of SUMO 1.15's default car;
 * help/reference/exports.md has the method. Turning cars slow down, which lengthens their headway whatever
 * the speed limit. */
static double
tau_s (const GsSumoScene *scene, GsMovement movement, double saturation_vph)
{
  static const double least_headway_s[GS_N_TURNS] = { 2.11, 1.85, 2.54 }; /* at the reference tau */
  static const double short_step_gain_s[GS_N_TURNS] = { 0.2, 0.13, 0.25 };
  const double reference_tau_s = 1.3;
  const double headway_per_tau = 0.72;
  const double least_tau_s = 0.6;
  const double most_tau_s = 30;

  GsTurn turn = gs_movement_turn (movement);
  double speed_mph = scene->intersection->approaches[gs_movement_direction (movement)].speed_mph;
  double headway_s = fmax (least_headway_s[turn], 1.5 + 17 / speed_mph)
                     - (scene->step_s < 0.5 ? short_step_gain_s[turn] : 0);
  double wanted_s = reference_tau_s + (3600 / saturation_vph - headway_s) / headway_per_tau;

  return fmin (fmax (wanted_s, least_tau_s), most_tau_s);
}

static GsSumoId
route_id (GsMovement movement, gboolean is_u_turn)
{
  GsSumoId id;

  g_strlcpy (id.text, gs_movement_code (movement), sizeof id.text);
  if (is_u_turn)
    id.text[2] = 'U';
  return id;
}

static void
write_route (const GsSumoScene *scene, const GsSumoLink *link, GString *xml)
{
  GsDirection direction = gs_movement_direction (link->movement);

  g_string_append_printf (xml, "  <route id=\"%s\" edges=\"",
                          route_id (link->movement, link->is_u_turn).text);
  for (guint edge = scene->legs[direction].n_edges; edge > 0; edge--)
    g_string_append_printf (xml, "%s ", gs_sumo_approach_edge (direction, edge - 1).text);
  g_string_append_printf (xml, "%s\"/>\n", gs_sumo_exit_edge (gs_sumo_link_exit (link)).text);
}

/* The hour has the counted volume with its growth. One quarter has the peak rate, volume over PHF, and
 * the others share the rest; within a quarter, arrivals are random. */
static void
add_vehicles (const GsScenario *scenario, const GsSumoLink *link, GArray *vehicles)
{
  GsMovement movement = link->movement;
  double counted_vph = link->is_u_turn ? scenario->u_turns_vph[gs_movement_direction (movement)]
                                       : scenario->flows[movement].volume_vph;
  guint total = (guint) lround (counted_vph * gs_scenario_growth_factor (scenario, movement));
  guint peak = (guint) lround (total / (QUARTERS * gs_scenario_phf (scenario, movement)));

  /* A stream for each route, so that a change to one flow leaves the others' arrivals alone. */
  g_autoptr (GRand) random = g_rand_new_with_seed (SEED + movement + (link->is_u_turn ? GS_N_MOVEMENTS : 0));

  for (guint i = 0; i < total; i++)
    {
      guint quarter = i < peak ? PEAK_QUARTER : (PEAK_QUARTER + 1 + i % (QUARTERS - 1)) % QUARTERS;
      double offset_s = floor (g_rand_double (random) * QUARTER_S * 10) / 10;
      Vehicle vehicle = { quarter * QUARTER_S + offset_s, movement, link->is_u_turn };

      g_array_append_val (vehicles, vehicle);
    }
}

static int
compare_departures (gconstpointer first, gconstpointer second)
{
  const Vehicle *a = first;
  const Vehicle *b = second;

  return (a->depart_s > b->depart_s) - (a->depart_s < b->depart_s);
}

void
gs_sumo_write_routes (const GsSumoScene *scene, GString *xml)
{
  g_autoptr (GArray) vehicles = g_array_new (FALSE, FALSE, sizeof (Vehicle));
  GsMovementSet routed = 0;

  for (GsMovement m = GS_EBL; m < GS_N_MOVEMENTS; m++)
    if (gs_intersection_count_lanes (scene->intersection, m) > 0)
      {
        double saturation_vph = gs_value_or (lane_saturation_vph (&scene->result->site, m),
                                             scene->intersection->base_saturation_vph);

        g_string_append_printf (xml, "  <vType id=\"%s_car\" tau=\"%s\"/>\n", gs_movement_code (m),
                                gs_number_format (tau_s (scene, m, saturation_vph), 2).text);
      }
  for (const GsSumoLink *link = scene->links; link < scene->links + scene->n_links; link++)
    if (link->is_u_turn || !(routed & GS_BIT (link->movement)))
      {
        routed |= GS_BIT (link->movement);
        write_route (scene, link, xml);
        add_vehicles (scene->scenario, link, vehicles);
      }

  g_array_sort (vehicles, compare_departures);
  for (guint i = 0; i < vehicles->len; i++)
    {
      const Vehicle *vehicle = &g_array_index (vehicles, Vehicle, i);
      GsSumoId route = route_id (vehicle->movement, vehicle->is_u_turn);

      g_string_append_printf (
          xml,
          "  <vehicle id=\"%s.%u\" type=\"%s_car\" route=\"%s\" depart=\"%s\" departLane=\"best\" departSpeed=\"max\"/>\n",
          route.text, i, gs_movement_code (vehicle->movement), route.text,
          gs_number_format (vehicle->depart_s, 1).text);
    }
}
