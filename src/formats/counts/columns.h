/* The columns and tables of one day of a count, listed so that the user can check and correct them. */
#pragma once

#include "formats/counts/count-file.h"

typedef struct
{
  char *key;
  GsCellName place; /* "C", or "12" where time runs across */
  const char *heading;
  GsColumnUse use;
  double total;
  gboolean has_bare_compass;
} GsCountColumn;

typedef struct
{
  const char *key;
  const char *name;
  GsTableUse use;
  double total;
  gboolean has_several_classes; /* in its columns, so that `use` is only that of the first */
} GsCountTable;

/* In the order of the file. Texts that are const belong to the file; the caller unrefs the array. */
GArray *gs_count_file_list_columns (const GsCountFile *file, guint day, const GsCountMapping *mapping);
GArray *gs_count_file_list_tables (const GsCountFile *file, guint day, const GsCountMapping *mapping);

/* Adds a rule of the command line, such as "C=NBL", "B:E=SB" or "Bank 1=heavy", to `mapping`. */
gboolean gs_count_file_add_rule (const GsCountFile *file, guint day, const char *rule,
                                 GsCountMapping *mapping, GError **error);
