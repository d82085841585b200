/* The words that counts use. */
#pragma once

#include "formats/counts/layout/words.h"

typedef enum
{
  GS_TERM_SAYS,      /* value: GsSays, or 0 for a word that means nothing */
  GS_TERM_COMPASS,   /* value: GsCompass, as for the next three */
  GS_TERM_CROSSWALK, /* "nx" */
  GS_TERM_BOUND,     /* "Northbound" */
  GS_TERM_CODE,      /* "NB" */
  GS_TERM_TURN,      /* value: GsWordTurn */
  GS_TERM_CLASS,     /* value: GsClassSet */
  GS_TERM_FROM,
  GS_TERM_TO,
  GS_TERM_NOT,
  GS_TERM_INCLUDING,
} GsTermKind;

typedef struct
{
  GsTermKind kind;
  guint value;
  const char *spellings;
} GsTerm;

/* `word` is in lower case, and a phrase has no spaces. NULL if it is unknown. */
const GsTerm *gs_lexicon_find (const char *word);
