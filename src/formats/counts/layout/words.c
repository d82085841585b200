/* What the words of a heading say. Street names are full of compass points, letters and vehicles
 * ("SB N Belt Line Rd", "L Street", "Van Ness"), so a word counts for more among known words only. */
#include "formats/counts/layout/words.h"

#include "formats/counts/layout/tokens.h"

#include <string.h>

#define MAX_HEADING_BYTES 300

/* One line, bracket or clause of a heading. */
typedef struct
{
  GsToken tokens[GS_MAX_TOKENS];
  guint length;
  gboolean is_pure;
  gboolean names_street;
} Clause;

static gboolean
is_kind (const Clause *clause, guint index, GsTermKind kind)
{
  return index < clause->length && clause->tokens[index].term != NULL
         && clause->tokens[index].term->kind == kind;
}

static gboolean
token_says (const Clause *clause, guint index, guint says)
{
  return is_kind (clause, index, GS_TERM_SAYS) && (clause->tokens[index].term->value & says) != 0;
}

/* The word before, not counting "the". G_MAXUINT if there is none. */
static guint
previous_index (const Clause *clause, guint index)
{
  gboolean is_filler =
      is_kind (clause, index - 1, GS_TERM_SAYS) && clause->tokens[index - 1].term->value == 0;

  return index - (is_filler ? 2 : 1);
}

static GsSense
sense_of_compass (const Clause *clause, guint index)
{
  guint before = previous_index (clause, index);

  if (token_says (clause, index + 1, GS_SAYS_TRAVEL) || token_says (clause, before, GS_SAYS_TRAVEL))
    return GS_SENSE_TRAVEL;
  if (is_kind (clause, before, GS_TERM_FROM) || token_says (clause, index + 1, GS_SAYS_LEG)
      || (clause->is_pure && token_says (clause, before, GS_SAYS_LEG))
      || (is_kind (clause, index + 1, GS_TERM_TO) && is_kind (clause, index + 2, GS_TERM_COMPASS)))
    return GS_SENSE_LEG;
  return GS_SENSE_BARE;
}

static void
read_compass (const Clause *clause, guint index, GsWords *words)
{
  const GsTerm *term = clause->tokens[index].term;
  GsWords found = { .compass = term->value, .sense = GS_SENSE_TRAVEL };

  if (is_kind (clause, previous_index (clause, index), GS_TERM_TO))
    {
      if (clause->is_pure)
        words->exit = term->value;
      return;
    }
  if (term->kind == GS_TERM_COMPASS)
    found.sense = sense_of_compass (clause, index);
  if (term->kind == GS_TERM_CROSSWALK)
    {
      found.sense = GS_SENSE_LEG;
      words->classes |= GS_CLASS_CROSSWALK;
    }
  if (found.sense == GS_SENSE_BARE && !clause->is_pure)
    return;
  found.compass_rank =
      (clause->is_pure ? GS_RANK_PURE : 1) + (term->kind != GS_TERM_CODE && !clause->is_pure);
  gs_words_merge (words, &found);
}

static void
read_turn (const Clause *clause, guint index, GsWords *words)
{
  GsWordTurn turn = clause->tokens[index].term->value;
  gboolean is_short = clause->tokens[index].n_letters <= 2;
  gboolean follows_direction =
      is_kind (clause, index - 1, GS_TERM_CODE) || is_kind (clause, index - 1, GS_TERM_BOUND);

  if (token_says (clause, index + 1, GS_SAYS_STREET))
    return;
  if (!clause->is_pure
      && (turn == GS_WORD_TURN_OTHER ? !is_kind (clause, index + 1, GS_TERM_TURN)
                                     : is_short && !follows_direction && index + 1 < clause->length))
    return;

  /* Synchro's L2 and R2 lead to a fifth leg. */
  if (is_short && follows_direction && turn != GS_WORD_TURN_THROUGH && index + 1 < clause->length
      && clause->tokens[index + 1].number == 2 && index + 2 == clause->length)
    turn = GS_WORD_TURN_OTHER;

  guint both = GS_BIT (turn) | GS_BIT (words->turn);

  if (both == (GS_BIT (GS_WORD_TURN_LEFT) | GS_BIT (GS_WORD_TURN_U)))
    turn = GS_WORD_TURN_LEFT;
  else if (words->turn != GS_WORD_TURN_NONE && words->turn != turn)
    turn = GS_WORD_TURN_OTHER;
  words->turn = turn;
  words->turn_rank = clause->is_pure ? GS_RANK_PURE : 1;
}

static void
read_class (const Clause *clause, guint index, GsWords *words)
{
  gboolean ends_name = FALSE;

  for (guint i = index + 1; i < clause->length; i++)
    ends_name |= token_says (clause, i, GS_SAYS_STREET);
  if (ends_name || (clause->names_street && clause->tokens[index].term->value == GS_CLASS_CROSSWALK))
    return;
  words->classes |= clause->tokens[index].term->value;
  words->class_rank = clause->is_pure ? GS_RANK_PURE : 1;
}

/* "All vehicles including trucks" names no part. */
static void
read_inclusion (const Clause *clause, guint index, GsWords *words)
{
  if (clause->is_pure && words->classes == 0
      && gs_words_say (words, GS_SAYS_SUM | GS_SAYS_VEHICLES | GS_SAYS_COUNT)
      && is_kind (clause, index + 1, GS_TERM_CLASS)
      && (clause->tokens[index + 1].term->value & GS_CLASSES_HEAVY) != 0)
    words->classes = GS_CLASSES_MOTOR;
}

static void
judge_clause (Clause *clause)
{
  clause->is_pure = clause->length > 0;
  for (guint i = 0; i < clause->length; i++)
    {
      clause->names_street |= token_says (clause, i, GS_SAYS_STREET);
      clause->is_pure &= clause->tokens[i].term != NULL || clause->tokens[i].is_number;
    }
  clause->is_pure &= !clause->names_street;
}

static GsWords
read_clause (const Clause *clause)
{
  GsWords words = { 0 };
  guint number = 0;

  for (guint i = 0; i < clause->length && !is_kind (clause, i, GS_TERM_NOT); i++)
    {
      const GsTerm *term = clause->tokens[i].term;

      if (clause->tokens[i].is_number && !token_says (clause, i + 1, GS_SAYS_MINUTE | GS_SAYS_HOUR))
        number = number * 31 + clause->tokens[i].number;
      if (term == NULL)
        continue;
      if (term->kind == GS_TERM_SAYS)
        words.says |= term->value;
      else if (term->kind == GS_TERM_FROM)
        words.says |= GS_SAYS_START | GS_SAYS_LEG;
      else if (term->kind == GS_TERM_TO)
        words.says |= GS_SAYS_END | GS_SAYS_EXIT;
      else if (term->kind == GS_TERM_INCLUDING)
        read_inclusion (clause, i, &words);
      else if (term->kind == GS_TERM_TURN)
        read_turn (clause, i, &words);
      else if (term->kind == GS_TERM_CLASS)
        read_class (clause, i, &words);
      else
        read_compass (clause, i, &words);
    }

  /* "All Saints Rd" is no sum, and "Speed Ave" has counts under it. */
  if (clause->names_street)
    words.says &= ~(guint) (GS_SAYS_SUM | GS_SAYS_NO_COUNT | GS_SAYS_ID | GS_SAYS_HOUR | GS_SAYS_RATE);
  if (clause->is_pure
      && (words.turn != GS_WORD_TURN_NONE || words.classes != 0
          || gs_words_say (&words, GS_SAYS_LANE | GS_SAYS_AXLES)))
    words.number = number;
  return words;
}

static gsize
clause_length (const char *text, gsize length)
{
  for (gsize i = 0; i < length; i++)
    if (strchr ("\n\r()[]:|", text[i]) != NULL || (text[i] == '-' && i > 0 && text[i - 1] == ' '))
      return i;
  return length;
}

GsWords
gs_words_read (const char *text)
{
  gsize length = strnlen (text, MAX_HEADING_BYTES + 1);
  GsWords words = { 0 };
  gboolean has_words = FALSE;
  gboolean is_pure = TRUE;
  Clause clause;

  if (length == 0 || length > MAX_HEADING_BYTES)
    return words;

  /* Known words belong together across line breaks: "From\nNorth", "Right\non Red". */
  for (gboolean is_whole = TRUE; length > 0; is_whole = FALSE)
    {
      gsize taken = is_whole ? length : clause_length (text, length);

      clause.length = gs_tokens_read (text, taken, clause.tokens);
      clause.names_street = FALSE;
      judge_clause (&clause);
      if (is_whole && !clause.is_pure && clause_length (text, length) < length)
        continue;

      GsWords found = read_clause (&clause);

      if (found.class_rank == words.class_rank)
        words.classes |= found.classes;
      gs_words_merge (&words, &found);
      for (guint i = 0; i < clause.length; i++)
        has_words |= !clause.tokens[i].is_number;
      is_pure &= clause.is_pure || clause.length == 0;
      taken = MIN (taken + 1, length);
      text += taken;
      length -= taken;
    }
  words.is_pure = has_words && is_pure;

  /* Only trucks are named by their axles alone. */
  if (words.is_pure && words.classes == 0 && words.number != 0 && gs_words_say (&words, GS_SAYS_AXLES))
    gs_words_merge (&words, &(GsWords){ .classes = GS_CLASS_TRUCK, .class_rank = GS_RANK_PURE });
  return words;
}

static GsDirection
travel_toward (GsCompass compass)
{
  return (GsDirection) (compass - GS_COMPASS_EAST);
}

gboolean
gs_words_direction (const GsWords *words, GsSense bare, GsDirection *direction)
{
  GsSense sense = words->sense == GS_SENSE_BARE ? bare : words->sense;

  if (words->compass == GS_COMPASS_NONE || words->compass >= GS_COMPASS_DIAGONAL || sense == GS_SENSE_BARE)
    return FALSE;
  *direction = travel_toward (words->compass);
  if (sense == GS_SENSE_LEG)
    *direction = gs_opposite (*direction);
  return TRUE;
}

static gboolean
is_same_approach (const GsWords *a, const GsWords *b)
{
  GsDirection first = GS_EB;
  GsDirection second = GS_EB;

  if (!gs_words_direction (a, GS_SENSE_LEG, &first) || !gs_words_direction (b, GS_SENSE_LEG, &second))
    return a->compass == b->compass;
  return first == second;
}

static void
merge_approach (GsWords *words, const GsWords *other)
{
  gboolean is_bare = words->compass == GS_COMPASS_NONE || words->sense == GS_SENSE_BARE;
  gboolean other_is_bare = other->sense == GS_SENSE_BARE;
  gboolean is_on_foot = ((words->classes | other->classes) & (GS_CLASS_PEDESTRIAN | GS_CLASS_CROSSWALK)) != 0;
  gboolean takes_other = other->compass_rank > words->compass_rank;

  if (other->compass == GS_COMPASS_NONE)
    return;
  if (is_bare != other_is_bare)
    takes_other = is_bare;
  else if (other->compass_rank == words->compass_rank && !is_same_approach (words, other))
    {
      /* People on the north leg walk east or west; the leg is what matters. */
      if (words->sense != other->sense && words->turn == GS_WORD_TURN_NONE && other->turn == GS_WORD_TURN_NONE
          && is_on_foot)
        takes_other = other->sense == GS_SENSE_LEG;
      else
        words->compass = GS_COMPASS_CONFLICT;
    }
  if (takes_other)
    {
      words->compass = other->compass;
      words->sense = other->sense;
      words->compass_rank = other->compass_rank;
    }
}

void
gs_words_merge (GsWords *words, const GsWords *other)
{
  merge_approach (words, other);
  if (other->turn_rank > words->turn_rank)
    {
      words->turn = other->turn;
      words->turn_rank = other->turn_rank;
    }
  else if (other->turn_rank == words->turn_rank && other->turn >= GS_WORD_TURN_RIGHT_ON_RED)
    words->turn = other->turn; /* "Hard" over "Left", "Right" over "on Red" */
  if (other->class_rank > words->class_rank)
    {
      words->classes = other->classes | (words->classes & GS_CLASS_CROSSWALK);
      words->class_rank = other->class_rank;
    }
  else if (other->class_rank == words->class_rank)
    words->classes |=
        words->classes == GS_CLASS_CROSSWALK ? other->classes : other->classes & GS_CLASS_CROSSWALK;
  if (words->exit == GS_COMPASS_NONE)
    words->exit = other->exit;
  if (other->number != 0)
    words->number = words->number * 31 + other->number;
  words->says |= other->says;
}

void
gs_words_qualify (GsWords *words, const GsWords *label)
{
  if (words->compass == GS_COMPASS_NONE)
    return;
  if (gs_words_say (label, GS_SAYS_EXIT) && !gs_words_say (label, GS_SAYS_START | GS_SAYS_TIME))
    *words = (GsWords){ .exit = words->compass, .is_pure = words->is_pure };
  else if (words->sense == GS_SENSE_BARE && gs_words_say (label, GS_SAYS_TRAVEL))
    words->sense = GS_SENSE_TRAVEL;
  else if (words->sense == GS_SENSE_BARE && gs_words_say (label, GS_SAYS_LEG))
    words->sense = GS_SENSE_LEG;
}

GsWordTurn
gs_words_turn (const GsWords *words, GsSense bare)
{
  GsDirection direction = GS_EB;

  if (words->turn != GS_WORD_TURN_NONE || words->exit == GS_COMPASS_NONE)
    return words->turn;
  if (words->exit >= GS_COMPASS_DIAGONAL || !gs_words_direction (words, bare, &direction))
    return GS_WORD_TURN_OTHER;
  for (GsTurn turn = GS_LEFT; turn < GS_N_TURNS; turn++)
    if (gs_exit_leg (gs_movement (direction, turn)) == gs_opposite (travel_toward (words->exit)))
      return (GsWordTurn) (GS_WORD_TURN_LEFT + turn);
  return GS_WORD_TURN_U;
}
