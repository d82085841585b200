/* The numbers of a file of counts, each with its place and with the words that head it. What the words
 * mean is settled later, when the user may have corrected it. */
#pragma once

#include "formats/counts/layout/view.h"

#include <gio/gio.h>

#define GS_COUNT_MAX_SERIES 200000
#define GS_COUNT_MAX_DAYS 100000

/* Rows of times under one heading. */
typedef struct
{
  GsView view;
  const char *name;
  guint says; /* of GsSays, in its titles */
  gboolean is_long_form;
  gboolean has_labels;
  gboolean times_are_ends;
  gboolean rights_include_red; /* its totals show that rights on red are among the rights */

  /* Whether any row's total adds its heavy vehicles to those of no class, and whether any does not. */
  gboolean totals_add_heavy;
  gboolean totals_omit_heavy;
} GsBlock;

/* The numbers of one column of a block; in long form, those whose rows have the same labels. */
typedef struct
{
  const GsBlock *block;
  guint column;
  GsWords words;       /* with those of the labels and the titles */
  const char *heading; /* with the labels, but for the class */
  const char *table_key;
  const char *table_name; /* of the block, or the class label of the rows */
  gboolean has_class_label;
  gboolean needs_turn_label;   /* nothing else in its table can name its turn */
  gboolean has_doubtful_class; /* from a title in which it may be part of a name */
  gboolean has_numbers;
  gboolean has_traffic; /* any but 0 */
} GsSeries;

typedef struct
{
  guint32 series;
  guint32 row;
  float count; /* NaN: the cell holds text */
  guint16 minute;
  guint16 length_min; /* 0 unless the row says it */
} GsRecord;

typedef struct
{
  const char *site; /* "" if the file names none */
  GsCountDate date; /* without one, the days of a long count are numbered from 1 */
  GArray *records;  /* of GsRecord */
  GPtrArray *warnings;
} GsDay;

typedef struct
{
  char *name;
  GPtrArray *sheets; /* of GsCells */
  GPtrArray *blocks; /* of GsBlock */
  GArray *series;    /* of GsSeries */
  GPtrArray *days;   /* of GsDay */
  guint n_tables;    /* blocks that continue no other */
  GHashTable *day_index;
  GStringChunk *texts;
  gssize work_left; /* in cells looked at; a hostile layout must not take for ever */
} GsCountRecords;

/* Takes a reference to `sheets`. */
GsCountRecords *gs_count_records_new (const char *name, GPtrArray *sheets);
void gs_count_records_free (GsCountRecords *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (GsCountRecords, gs_count_records_free)

/* Adds the day if it is new. */
GsDay *gs_count_records_day (GsCountRecords *self, const char *site, GsCountDate date);

/* Gives tables without a site or date those of the others, where there is only one that they can be. */
void gs_count_records_merge_days (GsCountRecords *self);

/* Gives a class to the turns that have none in the table added last, whose key this is. */
void gs_count_records_name_class (GsCountRecords *self, const char *table_key, GsClassSet classes);

/* FALSE, with the error set, once the file has taken more than its share. */
gboolean gs_count_records_spend (GsCountRecords *self, gsize n_cells, GError **error);

static inline GsSeries *
gs_count_records_series (const GsCountRecords *self, const GsRecord *record)
{
  return &g_array_index (self->series, GsSeries, record->series);
}

/* Adds a sentence unless the list has it or is already long. */
void gs_remarks_add (GPtrArray *remarks, const char *format, ...) G_GNUC_PRINTF (2, 3);
