/* The records and strings of an xls workbook's stream ([MS-XLS], BIFF5 and BIFF8). */
#pragma once

#include <glib.h>

/* Reading past the end of a record gives zeros and sets `is_damaged`. */
typedef struct
{
  const guint8 *data;
  gsize size;
  gsize position;
  gsize record_end;
  guint type;
  gboolean is_biff8;
  gboolean is_damaged;
} GsBiff;

/* FALSE at the end of the stream. */
gboolean gs_biff_next_record (GsBiff *self);

/* A little-endian number of up to eight bytes. It may follow in a CONTINUE record. */
guint64 gs_biff_take (GsBiff *self, guint n_bytes);
double gs_biff_take_double (GsBiff *self);

/* Excel's packed number of four bytes. */
double gs_biff_take_rk (GsBiff *self);

/* Sets `text` to valid UTF-8. The string's length has `length_bytes` bytes. */
void gs_biff_take_string (GsBiff *self, guint length_bytes, GString *text);

/* Whether the record, with its CONTINUE records, has more. */
gboolean gs_biff_has_more (const GsBiff *self);
