/* What the words of a heading, a title or a label say, whatever their case, spacing and order. */
#pragma once

#include "model/movement.h"

typedef enum
{
  GS_COMPASS_NONE,
  GS_COMPASS_EAST,
  GS_COMPASS_WEST,
  GS_COMPASS_NORTH,
  GS_COMPASS_SOUTH,
  GS_COMPASS_DIAGONAL,
  GS_COMPASS_CONFLICT,
} GsCompass;

/* The north leg carries southbound traffic, so a bare "North" could be either. */
typedef enum
{
  GS_SENSE_BARE,
  GS_SENSE_LEG,
  GS_SENSE_TRAVEL,
} GsSense;

typedef enum
{
  GS_WORD_TURN_NONE,
  GS_WORD_TURN_LEFT,
  GS_WORD_TURN_THROUGH,
  GS_WORD_TURN_RIGHT,
  GS_WORD_TURN_U,
  GS_WORD_TURN_RIGHT_ON_RED,
  GS_WORD_TURN_OTHER, /* a hard or bear turn, or several turns in one */
} GsWordTurn;

typedef enum
{
  GS_CLASS_CAR = 1 << 0,
  GS_CLASS_LIGHT = 1 << 1,
  GS_CLASS_MOTORCYCLE = 1 << 2,
  GS_CLASS_VAN = 1 << 3,
  GS_CLASS_TAXI = 1 << 4,
  GS_CLASS_MEDIUM = 1 << 5,
  GS_CLASS_TRUCK = 1 << 6,
  GS_CLASS_ARTICULATED = 1 << 7,
  GS_CLASS_HEAVY = 1 << 8,
  GS_CLASS_BUS = 1 << 9,
  GS_CLASS_SCHOOL_BUS = 1 << 10,
  GS_CLASS_TRAM = 1 << 11,
  GS_CLASS_PEDESTRIAN = 1 << 12,
  GS_CLASS_BICYCLE = 1 << 13,
  GS_CLASS_CROSSWALK = 1 << 14,

  GS_CLASSES_LIGHT = GS_CLASS_MEDIUM - 1,
  GS_CLASSES_MOTOR = GS_CLASS_PEDESTRIAN - 1,
  GS_CLASSES_HEAVY = GS_CLASSES_MOTOR - GS_CLASSES_LIGHT,
} GsClass;
typedef guint GsClassSet;

typedef enum
{
  GS_SAYS_TIME = 1 << 0,
  GS_SAYS_START = 1 << 1,
  GS_SAYS_END = 1 << 2,
  GS_SAYS_HOUR = 1 << 3,
  GS_SAYS_MINUTE = 1 << 4,
  GS_SAYS_AM = 1 << 5,
  GS_SAYS_PM = 1 << 6,
  GS_SAYS_UTC = 1 << 7,
  GS_SAYS_DATE = 1 << 8,
  GS_SAYS_YEAR = 1 << 9,
  GS_SAYS_MONTH = 1 << 10,
  GS_SAYS_DAY = 1 << 11,
  GS_SAYS_SITE = 1 << 12,
  GS_SAYS_STUDY = 1 << 13,
  GS_SAYS_ID = 1 << 14,
  GS_SAYS_STREET = 1 << 15,
  GS_SAYS_SUM = 1 << 16,
  GS_SAYS_COUNT = 1 << 17,
  GS_SAYS_PEAK = 1 << 18,
  GS_SAYS_NO_COUNT = 1 << 19, /* a share, a factor, a speed, a remark, unassigned vehicles */
  GS_SAYS_LEG = 1 << 20,
  GS_SAYS_TRAVEL = 1 << 21,
  GS_SAYS_EXIT = 1 << 22,
  GS_SAYS_DIRECTION = 1 << 23,
  GS_SAYS_TURN = 1 << 24,
  GS_SAYS_CLASS = 1 << 25,
  GS_SAYS_LANE = 1 << 26,
  GS_SAYS_VEHICLES = 1 << 27,
  GS_SAYS_PRINTED = 1 << 28,
  GS_SAYS_RATE = 1 << 29, /* each number covers an hour */
  GS_SAYS_AXLES = 1 << 30,
} GsSays;

/* Each rank is 0 where nothing was said, and higher the less the word can be part of a street's name. */
typedef struct
{
  guint says; /* of GsSays */
  GsCompass compass;
  GsSense sense;
  guint compass_rank;
  GsCompass exit; /* "to East" */
  GsWordTurn turn;
  guint turn_rank;
  GsClassSet classes;
  guint class_rank;
  guint number;     /* tells "Thru 1" from "Thru 2" and "2-axle" from "3-axle" */
  gboolean is_pure; /* has words, and all of them are known */
} GsWords;

/* The least rank of a word that stood among known words only. */
#define GS_RANK_PURE 3

GsWords gs_words_read (const char *text);

/* Adds what a neighboring heading says. The higher rank wins; on a tie approaches conflict, and else
 * `words` stays. */
void gs_words_merge (GsWords *words, const GsWords *other);

/* Reads a bare compass point in the light of its row's or column's label, such as "Leg" or "Exit". */
void gs_words_qualify (GsWords *words, const GsWords *label);

/* FALSE unless the words name one of the four approaches. A bare compass point counts as `bare`. */
gboolean gs_words_direction (const GsWords *words, GsSense bare, GsDirection *direction);

/* The turn that is named, or that follows from the exit. */
GsWordTurn gs_words_turn (const GsWords *words, GsSense bare);

static inline gboolean
gs_words_say (const GsWords *words, guint says)
{
  return (words->says & says) != 0;
}

/* Whether they name an approach, an exit, a turn or a class. */
static inline gboolean
gs_words_name_traffic (const GsWords *words)
{
  return words->compass != GS_COMPASS_NONE || words->exit != GS_COMPASS_NONE
         || words->turn != GS_WORD_TURN_NONE || words->classes != 0;
}
