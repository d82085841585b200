/* A UTDF file's signals as a list model, read in the background. */
#pragma once

#include "formats/utdf/utdf.h"

#define GS_TYPE_SIGNAL_ITEM (gs_signal_item_get_type ())
G_DECLARE_FINAL_TYPE (GsSignalItem, gs_signal_item, GS, SIGNAL_ITEM, GObject)

struct _GsSignalItem
{
  GObject parent_instance;
  guint index; /* in the file */
  char *title;
  char *summary;     /* such as "Signal 12 · 2,450 veh/h" */
  char *skip_reason; /* NULL if it can be imported */
  char *search_text;
};

/* Whether every word of `query` is in the signal's number, name or streets, whatever its case and accents. */
gboolean gs_signal_item_matches (GsSignalItem *item, const char *query);

typedef struct
{
  GsUtdf *utdf;
  GListStore *items; /* of GsSignalItem */
  guint n_skipped;
} GsSignalList;

void gs_signal_list_free (GsSignalList *list);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (GsSignalList, gs_signal_list_free)

/* Returns the task, for gs_signal_list_progress; the caller unrefs it. */
GTask *gs_signal_list_load_async (GFile *file, GCancellable *cancellable, GAsyncReadyCallback callback,
                                  gpointer user_data);
GsSignalList *gs_signal_list_load_finish (GAsyncResult *result, GError **error);

/* The share of the signals that is done; unset while the file itself is being read. */
double gs_signal_list_progress (GTask *task);
