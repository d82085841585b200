/* The columns and tables of one day of a count, and the rules that correct them. */
#include "formats/counts/columns.h"

#include "model/value.h"

#include <glib/gi18n.h>
#include <string.h>

/* The day's total for each series of the file; negative for one that it lacks. */
static double *
sum_series (const GsCountFile *file, guint day)
{
  const GArray *records = ((const GsDay *) file->days->pdata[day])->records;
  double *totals = g_new (double, file->series->len);

  for (guint i = 0; i < file->series->len; i++)
    totals[i] = -1;
  for (guint i = 0; i < records->len; i++)
    {
      const GsRecord *record = &g_array_index (records, GsRecord, i);

      totals[record->series] = fmax (totals[record->series], 0) + fmax (record->count, 0);
    }
  return totals;
}

static void
clear_column (gpointer data)
{
  g_free (((GsCountColumn *) data)->key);
}

GArray *
gs_count_file_list_columns (const GsCountFile *file, guint day, const GsCountMapping *mapping)
{
  GArray *columns = g_array_new (FALSE, FALSE, sizeof (GsCountColumn));
  g_autoptr (GHashTable) positions = g_hash_table_new (g_str_hash, g_str_equal); /* plus 1 */
  g_autofree double *totals = sum_series (file, day);

  g_array_set_clear_func (columns, clear_column);
  for (guint i = 0; i < file->series->len; i++)
    {
      const GsSeries *series = &g_array_index (file->series, GsSeries, i);

      if (totals[i] < 0)
        continue;

      g_autofree char *key = gs_series_column_key (series);
      guint position = GPOINTER_TO_UINT (g_hash_table_lookup (positions, key));

      if (position == 0)
        {
          GsSeriesUse use = gs_series_use (file, series, mapping);
          GsCountColumn column = {
            .key = g_steal_pointer (&key),
            .place = gs_view_column_name (&series->block->view, series->column),
            .heading = series->heading,
            .use = use.column,
            .has_bare_compass = series->words.compass != GS_COMPASS_NONE
                                && series->words.sense == GS_SENSE_BARE
                                && use.counted != GS_COUNTED_PEDESTRIANS && use.counted != GS_COUNTED_NOTHING,
          };

          g_array_append_val (columns, column);
          position = columns->len;
          g_hash_table_insert (positions, column.key, GUINT_TO_POINTER (position));
        }

      /* The largest table, since a combined class repeats its parts. */
      double *total = &g_array_index (columns, GsCountColumn, position - 1).total;

      *total = fmax (*total, totals[i]);
    }
  return columns;
}

GArray *
gs_count_file_list_tables (const GsCountFile *file, guint day, const GsCountMapping *mapping)
{
  GArray *tables = g_array_new (FALSE, FALSE, sizeof (GsCountTable));
  g_autoptr (GHashTable) positions = g_hash_table_new (g_str_hash, g_str_equal); /* plus 1 */
  g_autofree double *totals = sum_series (file, day);

  for (guint i = 0; i < file->series->len; i++)
    {
      const GsSeries *series = &g_array_index (file->series, GsSeries, i);

      if (totals[i] < 0)
        continue;

      GsTableUse use = gs_series_use (file, series, mapping).table;

      if (!g_hash_table_contains (positions, series->table_key))
        {
          GsCountTable table = { series->table_key, series->table_name, use, 0, FALSE };

          g_array_append_val (tables, table);
          g_hash_table_insert (positions, (gpointer) table.key, GUINT_TO_POINTER (tables->len));
        }

      GsCountTable *table = &g_array_index (
          tables, GsCountTable, GPOINTER_TO_UINT (g_hash_table_lookup (positions, series->table_key)) - 1);

      /* Columns of pedestrians stand in any table of vehicles. */
      if (table->use >= GS_TABLE_PEDESTRIANS && use < GS_TABLE_PEDESTRIANS)
        *table = (GsCountTable){ table->key, table->name, use, 0, FALSE };
      table->has_several_classes |= use < GS_TABLE_PEDESTRIANS && use != table->use;
      table->total += use < GS_TABLE_PEDESTRIANS || use == table->use ? totals[i] : 0;
    }
  return tables;
}

static gboolean
find_code (const char *const *codes, guint n_codes, const char *code, guint *index)
{
  for (*index = 0; *index < n_codes; (*index)++)
    if (codes[*index] != NULL && g_ascii_strcasecmp (codes[*index], code) == 0)
      return TRUE;
  return FALSE;
}

static guint
apply_table_rule (const GArray *tables, const char *target, const char *code, GsCountMapping *mapping)
{
  static const char *const codes[] = { NULL, "all", "light", "heavy", "pedestrians", "bicycles", "skip" };
  guint n_matched = 0;
  guint use = 0;

  if (!find_code (codes, G_N_ELEMENTS (codes), code, &use))
    return 0;
  for (guint i = 0; i < tables->len; i++)
    {
      const GsCountTable *table = &g_array_index (tables, GsCountTable, i);

      if (g_ascii_strcasecmp (table->name, target) == 0 || g_ascii_strcasecmp (table->key, target) == 0)
        {
          gs_count_mapping_set_table (mapping, table->key, use);
          n_matched++;
        }
    }
  return n_matched;
}

/* Shorter names come first: Z, AA and 9, 10. */
static int
compare_places (const char *a, const char *b)
{
  return strlen (a) != strlen (b) ? (int) strlen (a) - (int) strlen (b) : g_ascii_strcasecmp (a, b);
}

static gboolean
is_target (const GsCountColumn *column, const char *target)
{
  g_auto (GStrv) ends = g_strsplit (target, ":", 2);

  if (g_ascii_strcasecmp (column->heading, target) == 0)
    return TRUE;
  return ends[0] != NULL && compare_places (column->place.text, ends[0]) >= 0
         && compare_places (column->place.text, ends[ends[1] != NULL]) <= 0;
}

static guint
apply_column_rule (const GArray *columns, const char *target, const char *code, GsCountMapping *mapping)
{
  static const char *const codes[] = { "L", "T", "R", "U", "-RTOR", "-pedestrians", "-bicycles" };
  g_autofree char *approach = g_strndup (code, 2);
  GsDirection direction = GS_NO_DIRECTION;
  guint counted = GS_COUNTED_NOTHING;
  guint n_matched = 0;

  if (g_ascii_strcasecmp (code, "skip") != 0
      && !(gs_direction_parse (approach, &direction)
           && (code[2] == '\0' || find_code (codes, G_N_ELEMENTS (codes), code + 2, &counted))))
    return 0;
  for (guint i = 0; i < columns->len; i++)
    {
      const GsCountColumn *column = &g_array_index (columns, GsCountColumn, i);

      if (!is_target (column, target))
        continue;
      gs_count_mapping_set_column (
          mapping, column->key, (GsColumnUse){ direction, code[2] == '\0' ? column->use.counted : counted });
      n_matched++;
    }
  return n_matched;
}

gboolean
gs_count_file_add_rule (const GsCountFile *file, guint day, const char *rule, GsCountMapping *mapping,
                        GError **error)
{
  const char *equals = strrchr (rule, '=');
  g_autofree char *target = g_strndup (rule, equals != NULL ? (gsize) (equals - rule) : 0);
  g_autoptr (GArray) tables = gs_count_file_list_tables (file, day, mapping);
  g_autoptr (GArray) columns = gs_count_file_list_columns (file, day, mapping);

  if (equals != NULL
      && (apply_table_rule (tables, target, equals + 1, mapping) > 0
          || apply_column_rule (columns, target, equals + 1, mapping) > 0))
    return TRUE;
  g_set_error (
      error, GS_ERROR, GS_ERROR_INPUT,
      _ ("“%s” gives no column or table of the count a known meaning. Write rules such as C=NBL, B:E=SB, F=skip or “Bank 1=heavy”."),
      rule);
  return FALSE;
}
