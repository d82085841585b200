/* One site's count on one date. */
#include "formats/counts/count.h"

#include "model/value.h"

void
gs_count_free (GsCount *count)
{
  g_free (count->file_name);
  g_free (count->site);
  g_free (count->date);
  g_array_unref (count->bins);
  g_ptr_array_unref (count->notes);
  g_ptr_array_unref (count->warnings);
  g_free (count);
}

static double
sum_of_movement (const double by_turn[GS_N_VEHICLE_TURNS], GsTurn turn, gboolean with_u_turns)
{
  return by_turn[turn] + (turn == GS_RIGHT ? by_turn[GS_COUNTED_RIGHT_ON_RED] : 0)
         + (turn == GS_LEFT && with_u_turns ? by_turn[GS_COUNTED_U_TURN] : 0);
}

double
gs_traffic_volume (const GsTraffic *traffic, GsMovement movement)
{
  return sum_of_movement (traffic->vehicles[gs_movement_direction (movement)], gs_movement_turn (movement),
                          FALSE);
}

static double
percent (double part, double whole)
{
  return whole > 0 ? fmin (100, 100 * part / whole) : GS_UNSET;
}

double
gs_traffic_heavy_percent (const GsTraffic *traffic, GsMovement movement)
{
  GsDirection direction = gs_movement_direction (movement);
  GsTurn turn = gs_movement_turn (movement);

  return percent (sum_of_movement (traffic->heavy_vehicles[direction], turn, TRUE),
                  sum_of_movement (traffic->vehicles[direction], turn, TRUE));
}

double
gs_traffic_total_heavy_percent (const GsTraffic *traffic)
{
  double heavy = 0;

  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    for (guint turn = 0; turn < GS_N_VEHICLE_TURNS; turn++)
      heavy += traffic->heavy_vehicles[d][turn];
  return percent (heavy, traffic->total_vehicles);
}

void
gs_traffic_add (GsTraffic *sum, const GsTraffic *traffic)
{
  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    {
      for (guint turn = 0; turn < GS_N_VEHICLE_TURNS; turn++)
        {
          sum->vehicles[d][turn] += traffic->vehicles[d][turn];
          sum->heavy_vehicles[d][turn] += traffic->heavy_vehicles[d][turn];
        }
      sum->pedestrians[d] += traffic->pedestrians[d];
      sum->bicycles[d] += traffic->bicycles[d];
    }
  sum->total_vehicles += traffic->total_vehicles;
}
