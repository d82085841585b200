/* Adding up a day's vehicle classes so that every vehicle counts once: a combined class stands in for its
 * parts, and a table of no known class counts only where no known one does. */
#include "formats/counts/assembly/layers.h"

#include <glib/gi18n.h>

#define MAX_NAMES_LISTED 12

/* A sum of the classes may differ from ours by bicycles or weights, but by no greater share than this. */
#define SUM_TOLERANCE 0.25

/* One cell of the count, summed over the layers of each GsTableUse. */
typedef struct
{
  double count[GS_TABLE_HEAVY_VEHICLES + 1];
  const GsEntry *source[GS_TABLE_HEAVY_VEHICLES + 1];
} Cell;

typedef struct
{
  GsAssembly *assembly;
  GPtrArray *layers;
  const GsLayer *largest[GS_TABLE_HEAVY_VEHICLES + 1]; /* of each use */
  gboolean prefers_parts;
  const GsEntry *dropped_unnamed;
  double unnamed_total; /* in the cells that have classes but no total, and those classes */
  double total_beside_unnamed;
  gboolean warned_of_mismatch;
} Summer;

static Cell
read_cell (const Summer *self, gsize index)
{
  Cell cell = { { 0 }, { NULL } };

  for (guint i = 0; i < self->layers->len; i++)
    {
      const GsLayer *layer = self->layers->pdata[i];

      if (layer->is_spare || layer->cells[index] == NULL)
        continue;
      cell.count[layer->use] += layer->cells[index]->count;
      if (cell.source[layer->use] == NULL || layer == self->largest[layer->use])
        cell.source[layer->use] = layer->cells[index];
    }
  return cell;
}

/* The names of the tables of the uses in `uses`, a set of GS_BIT (use). */
static char *
list_names (const Summer *self, guint uses, guint *n_names)
{
  g_autoptr (GPtrArray) names = g_ptr_array_new ();

  for (guint i = 0; i < self->layers->len; i++)
    {
      const GsLayer *layer = self->layers->pdata[i];

      for (guint j = 0; (uses & GS_BIT (layer->use)) != 0 && !layer->is_spare && j < layer->names->len; j++)
        if (!g_ptr_array_find_with_equal_func (names, layer->names->pdata[j], g_str_equal, NULL))
          g_ptr_array_add (names, layer->names->pdata[j]);
    }
  if (n_names != NULL)
    *n_names = names->len;
  return gs_quote_names (names, MAX_NAMES_LISTED);
}

/* As list_names(), but where one table holds both `uses` and `others`, only a heading tells them apart. */
static char *
list_names_apart (const Summer *self, guint uses, guint others)
{
  g_autofree char *names = list_names (self, uses, NULL);
  g_autofree char *other_names = list_names (self, others, NULL);
  const GArray *entries = self->assembly->vehicles;

  for (guint i = 0; g_str_equal (names, other_names) && i < entries->len; i++)
    {
      const GsEntry *entry = &g_array_index (entries, GsEntry, i);

      if ((uses & GS_BIT (entry->use->table)) != 0 && entry->count > 0)
        return g_strdup_printf (_ ("“%s”"), entry->series->heading);
    }
  return g_steal_pointer (&names);
}

#define PARTS (GS_BIT (GS_TABLE_LIGHT_VEHICLES) | GS_BIT (GS_TABLE_HEAVY_VEHICLES))
#define NAMED (PARTS | GS_BIT (GS_TABLE_ALL_VEHICLES))

/* Trucks or motorcycles without cars: the unnamed table beside them may or may not include them. */
static gboolean
check_cars_are_named (const Summer *self, GError **error)
{
  GsClassSet classes = 0;

  for (guint i = 0; i < self->layers->len; i++)
    classes |= ((GsLayer *) self->layers->pdata[i])->classes;
  if (classes == 0 || (classes & (GS_CLASS_CAR | GS_CLASS_LIGHT)) != 0)
    return TRUE;

  g_autofree char *named = list_names_apart (self, NAMED, GS_BIT (GS_TABLE_UNNAMED));
  g_autofree char *unnamed = list_names_apart (self, GS_BIT (GS_TABLE_UNNAMED), NAMED);

  if (*unnamed == '\0')
    return gs_assembly_fail (self->assembly, NULL, GS_ERROR_AMBIGUOUS, error,
                             _ ("The count has no cars, only %s. If these are all the vehicles, say so."),
                             named);
  return gs_assembly_fail (
      self->assembly, NULL, GS_ERROR_AMBIGUOUS, error,
      _ ("It is unclear whether %s includes the vehicles of %s. Say whether it holds all vehicles or only the light ones."),
      unnamed, named);
}

/* Some totals include bicycles, and "Cars and trucks" may leave out the buses beside it. */
static gboolean
parts_are_better (const Summer *self)
{
  const GsAssembly *assembly = self->assembly;
  const GsLayer *combined = self->largest[GS_TABLE_ALL_VEHICLES];
  double parts = 0;
  double named_parts = 0;
  double bicycles = 0;

  if (combined == NULL || self->largest[GS_TABLE_LIGHT_VEHICLES] == NULL)
    return FALSE;
  for (guint i = 0; i < self->layers->len; i++)
    {
      const GsLayer *layer = self->layers->pdata[i];
      double total = (PARTS & GS_BIT (layer->use)) != 0 && !layer->is_spare ? layer->total : 0;

      parts += total;
      named_parts += (layer->classes & combined->classes) != 0 ? total : 0;
    }
  for (guint i = 0; i < assembly->others->len; i++)
    {
      const GsEntry *entry = &g_array_index (assembly->others, GsEntry, i);

      bicycles +=
          entry->use->counted == GS_COUNTED_BICYCLES && entry->use->column.counted < GS_N_VEHICLE_TURNS
              ? entry->count
              : 0;
    }
  return parts != combined->total && (parts + bicycles == combined->total || named_parts == combined->total);
}

/* The approaches, as GS_BIT (direction), of a set of slots. */
static guint
approaches_of (guint slots)
{
  guint approaches = 0;

  for (guint slot = 0; slot < GS_N_SLOTS; slot++)
    approaches |= (slots & GS_BIT (slot)) != 0 ? GS_BIT (slot / GS_N_VEHICLE_TURNS) : 0;
  return approaches;
}

static guint
slots_in_bin (const GsLayer *layer, guint bin)
{
  guint slots = 0;

  for (guint slot = 0; slot < GS_N_SLOTS; slot++)
    slots |= layer->cells[(gsize) bin * GS_N_SLOTS + slot] != NULL ? GS_BIT (slot) : 0;
  return slots;
}

/* A bin is counted if the largest class has a row for it on every approach. In long form any row will do. */
static gboolean
covers_bin (const Summer *self, GsTableUse use, guint bin)
{
  const GsLayer *largest = self->largest[use];
  guint slots = 0;

  if (largest == NULL)
    return FALSE;
  if (largest->is_wide)
    return approaches_of (slots_in_bin (largest, bin)) == approaches_of (largest->slots);
  for (guint i = 0; i < self->layers->len; i++)
    {
      const GsLayer *layer = self->layers->pdata[i];

      if (layer->use == use || (use == GS_TABLE_LIGHT_VEHICLES && layer->use == GS_TABLE_HEAVY_VEHICLES))
        slots |= slots_in_bin (layer, bin);
    }
  return slots != 0;
}

static void
warn_of_mismatch (Summer *self, const Cell *cell)
{
  double parts = cell->count[GS_TABLE_LIGHT_VEHICLES] + cell->count[GS_TABLE_HEAVY_VEHICLES];
  double combined = cell->count[GS_TABLE_ALL_VEHICLES];
  gboolean has_all_parts =
      cell->source[GS_TABLE_LIGHT_VEHICLES] != NULL && self->largest[GS_TABLE_HEAVY_VEHICLES] != NULL;

  if (self->warned_of_mismatch || parts == combined || (parts < combined && !has_all_parts))
    return;

  g_autofree char *name = gs_entry_cell_name (cell->source[GS_TABLE_ALL_VEHICLES]);

  self->warned_of_mismatch = TRUE;
  gs_remarks_add (
      self->assembly->count->warnings,
      _ ("Cell %s gives %g for all vehicles, but the separate classes add up to %g. The figures for all vehicles were used."),
      name, combined, parts);
}

/* A column without a class, such as U-turns, beside columns of the same table that have one. */
static gboolean
fills_in (const Summer *self, const GsEntry *unnamed, GsTableUse use, gsize index)
{
  const GsLayer *named = self->largest[use];
  gsize first = index - index % GS_N_SLOTS;

  if (unnamed->series->has_class_label || (named->slots & GS_BIT (index % GS_N_SLOTS)) != 0)
    return FALSE;
  for (gsize i = first; i < first + GS_N_SLOTS; i++)
    if (named->cells[i] != NULL && named->cells[i]->series->block == unnamed->series->block)
      return TRUE;
  return FALSE;
}

static void
fill_cell (Summer *self, GsTableUse use, gsize index, GsTraffic *traffic)
{
  Cell cell = read_cell (self, index);
  guint direction = index % GS_N_SLOTS / GS_N_VEHICLE_TURNS;
  guint turn = index % GS_N_VEHICLE_TURNS;
  const GsEntry *unnamed = cell.source[GS_TABLE_UNNAMED];

  if (use == GS_TABLE_ALL_VEHICLES && cell.source[use] == NULL
      && cell.source[GS_TABLE_LIGHT_VEHICLES] != NULL)
    use = GS_TABLE_LIGHT_VEHICLES;
  if (use != GS_TABLE_UNNAMED && unnamed != NULL && fills_in (self, unnamed, use, index))
    use = GS_TABLE_UNNAMED;
  if (use == GS_TABLE_ALL_VEHICLES && cell.source[use] != NULL)
    warn_of_mismatch (self, &cell);

  double heavy = cell.count[GS_TABLE_HEAVY_VEHICLES];
  double vehicles = cell.count[use] + (use == GS_TABLE_LIGHT_VEHICLES ? heavy : 0);

  if (use == GS_TABLE_ALL_VEHICLES && self->largest[GS_TABLE_HEAVY_VEHICLES] == NULL
      && cell.source[GS_TABLE_LIGHT_VEHICLES] != NULL)
    heavy = fmax (0, vehicles - cell.count[GS_TABLE_LIGHT_VEHICLES]);
  if (unnamed != NULL && cell.count[GS_TABLE_UNNAMED] != vehicles && self->dropped_unnamed == NULL)
    self->dropped_unnamed = unnamed;
  if (unnamed != NULL && use == GS_TABLE_LIGHT_VEHICLES)
    {
      self->unnamed_total += cell.count[GS_TABLE_UNNAMED];
      self->total_beside_unnamed += vehicles;
    }
  self->assembly->sources[index] =
      cell.source[use] != NULL ? cell.source[use] : cell.source[GS_TABLE_HEAVY_VEHICLES];
  traffic->vehicles[direction][turn] = vehicles;
  traffic->heavy_vehicles[direction][turn] = fmin (heavy, vehicles);
  traffic->total_vehicles += vehicles;
}

static void
separate_rights_on_red (const Summer *self, guint bin, GsTraffic *traffic)
{
  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    {
      const GsEntry *source =
          self->assembly
              ->sources[(gsize) bin * GS_N_SLOTS + (gsize) d * GS_N_VEHICLE_TURNS + GS_COUNTED_RIGHT_ON_RED];
      double *vehicles = traffic->vehicles[d];
      double *heavy = traffic->heavy_vehicles[d];

      if (source == NULL || vehicles[GS_COUNTED_RIGHT_ON_RED] == 0)
        continue;
      gs_remarks_add (
          self->assembly->count->notes, "%s",
          source->series->block->rights_include_red ? _ (
              "The totals show that the rights on red are among the right turns, so they were not added again.")
                                                    : _ ("Rights on red were added to the right turns."));
      if (!source->series->block->rights_include_red)
        continue;

      double twice = fmin (vehicles[GS_COUNTED_RIGHT], vehicles[GS_COUNTED_RIGHT_ON_RED]);

      vehicles[GS_COUNTED_RIGHT] -= twice;
      traffic->total_vehicles -= twice;
      heavy[GS_COUNTED_RIGHT] = fmax (0, heavy[GS_COUNTED_RIGHT] - heavy[GS_COUNTED_RIGHT_ON_RED]);
    }
}

static gboolean
fill_bin (Summer *self, guint bin, GError **error)
{
  GsTraffic *traffic = &gs_assembly_bin (self->assembly, bin)->traffic;
  gboolean has_parts = covers_bin (self, GS_TABLE_LIGHT_VEHICLES, bin);
  GsTableUse use = GS_TABLE_UNNAMED;

  if (covers_bin (self, GS_TABLE_ALL_VEHICLES, bin) && !(has_parts && self->prefers_parts))
    use = GS_TABLE_ALL_VEHICLES;
  else if (has_parts)
    use = GS_TABLE_LIGHT_VEHICLES;
  else if (self->largest[GS_TABLE_LIGHT_VEHICLES] != NULL || !covers_bin (self, GS_TABLE_UNNAMED, bin))
    {
      traffic->total_vehicles = GS_UNSET;
      return TRUE;
    }
  for (guint i = 0; i < self->layers->len && use == GS_TABLE_UNNAMED; i++)
    {
      const GsLayer *layer = self->layers->pdata[i];

      if (layer->rivals[bin] != NULL)
        return gs_layer_refuse_rival (self->assembly, layer, layer->rivals[bin], error);
    }
  for (guint slot = 0; slot < GS_N_SLOTS; slot++)
    fill_cell (self, use, (gsize) bin * GS_N_SLOTS + slot, traffic);
  separate_rights_on_red (self, bin, traffic);
  return TRUE;
}

/* Numbers that are neither the sum of the classes nor derived from them may be vehicles that no class holds.
 */
static gboolean
check_nothing_is_lost (const Summer *self, GError **error)
{
  const GsEntry *dropped = self->dropped_unnamed;

  if (dropped == NULL || self->unnamed_total == 0
      || fabs (self->unnamed_total - self->total_beside_unnamed) <= SUM_TOLERANCE * self->total_beside_unnamed
      || (gs_words_read (dropped->series->table_name).says & GS_SAYS_NO_COUNT) != 0)
    return TRUE;

  g_autofree char *cell = gs_entry_cell_name (dropped);
  g_autofree char *unnamed = list_names_apart (self, GS_BIT (GS_TABLE_UNNAMED), NAMED);

  return gs_assembly_fail (
      self->assembly, dropped, GS_ERROR_AMBIGUOUS, error,
      _ ("Some traffic has no known vehicle class: %s (cell %s). Say which vehicles it holds, or leave it out."),
      unnamed, cell);
}

static void
say_what_was_summed (const Summer *self)
{
  GsCount *count = self->assembly->count;
  guint n_parts = 0;
  g_autofree char *parts = list_names (self, PARTS, &n_parts);
  g_autofree char *combined = list_names (self, GS_BIT (GS_TABLE_ALL_VEHICLES), NULL);
  g_autofree char *unnamed = list_names_apart (self, GS_BIT (GS_TABLE_UNNAMED), NAMED);

  if (*combined != '\0' && n_parts > 0 && !self->prefers_parts && !g_str_equal (combined, parts))
    gs_remarks_add (count->notes,
                    _ ("%s was taken for all vehicles, and %s only for the share of heavy vehicles."),
                    combined, parts);
  else if (n_parts > 1)
    gs_remarks_add (count->notes, _ ("These classes were added up: %s."), parts);
  else if (n_parts == 1 && *combined == '\0' && self->largest[GS_TABLE_HEAVY_VEHICLES] != NULL)
    gs_remarks_add (count->notes, "%s", _ ("The columns of the vehicle classes were added up."));
  else if (n_parts == 1 && *combined == '\0')
    gs_remarks_add (count->notes, "%s", _ ("The count has light vehicles only."));
  if (self->prefers_parts)
    gs_remarks_add (count->notes, _ ("%s was left out, because it includes bicycles or lacks a class."),
                    combined);
  if (self->dropped_unnamed != NULL)
    {
      g_autofree char *cell = gs_entry_cell_name (self->dropped_unnamed);

      gs_remarks_add (count->warnings, _ ("Left out for naming no known vehicle class: %s (cell %s)."),
                      unnamed, cell);
    }
}

/* Where trucks were counted for part of the day only, the rest has too few vehicles. */
static void
warn_of_missing_rows (const Summer *self, const GsLayer *layer)
{
  const GsEntry *last = NULL;

  for (guint bin = 0; bin < self->assembly->count->bins->len; bin++)
    for (guint slot = 0; slot < GS_N_SLOTS; slot++)
      if (layer->cells[(gsize) bin * GS_N_SLOTS + slot] != NULL)
        last = layer->cells[(gsize) bin * GS_N_SLOTS + slot];
  if (last == NULL || last->series->block->has_labels)
    return;
  for (guint bin = 0; bin < self->assembly->count->bins->len; bin++)
    {
      const GsCountBin *counted = gs_assembly_bin (self->assembly, bin);
      g_autofree char *cell = gs_entry_cell_name (last);

      if (slots_in_bin (layer, bin) != 0 || !gs_is_set (counted->traffic.total_vehicles))
        continue;
      gs_remarks_add (self->assembly->count->warnings,
                      _ ("“%s”, which ends at cell %s, has no counts for %s. They were taken as 0."),
                      last->series->table_name, cell, gs_clock_format (counted->start_minute).text);
      return;
    }
}

gboolean
gs_assemble_classes (GsAssembly *assembly, GError **error)
{
  g_autoptr (GPtrArray) layers = gs_layers_build (assembly, error);
  Summer self = { .assembly = assembly, .layers = layers };

  if (layers == NULL)
    return FALSE;
  gs_layers_settle_overlaps (assembly, layers);
  if (!check_cars_are_named (&self, error))
    return FALSE;
  for (guint i = 0; i < layers->len; i++)
    {
      const GsLayer *layer = layers->pdata[i];

      if (!layer->is_spare
          && (self.largest[layer->use] == NULL || layer->total > self.largest[layer->use]->total))
        self.largest[layer->use] = layer;
    }
  self.prefers_parts = parts_are_better (&self);
  for (guint bin = 0; bin < assembly->count->bins->len; bin++)
    if (!fill_bin (&self, bin, error))
      return FALSE;
  if (!check_nothing_is_lost (&self, error))
    return FALSE;
  for (guint i = 0; i < layers->len; i++)
    if ((PARTS & GS_BIT (((GsLayer *) layers->pdata[i])->use)) != 0
        && !((GsLayer *) layers->pdata[i])->is_spare)
      warn_of_missing_rows (&self, layers->pdata[i]);
  assembly->count->has_heavy_vehicles =
      self.largest[GS_TABLE_HEAVY_VEHICLES] != NULL
      || (self.largest[GS_TABLE_ALL_VEHICLES] != NULL && self.largest[GS_TABLE_LIGHT_VEHICLES] != NULL);
  say_what_was_summed (&self);
  return TRUE;
}
