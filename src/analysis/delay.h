/* Delay, level of service and queues (HCM 7, chapters 19 and 31). */
#pragma once

#include "analysis/load.h"

#define GS_ANALYSIS_PERIOD_H 0.25

/* The queue of a whole lane group over one cycle, with even arrivals. */
typedef struct
{
  double uniform_delay_s;
  double stopped_veh; /* the most that come to a full stop in one queue */
} GsQueuePolygon;

/* For a group with capacity. `stop_delay_s` is the time lost in slowing down and speeding up. */
GsQueuePolygon gs_queue_polygon (const GsDischarge *discharge, double cycle_s, double stop_delay_s);
double gs_incremental_delay_s (double vc, double capacity_vph);
double gs_stop_delay_s (double speed_limit_mph);

/* Uniform plus incremental; GS_UNSERVED_DELAY_S without capacity. */
double gs_control_delay_s (const GsDischarge *discharge, double cycle_s);

double gs_queue_95_veh (double queue_50_veh, double vc, double green_share);
double gs_queue_length_ft (double queue_veh, double heavy_percent);
double gs_pedestrian_delay_s (double walk_s, double cycle_s);
char gs_level_of_service (double delay_s);
