/* Directions of travel, turns and the twelve movements that they make. */
#pragma once

#include <glib.h>

/* A leg is named by the direction that arrives on it: GS_EB is the west leg. */
typedef enum
{
  GS_EB,
  GS_WB,
  GS_NB,
  GS_SB,
  GS_N_DIRECTIONS
} GsDirection;

typedef enum
{
  GS_EAST_WEST,
  GS_NORTH_SOUTH,
  GS_N_STREETS
} GsStreet;

typedef enum
{
  GS_LEFT,
  GS_THROUGH,
  GS_RIGHT,
  GS_N_TURNS
} GsTurn;

typedef enum
{
  GS_EBL,
  GS_EBT,
  GS_EBR,
  GS_WBL,
  GS_WBT,
  GS_WBR,
  GS_NBL,
  GS_NBT,
  GS_NBR,
  GS_SBL,
  GS_SBT,
  GS_SBR,
  GS_N_MOVEMENTS
} GsMovement;

/* Sets hold GS_BIT (member) for each member. */
#define GS_BIT(member) (1U << (member))
typedef guint GsMovementSet;
typedef guint GsLegSet;

static inline GsMovement
gs_movement (GsDirection direction, GsTurn turn)
{
  return (GsMovement) (direction * GS_N_TURNS + turn);
}

static inline GsDirection
gs_movement_direction (GsMovement movement)
{
  return (GsDirection) (movement / GS_N_TURNS);
}

static inline GsTurn
gs_movement_turn (GsMovement movement)
{
  return (GsTurn) (movement % GS_N_TURNS);
}

static inline GsDirection
gs_opposite (GsDirection direction)
{
  return (GsDirection) (direction ^ 1U);
}

static inline GsStreet
gs_street_of (GsDirection direction)
{
  return (GsStreet) (direction / 2);
}

/* `side` 0 is eastbound or northbound, 1 its opposite. */
static inline GsDirection
gs_street_direction (GsStreet street, guint side)
{
  return (GsDirection) (street * 2 + side);
}

/* The leg by which a movement leaves. */
static inline GsDirection
gs_exit_leg (GsMovement movement)
{
  static const GsDirection legs[GS_N_MOVEMENTS] = { GS_SB, GS_WB, GS_NB, GS_NB, GS_EB, GS_SB,
                                                    GS_EB, GS_SB, GS_WB, GS_WB, GS_NB, GS_EB };

  return legs[movement];
}

/* Codes for files, never translated: "EB", "EBL". Parsing ignores letter case. */
const char *gs_direction_code (GsDirection direction);
const char *gs_movement_code (GsMovement movement);
gboolean gs_direction_parse (const char *code, GsDirection *direction);
gboolean gs_movement_parse (const char *code, GsMovement *movement);

/* Translated: "Westbound", "Westbound left", and for use inside a sentence "east leg". */
const char *gs_direction_label (GsDirection direction);
const char *gs_movement_label (GsMovement movement);
const char *gs_leg_label (GsDirection leg);
