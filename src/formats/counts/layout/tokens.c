/* Cutting a heading into the terms of the lexicon. */
#include "formats/counts/layout/tokens.h"

#include <string.h>

#define MAX_WORD_BYTES 32
#define MAX_PHRASE_WORDS 4
#define RIGHT_ARROW 0x2192

typedef char Word[MAX_WORD_BYTES];

typedef struct
{
  GsToken *items;
  guint length;
} Tokens;

/* In lower case and without its accent; 0 for punctuation, '?' for a letter of another script. */
static char
fold (gunichar character)
{
  gunichar parts[G_UNICHAR_MAX_DECOMPOSITION_LENGTH] = { character };

  if (character >= 0x80)
    g_unichar_fully_decompose (character, TRUE, parts, G_N_ELEMENTS (parts));
  if (!g_unichar_isalnum (parts[0]))
    return '\0';
  return (char) (parts[0] < 0x80 ? g_ascii_tolower ((char) parts[0]) : '?');
}

static gboolean
is_kind (const GsTerm *term, GsTermKind kind)
{
  return term != NULL && term->kind == kind;
}

static guint
split_words (const char *text, const char *end, Word words[GS_MAX_TOKENS])
{
  guint n_words = 0;
  gsize length = 0;
  gunichar previous = ' ';

  for (; text < end; text = g_utf8_next_char (text))
    {
      gunichar character = g_utf8_get_char (text);
      char letter = fold (character);

      if (g_unichar_ismark (character))
        continue;
      if (letter == '\0' || g_unichar_isdigit (character) != g_unichar_isdigit (previous)
          || (g_unichar_islower (previous) && g_unichar_isupper (character)))
        length = 0;
      previous = character;
      if (length == 0 && n_words == GS_MAX_TOKENS)
        break;
      if (character == '%')
        g_strlcpy (words[n_words++], "percent", MAX_WORD_BYTES);
      else if ((character == '>' || character == RIGHT_ARROW) && n_words > 0
               && is_kind (gs_lexicon_find (words[n_words - 1]), GS_TERM_COMPASS))
        g_strlcpy (words[n_words++], "to", MAX_WORD_BYTES);
      else if (letter != '\0' && length < MAX_WORD_BYTES - 1)
        {
          n_words += length == 0;
          words[n_words - 1][length++] = letter;
          words[n_words - 1][length] = '\0';
        }
    }
  return n_words;
}

static void
add (Tokens *tokens, GsToken token)
{
  if (tokens->length < GS_MAX_TOKENS)
    tokens->items[tokens->length++] = token;
}

static const GsTerm *
find_prefix (const char *word, gsize length)
{
  Word prefix;

  g_strlcpy (prefix, word, length + 1);
  return gs_lexicon_find (prefix);
}

/* Short pieces occur by chance in any name, so they count only as in "NBL", "intid", or a lone "NL". */
static gboolean
may_join (const GsTerm *first, gsize first_length, const char *rest, gboolean is_alone)
{
  gsize rest_length = strlen (rest);

  if (first->kind == GS_TERM_BOUND || (first->kind == GS_TERM_CODE && first_length == 2))
    return TRUE;
  if (first->kind == GS_TERM_COMPASS && rest_length == 1)
    return is_alone && first_length <= 2 && strchr ("ltru", rest[0]) != NULL;
  return first_length >= 3 && (rest_length >= 3 || g_str_equal (rest, "id"));
}

/* Up to three known words written as one. */
static gboolean
add_compound (Tokens *tokens, const char *word, gboolean is_alone)
{
  gsize length = strlen (word);

  for (gsize cut = length - 1; cut > 0; cut--)
    {
      const GsTerm *first = find_prefix (word, cut);

      if (first == NULL || !may_join (first, cut, word + cut, is_alone))
        continue;
      for (gsize second_cut = length; second_cut > cut; second_cut--)
        {
          const GsTerm *second = find_prefix (word + cut, second_cut - cut);
          const GsTerm *third = length - second_cut >= 3 ? gs_lexicon_find (word + second_cut) : NULL;

          if (second == NULL || (second_cut < length && third == NULL))
            continue;
          add (tokens, (GsToken){ .term = first, .n_letters = cut });
          add (tokens, (GsToken){ .term = second, .n_letters = second_cut - cut });
          if (third != NULL)
            add (tokens, (GsToken){ .term = third, .n_letters = length - second_cut });
          return TRUE;
        }
    }
  return FALSE;
}

/* The longest known phrase at the start of `words`. Returns how many words it takes, or 0. */
static guint
add_phrase (Tokens *tokens, Word *words, guint n_words)
{
  for (guint taken = MIN (n_words, MAX_PHRASE_WORDS); taken > 0; taken--)
    {
      char phrase[MAX_PHRASE_WORDS * MAX_WORD_BYTES] = "";

      for (guint i = 0; i < taken; i++)
        g_strlcat (phrase, words[i], sizeof phrase);

      const GsTerm *term = gs_lexicon_find (phrase);
      gsize length = strlen (phrase);

      /* "N/B" and "A.M." are one word each, but "L/T" and "S U" are two. */
      if (term == NULL
          || (taken > 1 && length <= 3 && term->kind != GS_TERM_CODE && term->kind != GS_TERM_SAYS
              && phrase[0] != 'u'))
        continue;
      if (taken > 1 && g_str_equal (phrase, "st"))
        continue;
      add (tokens, (GsToken){ .term = term, .n_letters = length });
      return taken;
    }
  return 0;
}

/* In "NBS" and "Northbound ST", the last letters are straight on, and neither south nor a street. */
static gboolean
ends_straight_on (const Tokens *tokens, const char *last_word)
{
  if (tokens->length != 2
      || !(is_kind (tokens->items[0].term, GS_TERM_CODE) || is_kind (tokens->items[0].term, GS_TERM_BOUND)))
    return FALSE;

  const char *end = last_word + strlen (last_word) - MIN (tokens->items[1].n_letters, strlen (last_word));

  return g_str_equal (end, "s") || g_str_equal (end, "st");
}

guint
gs_tokens_read (const char *text, gsize length, GsToken items[GS_MAX_TOKENS])
{
  Word words[GS_MAX_TOKENS];
  guint n_words = split_words (text, text + length, words);
  Tokens tokens = { items, 0 };

  /* Alone, these are the south approach's through and U-turn, and no street or single-unit truck. */
  if (n_words == 1 && (g_str_equal (words[0], "st") || g_str_equal (words[0], "su")))
    add_compound (&tokens, words[0], TRUE);
  else
    for (guint i = 0; i < n_words;)
      {
        guint taken = add_phrase (&tokens, words + i, n_words - i);

        if (taken == 0 && g_ascii_isdigit (words[i][0]))
          add (&tokens,
               (GsToken){ .is_number = TRUE, .number = (guint) g_ascii_strtoull (words[i], NULL, 10) });
        else if (taken == 0 && !add_compound (&tokens, words[i], n_words == 1))
          add (&tokens, (GsToken){ .n_letters = strlen (words[i]) });
        i += MAX (taken, 1);
      }
  if (n_words > 0 && ends_straight_on (&tokens, words[n_words - 1]))
    items[1].term = gs_lexicon_find ("straight");
  return tokens.length;
}
