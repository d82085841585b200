/* One signal on its way from the file's records to a project. Private to this folder and to checks of it. */
#pragma once

#include "formats/utdf/network.h"

/* Holds gs_phase_bit (number) for each member. */
typedef guint64 GsPhaseSet;

static inline GsPhaseSet
gs_phase_bit (guint number)
{
  return (GsPhaseSet) 1 << number;
}

/* Without the noise of binary fractions. */
static inline double
gs_utdf_tidy_s (double time_s)
{
  return round (time_s * 1e6) / 1e6;
}

/* From 0 up to, and not including, the cycle. */
static inline double
gs_utdf_on_clock_s (double time_s, double cycle_s)
{
  double wrapped_s = gs_utdf_tidy_s (time_s - floor (time_s / cycle_s) * cycle_s);

  return wrapped_s > 0 && wrapped_s < cycle_s - GS_TIME_SLACK_S ? wrapped_s : 0;
}

/* One vehicle column of [Lanes]. */
typedef struct
{
  guint index; /* gs_utdf_lane_column */
  GsUtdfSlot slot;
  gboolean exists;
  guint n_lanes;
  GsShared shared;
  double volume_vph;
  GsTurn turn; /* in the project */
} GsUtdfColumn;

static inline gboolean
gs_utdf_column_is_used (const GsUtdfColumn *column)
{
  return column->n_lanes > 0 || column->volume_vph > 0;
}

typedef struct
{
  gboolean arrives; /* the file gives it a heading and columns */
  GsHeading heading;
  const char *node_id; /* at its far end; "" if unknown */
  double bearing_deg;  /* of arriving traffic: from the coordinates, else from its name */
  gboolean is_surveyed;
  double exit_lanes; /* unset if the file does not say */
  GsUtdfColumn columns[GS_N_SLOTS];
} GsUtdfLeg;

/* The phases that run a movement. */
typedef struct
{
  GsPhaseSet protected_phases;
  GsPhaseSet permitted_phases;
  guint first_protected; /* as the file lists them; 0: none */
  guint first_permitted;
  gboolean is_free;
} GsUtdfService;

/* One column of [Phases]. What the file does not give is unset. */
typedef struct
{
  guint barrier;
  guint ring;
  guint position;
  double min_green_s;
  double max_green_s;
  double yellow_s;
  double red_s;
  double walk_s; /* 0: none */
  double flashing_dont_walk_s;
  double begin_s; /* on the controller's clock */
  double split_s;
  GsLegSet crosswalks;
} GsUtdfPhase;

typedef struct
{
  const GsUtdf *utdf;
  const GsUtdfNode *node;
  GsProject *project;
  GsScenario *scenario;
  GError *error; /* the first; the steps that follow are skipped */

  GsUtdfLeg legs[GS_N_DIRECTIONS];
  GsUtdfService services[GS_N_MOVEMENTS];
  GsPhaseSet pedestrian_phases;

  GsUtdfPhase phases[GS_UTDF_MAX_PHASE + 1];
  GsPhaseSet running;
  double cycle_s;                     /* unset: the phases have no times */
  guint main_phases[GS_N_DIRECTIONS]; /* each approach's circular green; 0: none */
} GsUtdfSignal;

/* The steps of an import, in order. */
void gs_utdf_read_legs (GsUtdfSignal *self);
void gs_utdf_read_lanes (GsUtdfSignal *self);
void gs_utdf_read_approaches (GsUtdfSignal *self);
void gs_utdf_read_demand (GsUtdfSignal *self);
void gs_utdf_read_phases (GsUtdfSignal *self);
void gs_utdf_read_services (GsUtdfSignal *self);
void gs_utdf_read_crosswalks (GsUtdfSignal *self);
void gs_utdf_read_treatments (GsUtdfSignal *self);
void gs_utdf_read_timing (GsUtdfSignal *self);
void gs_utdf_read_names (GsUtdfSignal *self);

/* A cell of the signal, its controller or [Network], as the record has it. Unset where it is empty;
 * other text is an error. */
double gs_utdf_number (GsUtdfSignal *self, GsUtdfRecord record, guint column);

/* The same, where a number outside the range, or a fraction if `whole`, is an error too. */
double gs_utdf_strict_number (GsUtdfSignal *self, GsUtdfRecord record, guint column, GsRange range);

/* The same in the model's units, moved into the quantity's range with a note. */
double gs_utdf_quantity (GsUtdfSignal *self, GsUtdfRecord record, guint column, GsQuantity quantity);

/* As gs_utdf_quantity, for records in which 0 stands for no value. */
double gs_utdf_positive (GsUtdfSignal *self, GsUtdfRecord record, guint column, GsQuantity quantity);

/* Moves a value that derives from the cell, in the file's units, into the model's units and range. */
double gs_utdf_fit (GsUtdfSignal *self, GsUtdfRecord record, guint column, GsQuantity quantity, double value);

/* Adds a sentence to the project's notes, once. */
void gs_utdf_note (GsUtdfSignal *self, const char *format, ...) G_GNUC_PRINTF (2, 3);

/* Gives up on a signal that cannot be represented. */
void gs_utdf_skip (GsUtdfSignal *self, const char *format, ...) G_GNUC_PRINTF (2, 3);

/* Adds "EBL" and the like to a list for a note. */
void gs_utdf_list_add (GString *list, const char *item);

GsUtdfKey gs_utdf_column_label (const GsUtdfColumn *column);

/* The column whose lanes carry the movement: its own, else the nearest with lanes. May be NULL. */
const GsUtdfColumn *gs_utdf_host_column (const GsUtdfSignal *self, GsMovement movement);

/* Whether a lane allows the movement. */
gboolean gs_utdf_serves (const GsUtdfSignal *self, GsMovement movement);

/* Whether through or right-turning traffic comes from the other side. */
gboolean gs_utdf_is_opposed (const GsUtdfSignal *self, GsDirection direction);

GsPhaseSet gs_utdf_phases_of (const GsUtdfSignal *self, GsMovement movement);

/* Whether a phase of one set is ever on with a phase of the other. */
gboolean gs_utdf_run_together (const GsUtdfSignal *self, GsPhaseSet first, GsPhaseSet second);
