/* What each column and table of a count means. */
#include "formats/counts/mapping.h"

GsCountMapping *
gs_count_mapping_new (void)
{
  GsCountMapping *mapping = g_new0 (GsCountMapping, 1);

  mapping->columns = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);
  mapping->tables = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);
  return mapping;
}

void
gs_count_mapping_free (GsCountMapping *mapping)
{
  g_hash_table_unref (mapping->columns);
  g_hash_table_unref (mapping->tables);
  g_free (mapping);
}

void
gs_count_mapping_set_column (GsCountMapping *mapping, const char *key, GsColumnUse use)
{
  g_hash_table_insert (mapping->columns, g_strdup (key), g_memdup2 (&use, sizeof use));
}

void
gs_count_mapping_set_table (GsCountMapping *mapping, const char *key, GsTableUse use)
{
  g_hash_table_insert (mapping->tables, g_strdup (key), g_memdup2 (&use, sizeof use));
}

char *
gs_series_column_key (const GsSeries *series)
{
  return g_strconcat (gs_view_column_name (&series->block->view, series->column).text, " ", series->heading,
                      NULL);
}

static GsTableUse
use_of_classes (GsClassSet classes, gboolean has_turn)
{
  if ((classes & GS_CLASSES_LIGHT) != 0)
    return (classes & GS_CLASSES_HEAVY) != 0 ? GS_TABLE_ALL_VEHICLES : GS_TABLE_LIGHT_VEHICLES;
  if ((classes & GS_CLASSES_HEAVY) != 0)
    return GS_TABLE_HEAVY_VEHICLES;
  if (classes == (GS_CLASS_BICYCLE | GS_CLASS_CROSSWALK))
    return GS_TABLE_LEFT_OUT;
  if (classes == GS_CLASS_BICYCLE || ((classes & GS_CLASS_BICYCLE) != 0 && has_turn))
    return GS_TABLE_BICYCLES;
  return classes != 0 ? GS_TABLE_PEDESTRIANS : GS_TABLE_UNNAMED;
}

static GsColumnUse
use_of_column (const GsWords *words, GsTableUse table, GsSense compass)
{
  static const GsCounted by_turn[] = {
    [GS_WORD_TURN_NONE] = GS_COUNTED_NOTHING,    [GS_WORD_TURN_LEFT] = GS_COUNTED_LEFT,
    [GS_WORD_TURN_THROUGH] = GS_COUNTED_THROUGH, [GS_WORD_TURN_RIGHT] = GS_COUNTED_RIGHT,
    [GS_WORD_TURN_U] = GS_COUNTED_U_TURN,        [GS_WORD_TURN_RIGHT_ON_RED] = GS_COUNTED_RIGHT_ON_RED,
    [GS_WORD_TURN_OTHER] = GS_COUNTED_UNCLEAR,
  };
  GsColumnUse use = { GS_NO_DIRECTION, by_turn[gs_words_turn (words, compass)] };

  /* Nobody walks on a north approach: that is the north crosswalk. */
  gs_words_direction (words, table == GS_TABLE_PEDESTRIANS ? GS_SENSE_LEG : compass, &use.direction);
  if (use.counted == GS_COUNTED_NOTHING && !gs_words_say (words, GS_SAYS_SUM))
    use.counted = table == GS_TABLE_PEDESTRIANS ? GS_COUNTED_PEDESTRIANS
                  : table == GS_TABLE_BICYCLES  ? GS_COUNTED_BICYCLES
                                                : GS_COUNTED_NOTHING;
  return use;
}

static void
correct_table (GsSeriesUse *use, const GsSeries *series, GsTableUse table)
{
  static const GsClassSet classes[GS_TABLE_LEFT_OUT + 1] = {
    [GS_TABLE_ALL_VEHICLES] = GS_CLASSES_MOTOR,
    [GS_TABLE_LIGHT_VEHICLES] = GS_CLASS_LIGHT,
    [GS_TABLE_HEAVY_VEHICLES] = GS_CLASS_HEAVY,
  };

  if (table == use->table)
    return;
  use->table = table;
  use->classes = classes[table];
  if (table == GS_TABLE_LIGHT_VEHICLES || table == GS_TABLE_HEAVY_VEHICLES)
    use->variant += g_str_hash (series->table_name);
}

GsSeriesUse
gs_series_use (const GsCountRecords *records, const GsSeries *series, const GsCountMapping *mapping)
{
  const GsWords *words = &series->words;
  GsSeriesUse use = { .classes = series->has_doubtful_class && records->n_tables == 1 ? 0 : words->classes,
                      .variant = words->number };

  use.table = use_of_classes (use.classes, words->turn != GS_WORD_TURN_NONE);
  use.classes &= GS_CLASSES_MOTOR;
  use.column = use_of_column (words, use.table, mapping != NULL ? mapping->compass : GS_SENSE_BARE);
  if (series->needs_turn_label && use.column.counted == GS_COUNTED_NOTHING
      && use.table < GS_TABLE_HEAVY_VEHICLES)
    use.column.counted = GS_COUNTED_UNCLEAR;
  if (mapping != NULL)
    {
      g_autofree char *key = gs_series_column_key (series);
      const GsColumnUse *column = g_hash_table_lookup (mapping->columns, key);
      const GsTableUse *table = g_hash_table_lookup (mapping->tables, series->table_key);

      if (column != NULL && use.column.counted >= GS_COUNTED_PEDESTRIANS
          && use.column.counted <= GS_COUNTED_BICYCLES)
        use.table = GS_TABLE_UNNAMED;
      if (column != NULL)
        use.column = *column;
      if (table != NULL)
        correct_table (&use, series, *table);
      use.is_corrected = column != NULL || table != NULL;
    }
  use.counted = use.column.counted;
  if (use.table == GS_TABLE_LEFT_OUT)
    use.counted = GS_COUNTED_NOTHING;
  else if (use.table >= GS_TABLE_PEDESTRIANS
           && (use.counted < GS_N_VEHICLE_TURNS || use.counted == GS_COUNTED_UNCLEAR))
    use.counted = use.table == GS_TABLE_PEDESTRIANS ? GS_COUNTED_PEDESTRIANS : GS_COUNTED_BICYCLES;
  return use;
}
