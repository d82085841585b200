/* The phases that a site can run, and the numbers that turn them into a plan.
 *
 * Each street has one barrier. In it each approach has a main phase, its circular green, and may have
 * an arrow phase for its left, which shares a ring with the opposing main phase. */
#pragma once

#include "analysis/site.h"

/* The solver counts in milliseconds, so that splits add up exactly. */
typedef int GsMillis;

#define GS_UNBOUNDED_MS 10000000

static inline GsMillis
gs_millis (double time_s)
{
  return (GsMillis) lround (time_s * 1000);
}

static inline double
gs_seconds (GsMillis time_ms)
{
  return time_ms / 1000.0;
}

typedef enum
{
  GS_RUNS_NEVER,
  GS_RUNS_IF_CHOSEN,
  GS_RUNS_ALWAYS,
} GsPresence;

/* A phase that has all but its length. */
typedef struct
{
  GsPresence presence;
  GsPhase phase;
  GsMillis min_ms; /* of the split */
  GsMillis max_ms;
} GsSlot;

typedef enum
{
  GS_FORM_RINGS,  /* each arrow has its own length */
  GS_FORM_TIED,   /* the arrows start and end together */
  GS_FORM_SINGLE, /* one ring: the arrows are one phase, and so are the main phases */
  GS_FORM_SPLIT,  /* one main phase after the other */
} GsForm;

/* Arrays go by side, as in gs_street_direction(). */
typedef struct
{
  GsStreet street;
  GsForm form;
  GsSlot arrows[2];
  GsSlot mains[2];
  gboolean lags[2];
  guint first_side; /* of a split street */
} GsStreetPhasing;

typedef struct
{
  GsStreetPhasing streets[GS_N_STREETS];
  GsSlot walk_phase;     /* the exclusive pedestrian phase, of a fixed length */
  GsMillis grid_ms;      /* splits are multiples of it */
  gboolean breaks_locks; /* a locked split is shorter than its phase's minimum */
} GsPhasing;

typedef struct
{
  GsMillis barrier_ms;
  GsMillis arrow_ms[2]; /* splits, 0 for none. On a split street, those of the main phases. */
} GsStreetTiming;

typedef struct
{
  GsMillis cycle_ms;
  GsStreetTiming streets[GS_N_STREETS];
} GsTiming;

void gs_phasing_init (GsPhasing *phasing, const GsSite *site);

/* The split of a side's main phase. */
GsMillis gs_main_split_ms (const GsStreetPhasing *street, const GsStreetTiming *timing, guint side);

/* The shortest that the barrier can be, and the longest that locked splits allow. */
GsMillis gs_barrier_min_ms (const GsStreetPhasing *street);
GsMillis gs_barrier_max_ms (const GsStreetPhasing *street);

GsMillis gs_phasing_min_cycle_ms (const GsPhasing *phasing);

/* The slot in which a side's left has an arrow; NULL if it has none. */
GsSlot *gs_arrow_slot (GsStreetPhasing *street, guint side);

/* timing.c: appends a street's phases, with its barrier starting at `start_ms`. */
void gs_street_lay_out (const GsStreetPhasing *street, const GsStreetTiming *timing, GsMillis start_ms,
                        GsPlan *plan);
void gs_timing_to_plan (const GsPhasing *phasing, const GsTiming *timing, GsPlan *plan);

/* Every phase at its minimum, in the shortest cycle that holds them. Locks are not looked at. */
GsTiming gs_timing_shortest (const GsPhasing *phasing);

guint gs_street_count_arrows (const GsStreetPhasing *street, const GsStreetTiming *timing);
