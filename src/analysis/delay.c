/* Delay, level of service and queues (HCM 7, chapters 19 and 31). */
#include "analysis/delay.h"
#include "analysis/rating.h"

#define PRETIMED_K 0.5
#define EMPTY_VEH 1e-9

/* Pedestrians keep stepping off this long into the flashing don't walk. */
#define LATE_START_S 4.0

typedef struct
{
  double arrivals_per_s;
  double stop_delay_s;
  double queue_veh;
  double spell_s; /* since the queue was last empty */
  double area_veh_s;
  double stopped_veh;
} Queue;

static void
end_spell (Queue *queue, double departures_per_s)
{
  double moving_s = queue->stop_delay_s / (1 - queue->arrivals_per_s / departures_per_s);

  queue->stopped_veh = fmax (queue->stopped_veh, queue->arrivals_per_s * (queue->spell_s - moving_s));
  queue->queue_veh = 0;
  queue->spell_s = 0;
}

static void
advance (Queue *queue, double length_s, double departures_per_s)
{
  double growth_per_s = queue->arrivals_per_s - departures_per_s;
  double after_veh = queue->queue_veh + growth_per_s * length_s;

  if (growth_per_s < 0 && after_veh <= EMPTY_VEH)
    {
      double emptying_s = queue->queue_veh / -growth_per_s;

      queue->area_veh_s += queue->queue_veh * emptying_s / 2;
      queue->spell_s += emptying_s;
      end_spell (queue, departures_per_s);
      return;
    }
  queue->area_veh_s += (queue->queue_veh + after_veh) * length_s / 2;
  queue->spell_s += length_s;
  queue->queue_veh = after_veh;
}

static void
run_cycle (Queue *queue, const GsDischarge *discharge, double cycle_s)
{
  const GsPeriod *last = &discharge->periods[discharge->n_periods - 1];
  double now_s = last->start_s + last->length_s - cycle_s;

  for (const GsPeriod *period = discharge->periods; period <= last; period++)
    {
      advance (queue, MAX (period->start_s - now_s, 0), 0);
      advance (queue, period->length_s, period->rate_vph / 3600);
      now_s = period->start_s + period->length_s;
      if (period->sneakers_veh <= 0)
        continue;
      queue->queue_veh -= period->sneakers_veh;
      if (queue->queue_veh <= EMPTY_VEH)
        end_spell (queue, INFINITY);
    }
}

GsQueuePolygon
gs_queue_polygon (const GsDischarge *discharge, double cycle_s, double stop_delay_s)
{
  /* A group without flow shows what a lone driver would meet. */
  double flow_vph = CLAMP (discharge->flow_vph, GS_LEAST_CAPACITY_VPH / 10, discharge->capacity_vph);
  Queue queue = { .arrivals_per_s = flow_vph / 3600, .stop_delay_s = stop_delay_s };

  /* Arrivals never exceed capacity, so the cycle after the first is the steady one. */
  run_cycle (&queue, discharge, cycle_s);
  if (queue.queue_veh > 0)
    {
      queue.area_veh_s = 0;
      run_cycle (&queue, discharge, cycle_s);
    }
  return (GsQueuePolygon){ queue.area_veh_s / (queue.arrivals_per_s * cycle_s), queue.stopped_veh };
}

double
gs_incremental_delay_s (double vc, double capacity_vph)
{
  return 900 * GS_ANALYSIS_PERIOD_H
         * (vc - 1
            + sqrt ((vc - 1) * (vc - 1) + 8 * PRETIMED_K * vc / (capacity_vph * GS_ANALYSIS_PERIOD_H)));
}

double
gs_stop_delay_s (double speed_limit_mph)
{
  double speed_mph = 0.9 * (25.6 + 0.47 * speed_limit_mph);

  return 0.394 * (speed_mph - 5) * (speed_mph - 5) / speed_mph;
}

double
gs_control_delay_s (const GsDischarge *discharge, double cycle_s)
{
  if (discharge->capacity_vph <= GS_LEAST_CAPACITY_VPH)
    return GS_UNSERVED_DELAY_S;
  return gs_queue_polygon (discharge, cycle_s, 0).uniform_delay_s
         + gs_incremental_delay_s (gs_discharge_vc (discharge), discharge->capacity_vph);
}

double
gs_queue_95_veh (double queue_50_veh, double vc, double green_share)
{
  double overload = vc >= 1 ? 0.676 * pow (green_share, 0.33) * (1 - exp (2 - 2 * vc)) : 0;

  return queue_50_veh > 0 ? queue_50_veh * fmin (1.8, 1 + 1.64 / sqrt (queue_50_veh) + overload) : 0;
}

double
gs_queue_length_ft (double queue_veh, double heavy_percent)
{
  return queue_veh * (25 + 0.2 * heavy_percent);
}

double
gs_pedestrian_delay_s (double walk_s, double cycle_s)
{
  double waiting_s = fmax (cycle_s - walk_s - LATE_START_S, 0);

  return waiting_s * waiting_s / (2 * cycle_s);
}

char
gs_level_of_service (double delay_s)
{
  static const double ends_s[] = { 10, 20, 35, 55, 80 };
  guint level = 0;

  while (level < G_N_ELEMENTS (ends_s) && delay_s > ends_s[level])
    level++;
  return "ABCDEF"[level];
}
