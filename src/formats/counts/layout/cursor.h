/* What the readers of times and of dates share. Each function moves `text` past what it takes. */
#pragma once

#include "formats/counts/layout/clock.h"

#include <string.h>

#define GS_SERIAL_EPOCH_JULIAN 693594 /* 30 December 1899, from which spreadsheets count */
#define GS_FIRST_SERIAL 20000         /* in 1954 */
#define GS_LAST_SERIAL 80000          /* in 2119 */

typedef struct
{
  guint value;
  guint n_digits;
} GsDigits;

static inline GsDigits
gs_take_digits (const char **text)
{
  GsDigits digits = { 0, 0 };

  for (; g_ascii_isdigit (**text); (*text)++)
    if (digits.n_digits++ < 9)
      digits.value = digits.value * 10 + (guint) (**text - '0');
  return digits;
}

static inline gboolean
gs_take (const char **text, const char *word)
{
  if (**text == '\0' || g_ascii_strncasecmp (*text, word, strlen (word)) != 0)
    return FALSE;
  *text += strlen (word);
  return TRUE;
}

static inline void
gs_skip_any (const char **text, const char *characters)
{
  while (**text != '\0'
         && (strchr (characters, **text) != NULL || g_unichar_isspace (g_utf8_get_char (*text))))
    *text = g_utf8_next_char (*text);
}

/* Leaves `text` anywhere if no date starts there. */
GsCountDate gs_take_date (const char **text, GsDateOrder order);
