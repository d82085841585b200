/* The numbers of a file of counts, by site and date. */
#include "formats/counts/layout/records.h"

#include "model/value.h"

#include <glib/gi18n.h>

#define MAX_REMARKS 40
#define MAX_WORK_CELLS 24000000

static void
day_free (gpointer data)
{
  GsDay *day = data;

  g_array_unref (day->records);
  g_ptr_array_unref (day->warnings);
  g_free (day);
}

/* Sites are interned, so their addresses tell them apart. */
static guint
day_hash (gconstpointer data)
{
  const GsDay *day = data;

  return g_direct_hash (day->site) * 31 + day->date.julian;
}

static gboolean
day_equal (gconstpointer a, gconstpointer b)
{
  const GsDay *first = a;
  const GsDay *second = b;

  return first->site == second->site && first->date.julian == second->date.julian;
}

GsCountRecords *
gs_count_records_new (const char *name, GPtrArray *sheets)
{
  GsCountRecords *self = g_new0 (GsCountRecords, 1);

  self->name = g_strdup (name);
  self->sheets = g_ptr_array_ref (sheets);
  self->blocks = g_ptr_array_new_with_free_func (g_free);
  self->series = g_array_new (FALSE, FALSE, sizeof (GsSeries));
  self->days = g_ptr_array_new_with_free_func (day_free);
  self->day_index = g_hash_table_new (day_hash, day_equal);
  self->texts = g_string_chunk_new (4096);
  self->work_left = MAX_WORK_CELLS;
  return self;
}

void
gs_count_records_free (GsCountRecords *self)
{
  g_free (self->name);
  g_ptr_array_unref (self->sheets);
  g_ptr_array_unref (self->blocks);
  g_array_unref (self->series);
  g_hash_table_unref (self->day_index);
  g_ptr_array_unref (self->days);
  g_string_chunk_free (self->texts);
  g_free (self);
}

GsDay *
gs_count_records_day (GsCountRecords *self, const char *site, GsCountDate date)
{
  GsDay wanted = { .site = g_string_chunk_insert_const (self->texts, site), .date = date };
  GsDay *day = g_hash_table_lookup (self->day_index, &wanted);

  if (day != NULL)
    return day;
  day = g_memdup2 (&wanted, sizeof wanted);
  day->records = g_array_new (FALSE, FALSE, sizeof (GsRecord));
  day->warnings = g_ptr_array_new_with_free_func (g_free);
  g_ptr_array_add (self->days, day);
  g_hash_table_add (self->day_index, day);
  return day;
}

static gboolean
may_be_part_of (const GsDay *vague, const GsDay *other)
{
  return vague != other && other->records->len > 0 && (*vague->site == '\0' || vague->site == other->site)
         && (vague->date.julian == 0 || vague->date.julian == other->date.julian);
}

void
gs_count_records_merge_days (GsCountRecords *self)
{
  const guint most_days_searched = 1000;

  for (guint i = 0; self->days->len <= most_days_searched && i < self->days->len; i++)
    {
      GsDay *vague = self->days->pdata[i];
      GsDay *whole = NULL;
      guint n_found = 0;

      for (guint j = 0; j < self->days->len; j++)
        if (may_be_part_of (vague, self->days->pdata[j]))
          {
            whole = self->days->pdata[j];
            n_found++;
          }
      if (n_found != 1)
        continue;
      g_array_prepend_vals (whole->records, vague->records->data, vague->records->len);
      g_ptr_array_extend (whole->warnings, vague->warnings, (GCopyFunc) (GCallback) g_strdup, NULL);
      g_array_set_size (vague->records, 0);
    }
  g_hash_table_remove_all (self->day_index);

  g_autoptr (GPtrArray) all = self->days;

  g_ptr_array_set_free_func (all, NULL);
  self->days = g_ptr_array_new_with_free_func (day_free);
  for (guint i = 0; i < all->len; i++)
    if (((GsDay *) all->pdata[i])->records->len > 0)
      g_ptr_array_add (self->days, all->pdata[i]);
    else
      day_free (all->pdata[i]);
}

gboolean
gs_count_records_spend (GsCountRecords *self, gsize n_cells, GError **error)
{
  self->work_left -= (gssize) n_cells;
  if (self->work_left >= 0 && self->series->len <= GS_COUNT_MAX_SERIES
      && self->days->len <= GS_COUNT_MAX_DAYS)
    return TRUE;
  g_set_error (
      error, GS_ERROR, GS_ERROR_TOO_LARGE,
      _ ("%s: The count is too large: the limits are %u counted days and %u columns in all its tables. Split it into several files."),
      self->name, GS_COUNT_MAX_DAYS, GS_COUNT_MAX_SERIES);
  return FALSE;
}

void
gs_remarks_add (GPtrArray *remarks, const char *format, ...)
{
  va_list arguments;

  if (remarks->len > MAX_REMARKS)
    return;
  va_start (arguments, format);

  g_autofree char *text = g_strdup_vprintf (format, arguments);

  va_end (arguments);
  if (g_ptr_array_find_with_equal_func (remarks, text, g_str_equal, NULL))
    return;
  g_ptr_array_add (remarks, remarks->len < MAX_REMARKS ? g_steal_pointer (&text)
                                                       : g_strdup (_ ("Further remarks are left out.")));
}

void
gs_count_records_name_class (GsCountRecords *self, const char *table_key, GsClassSet classes)
{
  for (guint i = self->series->len; i > 0; i--)
    {
      GsSeries *series = &g_array_index (self->series, GsSeries, i - 1);

      if (series->table_key != table_key)
        return;
      if (series->words.classes == 0 && series->words.turn != GS_WORD_TURN_NONE)
        series->words.classes = classes;
    }
}
