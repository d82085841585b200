/* Classes whose names leave open whether one includes the other: "Vehicles" beside "Heavy vehicles", and
 * "Heavy" beside "Buses". */
#include "formats/counts/assembly/layers.h"

#include <glib/gi18n.h>
#include <string.h>

/* One cell may be a slip of the keyboard. */
#define FEWEST_PROOFS 2

typedef struct
{
  const GsAssembly *assembly;
  GPtrArray *layers;
  gsize n_cells;
} Overlaps;

static double
total_of (const Overlaps *self, GsTableUse use)
{
  double total = 0;

  for (guint i = 0; i < self->layers->len; i++)
    {
      const GsLayer *layer = self->layers->pdata[i];

      total += layer->use == use && !layer->is_spare ? layer->total : 0;
    }
  return total;
}

static double
count_of (const Overlaps *self, GsTableUse use, gsize index)
{
  double count = 0;

  for (guint i = 0; i < self->layers->len; i++)
    {
      const GsLayer *layer = self->layers->pdata[i];

      count += layer->use == use && !layer->is_spare ? gs_layer_count (layer, index) : 0;
    }
  return count;
}

/* The layer must have traffic. */
static const GsEntry *
first_traffic (const GsLayer *layer)
{
  gsize index = 0;

  while (gs_layer_count (layer, index) == 0)
    index++;
  return layer->cells[index];
}

/* What the user knows a layer by: its table, or its heading where `other` shares the table. */
static const char *
name_apart (const GsEntry *entry, const GsEntry *other)
{
  return g_str_equal (entry->series->table_name, other->series->table_name) ? entry->series->heading
                                                                            : entry->series->table_name;
}

/* The one layer of no known class, if there are only heavy vehicles and totals beside it. */
static GsLayer *
find_lone_unnamed (const Overlaps *self)
{
  GsLayer *unnamed = NULL;

  for (guint i = 0; i < self->layers->len; i++)
    {
      GsLayer *layer = self->layers->pdata[i];

      if (layer->use == GS_TABLE_LIGHT_VEHICLES || (layer->use == GS_TABLE_UNNAMED && unnamed != NULL))
        return NULL;
      if (layer->use == GS_TABLE_UNNAMED)
        unnamed = layer;
    }
  for (guint bin = 0; unnamed != NULL && bin < self->assembly->count->bins->len; bin++)
    if (unnamed->rivals[bin] != NULL)
      return NULL;
  return unnamed;
}

/* A cell with fewer vehicles than are heavy, if there are enough of them. A blank may not have been counted.
 */
static const GsEntry *
find_fewer_than_heavy (const Overlaps *self, const GsLayer *unnamed)
{
  guint n_proofs = 0;

  for (gsize first = 0; first < self->n_cells; first += GS_N_SLOTS)
    {
      double traffic = 0;

      for (gsize index = first; index < first + GS_N_SLOTS; index++)
        traffic += gs_layer_count (unnamed, index);
      for (gsize index = first; traffic > 0 && index < first + GS_N_SLOTS; index++)
        {
          const GsEntry *entry = unnamed->cells[index];

          if (entry != NULL && entry->count < count_of (self, GS_TABLE_HEAVY_VEHICLES, index)
              && gs_view_content (&entry->series->block->view, entry->record->row, entry->series->column,
                                  NULL)
                     == GS_CONTENT_NUMBER
              && ++n_proofs == FEWEST_PROOFS)
            return entry;
        }
    }
  return NULL;
}

static void
settle_unnamed (const Overlaps *self)
{
  GsLayer *unnamed = find_lone_unnamed (self);
  double heavy = total_of (self, GS_TABLE_HEAVY_VEHICLES);
  double combined = total_of (self, GS_TABLE_ALL_VEHICLES);

  /* A small table is some other class than the cars. */
  if (unnamed == NULL || heavy == 0 || unnamed->total <= 2 * heavy)
    return;

  const GsEntry *first = first_traffic (unnamed);
  const GsBlock *block = first->series->block;
  const GsEntry *fewer = combined == 0 ? find_fewer_than_heavy (self, unnamed) : NULL;
  gboolean is_light =
      combined > 0 ? combined == unnamed->total + heavy : block->totals_add_heavy || fewer != NULL;
  gboolean is_all = combined == 0 && block->totals_omit_heavy;
  g_autofree char *cell = gs_entry_cell_name (fewer != NULL ? fewer : first);

  if (is_light == is_all)
    return;
  unnamed->use = is_light ? GS_TABLE_LIGHT_VEHICLES : GS_TABLE_ALL_VEHICLES;
  unnamed->classes = is_light ? GS_CLASS_LIGHT : GS_CLASSES_MOTOR;
  gs_remarks_add (
      self->assembly->count->notes,
      fewer != NULL ? _ (
          "Cell %s has fewer vehicles than are heavy, so the counts of no named class were taken for light vehicles.")
      : is_light ? _ ("The totals show that the counts from cell %s on are of light vehicles only.")
                 : _ ("The totals show that the counts from cell %s on include the heavy vehicles."),
      cell);
}

static gboolean
may_include (const Overlaps *self, const GsLayer *whole, const GsLayer *part)
{
  /* Mediums are by their name not among the heavies. */
  if (whole->classes != GS_CLASS_HEAVY || part->use != GS_TABLE_HEAVY_VEHICLES
      || (part->classes & (GS_CLASS_HEAVY | GS_CLASS_MEDIUM)) != 0 || whole->is_spare || part->is_spare
      || part->total == 0)
    return FALSE;
  for (gsize index = 0; index < self->n_cells; index++)
    if (gs_layer_count (part, index) > gs_layer_count (whole, index))
      return FALSE;

  /* Nor are buses among "Heavy trucks". */
  return (part->classes & (GS_CLASS_TRUCK | GS_CLASS_ARTICULATED)) != 0
         || strcasestr (name_apart (first_traffic (whole), first_traffic (part)), "truck") == NULL;
}

static void
settle_part (const Overlaps *self, const GsLayer *whole, GsLayer *part)
{
  const GsEntry *in_whole = first_traffic (whole);
  const GsEntry *in_part = first_traffic (part);
  double combined = total_of (self, GS_TABLE_ALL_VEHICLES);
  double parts = total_of (self, GS_TABLE_LIGHT_VEHICLES) + total_of (self, GS_TABLE_HEAVY_VEHICLES);
  g_autofree char *cell = gs_entry_cell_name (in_part);

  part->is_spare = combined == parts - part->total;
  if (part->is_spare)
    gs_remarks_add (self->assembly->count->notes,
                    _ ("The totals show that “%s” includes “%s”, which was not added again."),
                    name_apart (in_whole, in_part), name_apart (in_part, in_whole));
  else if (combined != parts)
    gs_remarks_add (
        self->assembly->count->warnings,
        _ ("“%s” (cell %s) was added to “%s”, but never exceeds it and may already be included. If so, leave it out."),
        name_apart (in_part, in_whole), cell, name_apart (in_whole, in_part));
}

void
gs_layers_settle_overlaps (const GsAssembly *assembly, GPtrArray *layers)
{
  Overlaps self = { assembly, layers, (gsize) assembly->count->bins->len * GS_N_SLOTS };

  settle_unnamed (&self);
  for (guint whole = 0; whole < layers->len; whole++)
    for (guint part = 0; part < layers->len; part++)
      if (may_include (&self, layers->pdata[whole], layers->pdata[part]))
        settle_part (&self, layers->pdata[whole], layers->pdata[part]);
}
