/* Bounded text and the error domain. */
#include "model/value.h"

#include <string.h>

G_DEFINE_QUARK (greensplit_error, gs_error)

gboolean
gs_is_noncharacter (gunichar character)
{
  return (character >= 0xFDD0 && character <= 0xFDEF) || (character & 0xFFFE) == 0xFFFE;
}

gboolean
gs_text_set (GsText text, const char *value)
{
  g_autofree char *valid = g_utf8_make_valid (value, -1);
  gsize length = 0;

  memset (text, 0, sizeof (GsText));
  for (const char *at = valid; *at != '\0'; at = g_utf8_next_char (at))
    {
      gunichar character = g_utf8_get_char (at);

      if (g_unichar_iscntrl (character) || gs_is_noncharacter (character))
        character = ' ';
      if (length + (gsize) g_unichar_to_utf8 (character, NULL) > GS_MAX_TEXT_BYTES)
        return FALSE;
      length += (gsize) g_unichar_to_utf8 (character, text + length);
    }
  return TRUE;
}
