/* The names of UTDF's sections, records and columns, for the reader and the writer. */
#pragma once

#include "model/movement.h"

#define GS_UTDF_MAX_PHASE 32
#define GS_UTDF_PHASES_PER_COLUMN 4
#define GS_UTDF_NODES_PER_CONTROLLER 8
#define GS_UTDF_FREE_PHASE (-1)

typedef enum
{
  GS_UTDF_NETWORK,
  GS_UTDF_NODES,
  GS_UTDF_LINKS,
  GS_UTDF_LANES,
  GS_UTDF_TIMEPLANS,
  GS_UTDF_PHASES,
  GS_UTDF_N_SECTIONS /* also an unknown section */
} GsUtdfSection;

typedef enum
{
  GS_UTDF_VERSION,
  GS_UTDF_METRIC,
  GS_UTDF_DEFAULT_YELLOW,
  GS_UTDF_DEFAULT_RED,
  GS_UTDF_DEFAULT_HEAVY,
  GS_UTDF_DEFAULT_PHF,
  GS_UTDF_DEFAULT_WIDTH,
  GS_UTDF_DEFAULT_FLOW,
  GS_UTDF_DEFAULT_GROWTH,
  GS_UTDF_WALKING_SPEED,
  GS_UTDF_DATE,
  GS_UTDF_TIME,

  GS_UTDF_NODE, /* a row of [Nodes], which has no record name */

  GS_UTDF_LINK_UP_ID,
  GS_UTDF_LINK_LANES,
  GS_UTDF_LINK_NAME,
  GS_UTDF_LINK_DISTANCE,
  GS_UTDF_LINK_SPEED,
  GS_UTDF_LINK_GRADE,
  GS_UTDF_LINK_MEDIAN,

  GS_UTDF_UP_NODE,
  GS_UTDF_DEST_NODE,
  GS_UTDF_LANE_COUNT,
  GS_UTDF_SHARED,
  GS_UTDF_WIDTH,
  GS_UTDF_STORAGE,
  GS_UTDF_STORAGE_LANES,
  GS_UTDF_GRADE,
  GS_UTDF_SPEED,
  GS_UTDF_PHASE_1,
  GS_UTDF_PERMITTED_PHASE_1 = GS_UTDF_PHASE_1 + GS_UTDF_PHASES_PER_COLUMN,
  GS_UTDF_LOST_TIME = GS_UTDF_PERMITTED_PHASE_1 + GS_UTDF_PHASES_PER_COLUMN,
  GS_UTDF_LOST_TIME_ADJUST,
  GS_UTDF_IDEAL_FLOW,
  GS_UTDF_SATURATION_FLOW,
  GS_UTDF_PERMITTED_SATURATION_FLOW,
  GS_UTDF_ALLOW_RIGHT_ON_RED,
  GS_UTDF_VOLUME,
  GS_UTDF_PEDESTRIANS,
  GS_UTDF_BICYCLES,
  GS_UTDF_PHF,
  GS_UTDF_GROWTH,
  GS_UTDF_HEAVY_VEHICLES,
  GS_UTDF_BUS_STOPS,
  GS_UTDF_PARKING,
  GS_UTDF_RIGHT_CHANNELED,
  GS_UTDF_CBD,

  GS_UTDF_CONTROL_TYPE,
  GS_UTDF_CYCLE,
  GS_UTDF_OFFSET,
  GS_UTDF_NODE_0,

  GS_UTDF_BRP = GS_UTDF_NODE_0 + GS_UTDF_NODES_PER_CONTROLLER,
  GS_UTDF_MIN_GREEN,
  GS_UTDF_MAX_GREEN,
  GS_UTDF_YELLOW,
  GS_UTDF_ALL_RED,
  GS_UTDF_RECALL,
  GS_UTDF_WALK,
  GS_UTDF_DONT_WALK,
  GS_UTDF_START,
  GS_UTDF_END,
  GS_UTDF_YIELD,
  GS_UTDF_N_RECORDS /* also an unknown record */
} GsUtdfRecord;

/* The columns of [Links]. The first four equal those of GsDirection. */
typedef enum
{
  GS_HEADING_EB,
  GS_HEADING_WB,
  GS_HEADING_NB,
  GS_HEADING_SB,
  GS_HEADING_NE,
  GS_HEADING_SW,
  GS_HEADING_NW,
  GS_HEADING_SE,
  GS_N_HEADINGS
} GsHeading;

/* A heading's columns in [Lanes], from the driver's left. */
typedef enum
{
  GS_SLOT_U,
  GS_SLOT_L2,
  GS_SLOT_L,
  GS_SLOT_T,
  GS_SLOT_R,
  GS_SLOT_R2,
  GS_N_SLOTS
} GsUtdfSlot;

/* A column's number within its section: a GsHeading in [Links], the phase number in [Phases],
 * gs_utdf_lane_column in [Lanes], or one of these. */
enum
{
  GS_COLUMN_DATA = 0,

  GS_COLUMN_TYPE = 0,
  GS_COLUMN_X,
  GS_COLUMN_Y,
  GS_COLUMN_DESCRIPTION,
  GS_COLUMN_CBD,

  GS_COLUMN_PED = GS_N_HEADINGS * GS_N_SLOTS,
  GS_COLUMN_HOLD,
  GS_N_COLUMNS /* also an unknown column */
};

/* The bits of the Shared record. */
typedef enum
{
  GS_SHARED_LEFT = 1,
  GS_SHARED_RIGHT = 2,
} GsShared;

static inline guint
gs_utdf_lane_column (GsHeading heading, GsUtdfSlot slot)
{
  return heading * GS_N_SLOTS + slot;
}

/* The turn that a column's name claims. A U-turn counts as a left. */
static inline GsTurn
gs_slot_turn (GsUtdfSlot slot)
{
  if (slot == GS_SLOT_T)
    return GS_THROUGH;
  return slot < GS_SLOT_T ? GS_LEFT : GS_RIGHT;
}

/* A name without letter case, spaces or punctuation, so that "Up Node" and "UPNODE" are one. */
typedef struct
{
  char text[32];
} GsUtdfKey;

GsUtdfKey gs_utdf_key (const char *name);

const char *gs_utdf_section_name (GsUtdfSection section);
const char *gs_utdf_section_title (GsUtdfSection section);
const char *gs_utdf_record_name (GsUtdfRecord record);
GsUtdfSection gs_utdf_record_section (GsUtdfRecord record);

GsUtdfKey gs_utdf_column_name (GsUtdfSection section, guint column);
guint gs_utdf_find_column (GsUtdfSection section, const char *name);

/* Of travel, clockwise from north. */
double gs_heading_bearing_deg (GsHeading heading);

/* Whether a number is written like "1.250", which is 1250 in some countries. */
gboolean gs_utdf_could_be_thousands (const char *text);

/* Barrier, ring and position as three digits, as Synchro sets them until the user changes them. */
guint gs_utdf_standard_brp (guint number);
