/* The records and strings of an xls workbook's stream. */
#include "formats/counts/cells/biff.h"

#include <gsf/gsf.h>
#include <string.h>

#define HEADER_BYTES 4
#define RECORD_CONTINUE 0x003C

enum
{
  STRING_IS_WIDE = 0x01,
  STRING_HAS_PHONETICS = 0x04,
  STRING_HAS_RUNS = 0x08,
};

gboolean
gs_biff_next_record (GsBiff *self)
{
  if (self->is_damaged || self->size - self->record_end < HEADER_BYTES)
    return FALSE;

  gsize length = GSF_LE_GET_GUINT16 (self->data + self->record_end + 2);

  self->type = GSF_LE_GET_GUINT16 (self->data + self->record_end);
  self->position = self->record_end + HEADER_BYTES;
  self->is_damaged = length > self->size - self->position;
  self->record_end = MIN (self->position + length, self->size);
  return !self->is_damaged;
}

gboolean
gs_biff_has_more (const GsBiff *self)
{
  return !self->is_damaged
         && (self->position < self->record_end
             || (self->size - self->record_end >= HEADER_BYTES
                 && GSF_LE_GET_GUINT16 (self->data + self->record_end) == RECORD_CONTINUE));
}

guint64
gs_biff_take (GsBiff *self, guint n_bytes)
{
  guint64 value = 0;

  for (guint i = 0; i < n_bytes; i++)
    {
      while (self->position == self->record_end && gs_biff_has_more (self))
        gs_biff_next_record (self);
      if (!gs_biff_has_more (self))
        {
          self->is_damaged = TRUE;
          return 0;
        }
      value |= (guint64) self->data[self->position++] << (8 * i);
    }
  return value;
}

static double
double_of_bits (guint64 bits)
{
  double value = 0;

  memcpy (&value, &bits, sizeof value);
  return value;
}

double
gs_biff_take_double (GsBiff *self)
{
  return double_of_bits (gs_biff_take (self, sizeof (double)));
}

/* [MS-XLS] 2.5.217: bit 0 means hundredths, bit 1 an integer rather than the top of a double. */
double
gs_biff_take_rk (GsBiff *self)
{
  guint32 bits = (guint32) gs_biff_take (self, 4);
  double value =
      (bits & 2U) != 0 ? (gint32) (bits & ~3U) / 4.0 : double_of_bits ((guint64) (bits & ~3U) << 32);

  return (bits & 1U) != 0 ? value / 100 : value;
}

static void
append_unit (GString *text, gunichar unit, gunichar *high_surrogate)
{
  if (unit >= 0xDC00 && unit < 0xE000 && *high_surrogate != 0)
    unit = 0x10000 + ((*high_surrogate - 0xD800) << 10) + (unit - 0xDC00);
  *high_surrogate = unit >= 0xD800 && unit < 0xDC00 ? unit : 0;
  if (*high_surrogate == 0)
    g_string_append_unichar (text, unit != 0 && g_unichar_validate (unit) ? unit : ' ');
}

/* [MS-XLS] 2.5.293. Where the characters run into a CONTINUE record, it starts with their width again. */
void
gs_biff_take_string (GsBiff *self, guint length_bytes, GString *text)
{
  guint64 n_characters = gs_biff_take (self, length_bytes);
  guint64 flags =
      self->is_biff8 && (n_characters > 0 || gs_biff_has_more (self)) ? gs_biff_take (self, 1) : 0;
  guint64 n_trailing = (flags & STRING_HAS_RUNS) != 0 ? 4 * gs_biff_take (self, 2) : 0;
  gunichar high_surrogate = 0;

  n_trailing += (flags & STRING_HAS_PHONETICS) != 0 ? gs_biff_take (self, 4) : 0;
  g_string_truncate (text, 0);
  for (; n_characters > 0 && !self->is_damaged; n_characters--)
    {
      if (self->is_biff8 && self->position == self->record_end)
        flags = gs_biff_take (self, 1);
      append_unit (text, (gunichar) gs_biff_take (self, (flags & STRING_IS_WIDE) != 0 ? 2 : 1),
                   &high_surrogate);
    }
  for (; n_trailing > 0 && !self->is_damaged; n_trailing--)
    gs_biff_take (self, 1);
}
