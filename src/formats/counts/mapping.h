/* What each column and table of a count means: as its headings say, or as the user corrects it. */
#pragma once

#include "formats/counts/count.h"
#include "formats/counts/layout/records.h"

#define GS_NO_DIRECTION GS_N_DIRECTIONS

typedef struct
{
  GsDirection direction; /* or GS_NO_DIRECTION */
  GsCounted counted;
} GsColumnUse;

typedef enum
{
  GS_TABLE_UNNAMED, /* all vehicles if it is alone; beside named classes it is left out */
  GS_TABLE_ALL_VEHICLES,
  GS_TABLE_LIGHT_VEHICLES,
  GS_TABLE_HEAVY_VEHICLES,
  GS_TABLE_PEDESTRIANS,
  GS_TABLE_BICYCLES,
  GS_TABLE_LEFT_OUT,
} GsTableUse;

typedef struct
{
  GsSense compass;     /* what a bare "North" means */
  GHashTable *columns; /* of GsColumnUse */
  GHashTable *tables;  /* of GsTableUse */
} GsCountMapping;

GsCountMapping *gs_count_mapping_new (void);
void gs_count_mapping_free (GsCountMapping *mapping);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (GsCountMapping, gs_count_mapping_free)

/* `key` is that of a GsCountColumn or a GsCountTable. */
void gs_count_mapping_set_column (GsCountMapping *mapping, const char *key, GsColumnUse use);
void gs_count_mapping_set_table (GsCountMapping *mapping, const char *key, GsTableUse use);

/* Columns with the same place and heading in several tables share a key. The caller frees it. */
char *gs_series_column_key (const GsSeries *series);

typedef struct
{
  GsColumnUse column; /* before the table has its say */
  GsTableUse table;
  GsCounted counted;
  GsClassSet classes;
  guint variant; /* series that differ in it are added, as the lanes of a movement are */
  gboolean is_corrected;
} GsSeriesUse;

/* `mapping` may be NULL. */
GsSeriesUse gs_series_use (const GsCountRecords *records, const GsSeries *series,
                           const GsCountMapping *mapping);
