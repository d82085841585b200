/* Cutting a heading into the terms of the lexicon. */
#pragma once

#include "formats/counts/layout/lexicon.h"

#define GS_MAX_TOKENS 48

typedef struct
{
  const GsTerm *term; /* NULL for a number or an unknown word */
  gboolean is_number;
  guint number;
  guint n_letters;
} GsToken;

/* Splits at punctuation, at digits and inside run-together words ("NBLeft", "starttime"), and joins
 * phrases ("U Turn"). Returns how many tokens there are; any past GS_MAX_TOKENS are dropped. */
guint gs_tokens_read (const char *text, gsize length, GsToken items[GS_MAX_TOKENS]);
