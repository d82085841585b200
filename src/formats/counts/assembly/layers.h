/* A day's vehicles sorted by class: one layer of cells, by bin and movement, for each. */
#pragma once

#include "formats/counts/assembly/assembly.h"

typedef struct
{
  GsTableUse use;
  GsClassSet classes;
  guint variant;
  const GsEntry **cells;  /* by bin and slot; NULL where it has none */
  const GsEntry **rivals; /* by bin: a second cell with another number. Unnamed layers only. */
  GPtrArray *names;       /* of its tables */
  double total;
  guint slots;       /* GS_BIT (slot) for each that it has */
  gboolean is_wide;  /* it has a row for every interval that was counted */
  gboolean is_spare; /* other layers hold its vehicles */
} GsLayer;

/* Of GsLayer. Fails where a named class has two numbers for the same time and movement. */
GPtrArray *gs_layers_build (const GsAssembly *assembly, GError **error);

/* Where one class may include another, lets the file's totals and numbers decide, or warns. */
void gs_layers_settle_overlaps (const GsAssembly *assembly, GPtrArray *layers);

static inline double
gs_layer_count (const GsLayer *layer, gsize index)
{
  return layer->cells[index] != NULL ? layer->cells[index]->count : 0;
}

/* For two cells that claim the same time, class and movement. Returns FALSE. */
gboolean gs_layer_refuse_rival (const GsAssembly *assembly, const GsLayer *layer, const GsEntry *rival,
                                GError **error);
