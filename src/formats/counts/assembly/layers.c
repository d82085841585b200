/* A day's vehicles sorted by class. */
#include "formats/counts/assembly/layers.h"

#include <glib/gi18n.h>

#define MAX_LAYERS 100
#define MAX_NAMES 12
#define FEWEST_IN_COPY 20 /* vehicles; fewer may agree by chance */

static void
layer_free (gpointer data)
{
  GsLayer *layer = data;

  g_free (layer->cells);
  g_free (layer->rivals);
  g_ptr_array_unref (layer->names);
  g_free (layer);
}

static GsLayer *
find_layer (GPtrArray *layers, const GsSeriesUse *use, guint n_bins)
{
  for (guint i = 0; i < layers->len; i++)
    {
      GsLayer *layer = layers->pdata[i];

      if (layer->use == use->table && layer->variant == use->variant
          && (layer->classes == use->classes || use->table == GS_TABLE_ALL_VEHICLES))
        return layer;
    }

  GsLayer *layer = g_new (GsLayer, 1);

  *layer = (GsLayer){ .use = use->table,
                      .classes = use->classes,
                      .variant = use->variant,
                      .cells = g_new0 (const GsEntry *, (gsize) n_bins *GS_N_SLOTS),
                      .rivals = g_new0 (const GsEntry *, n_bins),
                      .names = g_ptr_array_new (),
                      .is_wide = TRUE };
  g_ptr_array_add (layers, layer);
  return layer;
}

gboolean
gs_layer_refuse_rival (const GsAssembly *assembly, const GsLayer *layer, const GsEntry *rival, GError **error)
{
  const GsEntry *first = layer->cells[(gsize) rival->bin * GS_N_SLOTS + gs_entry_slot (rival)];
  g_autofree char *first_cell = gs_entry_cell_name (first);
  g_autofree char *rival_cell = gs_entry_cell_name (rival);
  g_autofree char *names = gs_quote_names (layer->names, MAX_NAMES);

  if (layer->use == GS_TABLE_UNNAMED && !g_str_equal (first->series->table_name, rival->series->table_name))
    return gs_assembly_fail (
        assembly, rival, GS_ERROR_AMBIGUOUS, error,
        _ ("%s cover the same times with different numbers (cells %s and %s), and none names a known vehicle class. Say which vehicles each holds, or leave some out."),
        names, first_cell, rival_cell);
  return gs_assembly_fail (
      assembly, rival, GS_ERROR_AMBIGUOUS, error,
      _ ("“%s” at %s is given twice, as %g in cell %s and as %g in cell %s. Remove one of them, or say how they differ."),
      rival->series->heading, gs_clock_format (rival->start_minute).text, first->count, first_cell,
      rival->count, rival_cell);
}

/* The blocks with any vehicle. An unused bank of a counting board is an unnamed table of zeros. */
static GHashTable *
find_busy_blocks (const GArray *entries)
{
  GHashTable *blocks = g_hash_table_new (NULL, NULL);

  for (guint i = 0; i < entries->len; i++)
    if (g_array_index (entries, GsEntry, i).count > 0)
      g_hash_table_add (blocks, (gpointer) g_array_index (entries, GsEntry, i).series->block);
  return blocks;
}

/* The columns of a missing leg may be blank, or all 0 under the heading of the leg before. */
static gboolean
is_filler (const GsEntry *entry, const GsEntry *other)
{
  return !entry->series->has_numbers
         || (!entry->series->has_traffic && entry->series->block == other->series->block
             && entry->series->column != other->series->column);
}

static gboolean
add_entry (const GsAssembly *assembly, GsLayer *layer, const GsEntry *entry, GError **error)
{
  const GsEntry **cell = &layer->cells[(gsize) entry->bin * GS_N_SLOTS + gs_entry_slot (entry)];
  const char *name = entry->series->table_name;

  if (layer->names->len <= MAX_NAMES
      && !g_ptr_array_find_with_equal_func (layer->names, name, g_str_equal, NULL))
    g_ptr_array_add (layer->names, (gpointer) name);
  layer->slots |= GS_BIT (gs_entry_slot (entry));
  layer->is_wide &= !entry->series->block->is_long_form;
  if (*cell == NULL || is_filler (*cell, entry))
    {
      *cell = entry;
      layer->total += entry->count;
      return TRUE;
    }

  /* Equal numbers in another block or row are an extract. Two columns of one row never are. */
  gboolean is_same_row =
      (*cell)->series->block == entry->series->block && (*cell)->record->row == entry->record->row;

  if (is_filler (entry, *cell) || ((*cell)->count == entry->count && (!is_same_row || entry->count == 0)))
    return TRUE;
  if (layer->use != GS_TABLE_UNNAMED)
    return gs_layer_refuse_rival (assembly, layer, entry, error);
  if (layer->rivals[entry->bin] == NULL)
    layer->rivals[entry->bin] = entry;
  return TRUE;
}

/* "Heavy vehicles" beside "Trucks" and "Buses" is their sum if it equals it in every cell. */
static gboolean
is_sum_of_others (const GPtrArray *layers, const GsLayer *whole, gsize n_cells)
{
  double others_total = 0;
  guint n_others = 0;

  for (guint i = 0; i < layers->len; i++)
    {
      const GsLayer *other = layers->pdata[i];

      if (other != whole && other->use == whole->use && !other->is_spare)
        {
          others_total += other->total;
          n_others++;
        }
    }

  /* A few trucks may equal a few buses by chance. */
  if (others_total != whole->total || whole->total == 0
      || (n_others < 2 && (whole->classes & (GS_CLASS_HEAVY | GS_CLASS_LIGHT)) == 0))
    return FALSE;
  for (gsize index = 0; index < n_cells; index++)
    {
      double sum = 0;

      for (guint i = 0; i < layers->len; i++)
        {
          const GsLayer *other = layers->pdata[i];

          sum += other != whole && other->use == whole->use && !other->is_spare
                     ? gs_layer_count (other, index)
                     : 0;
        }
      if (sum != gs_layer_count (whole, index))
        return FALSE;
    }
  return TRUE;
}

/* "Motorcycles" beside "Lights and motorcycles". */
static gboolean
is_part_of_another (const GPtrArray *layers, const GsLayer *part)
{
  for (guint i = 0; i < layers->len; i++)
    {
      const GsLayer *whole = layers->pdata[i];

      if (whole->use == part->use && whole->classes != part->classes && (part->classes & ~whole->classes) == 0
          && !whole->is_spare && whole->total >= part->total)
        return TRUE;
    }
  return FALSE;
}

static gboolean
repeats (const GsLayer *copy, const GsLayer *original, gsize n_cells)
{
  for (gsize index = 0; index < n_cells; index++)
    {
      const GsEntry *a = copy->cells[index];
      const GsEntry *b = original->cells[index];

      if (a != NULL && (b == NULL || a->count != b->count || a->series->block == b->series->block))
        return FALSE;
    }
  return TRUE;
}

/* The number in "Cars (2)" or "Table 3: Cars" makes no other class, where the counts are the same. */
static gboolean
is_copy_of_another (const GPtrArray *layers, const GsLayer *copy, gsize n_cells)
{
  for (guint i = 0; i < layers->len && copy->total >= FEWEST_IN_COPY; i++)
    {
      const GsLayer *other = layers->pdata[i];

      if (other != copy && other->use == copy->use && other->classes == copy->classes && !other->is_spare
          && repeats (copy, other, n_cells))
        return TRUE;
    }
  return FALSE;
}

GPtrArray *
gs_layers_build (const GsAssembly *assembly, GError **error)
{
  g_autoptr (GPtrArray) layers = g_ptr_array_new_with_free_func (layer_free);
  g_autoptr (GHashTable) busy_blocks = find_busy_blocks (assembly->vehicles);
  guint n_bins = assembly->count->bins->len;

  for (guint i = 0; i < assembly->vehicles->len; i++)
    {
      const GsEntry *entry = &g_array_index (assembly->vehicles, GsEntry, i);

      if (entry->use->table == GS_TABLE_UNNAMED && !g_hash_table_contains (busy_blocks, entry->series->block))
        continue;
      if (!add_entry (assembly, find_layer (layers, entry->use, n_bins), entry, error))
        return NULL;
      if (layers->len > MAX_LAYERS)
        {
          gs_assembly_fail (assembly, entry, GS_ERROR_TOO_LARGE, error,
                            _ ("The count has more than %u vehicle classes and lanes."), MAX_LAYERS);
          return NULL;
        }
    }
  for (guint i = layers->len; i > 0; i--)
    {
      GsLayer *layer = layers->pdata[i - 1];

      layer->is_spare = is_copy_of_another (layers, layer, (gsize) n_bins * GS_N_SLOTS);
    }
  for (guint i = 0; i < layers->len; i++)
    {
      GsLayer *layer = layers->pdata[i];

      if (layer->use >= GS_TABLE_LIGHT_VEHICLES && !layer->is_spare)
        layer->is_spare = is_part_of_another (layers, layer)
                          || is_sum_of_others (layers, layer, (gsize) n_bins * GS_N_SLOTS);
    }
  return g_steal_pointer (&layers);
}
