/* A UTDF file's signals as a list model. Each is imported once for its summary, and not kept. */
#include "app/utdf-import/signal-list.h"

#include "formats/file-io.h"

#include <glib/gi18n.h>

typedef struct
{
  GFile *file;
  int n_done; /* these two are atomic */
  int n_signals;
} Loading;

G_DEFINE_FINAL_TYPE (GsSignalItem, gs_signal_item, G_TYPE_OBJECT)

static void
gs_signal_item_finalize (GObject *object)
{
  GsSignalItem *self = GS_SIGNAL_ITEM (object);

  g_free (self->title);
  g_free (self->summary);
  g_free (self->skip_reason);
  g_free (self->search_text);
  G_OBJECT_CLASS (gs_signal_item_parent_class)->finalize (object);
}

static void
gs_signal_item_class_init (GsSignalItemClass *class)
{
  G_OBJECT_CLASS (class)->finalize = gs_signal_item_finalize;
}

static void
gs_signal_item_init (GsSignalItem *self)
{
}

gboolean
gs_signal_item_matches (GsSignalItem *item, const char *query)
{
  return g_str_match_string (query, item->search_text, TRUE);
}

static char *
summarize (const char *id, const GsProject *project)
{
  double volume_vph = 0;

  if (project == NULL)
    return g_strdup_printf (_ ("Signal %s · cannot be imported"), id);
  for (GsMovement m = GS_EBL; m < GS_N_MOVEMENTS; m++)
    volume_vph += gs_scenario_volume_vph (gs_project_scenario (project, 0), m);
  if (volume_vph == 0)
    return g_strdup_printf (_ ("Signal %s · no volumes"), id);
  return g_strdup_printf (_ ("Signal %s · %.0f veh/h"), id, volume_vph);
}

static GsSignalItem *
make_item (const GsUtdf *utdf, guint index)
{
  GsSignalItem *item = g_object_new (GS_TYPE_SIGNAL_ITEM, NULL);
  g_autoptr (GError) error = NULL;
  g_autoptr (GsProject) project = gs_utdf_import (utdf, index, &error);
  GsText id;

  gs_text_set (id, gs_utdf_signal_id (utdf, index));
  item->index = index;
  item->title =
      project != NULL ? gs_intersection_title (&project->intersection) : gs_utdf_signal_title (utdf, index);
  item->summary = summarize (id, project);
  item->skip_reason = project == NULL ? g_strdup (error->message) : NULL;

  GString *words = g_string_new (NULL);

  g_string_printf (words, "%s %s", id, item->title);
  for (GsDirection d = GS_EB; project != NULL && d < GS_N_DIRECTIONS; d++)
    g_string_append_printf (words, " %s", project->intersection.approaches[d].street);
  item->search_text = g_string_free (words, FALSE);
  return item;
}

void
gs_signal_list_free (GsSignalList *list)
{
  g_clear_pointer (&list->utdf, gs_utdf_free);
  g_object_unref (list->items);
  g_free (list);
}

static GsUtdf *
read_file (GFile *file, GCancellable *cancellable, GError **error)
{
  g_autofree char *path = g_file_get_path (file);

  if (path == NULL)
    {
      g_set_error_literal (error, G_IO_ERROR, G_IO_ERROR_NOT_SUPPORTED,
                           _ ("Copy the file to this computer first."));
      return NULL;
    }

  g_autofree char *name = g_filename_display_basename (path);
  g_autoptr (GBytes) contents = gs_file_read (path, GS_UTDF_MAX_BYTES, error);

  return contents != NULL ? gs_utdf_parse (contents, name, cancellable, error) : NULL;
}

static void
load_in_thread (GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  Loading *loading = data;
  g_autoptr (GsSignalList) list = g_new0 (GsSignalList, 1);
  GError *error = NULL;

  list->items = g_list_store_new (GS_TYPE_SIGNAL_ITEM);
  list->utdf = read_file (loading->file, cancellable, &error);
  if (list->utdf == NULL)
    {
      g_task_return_error (task, error);
      return;
    }
  g_atomic_int_set (&loading->n_signals, (int) gs_utdf_n_signals (list->utdf));
  for (guint i = 0; i < gs_utdf_n_signals (list->utdf); i++)
    {
      if (g_task_return_error_if_cancelled (task))
        return;

      g_autoptr (GsSignalItem) item = make_item (list->utdf, i);

      list->n_skipped += item->skip_reason != NULL;
      g_list_store_append (list->items, item);
      g_atomic_int_inc (&loading->n_done);
    }
  g_task_return_pointer (task, g_steal_pointer (&list), (GDestroyNotify) gs_signal_list_free);
}

static void
loading_free (gpointer data)
{
  Loading *loading = data;

  g_object_unref (loading->file);
  g_free (loading);
}

GTask *
gs_signal_list_load_async (GFile *file, GCancellable *cancellable, GAsyncReadyCallback callback,
                           gpointer user_data)
{
  GTask *task = g_task_new (NULL, cancellable, callback, user_data);
  Loading *loading = g_new0 (Loading, 1);

  loading->file = g_object_ref (file);
  g_task_set_task_data (task, loading, loading_free);
  g_task_run_in_thread (task, load_in_thread);
  return task;
}

GsSignalList *
gs_signal_list_load_finish (GAsyncResult *result, GError **error)
{
  return g_task_propagate_pointer (G_TASK (result), error);
}

double
gs_signal_list_progress (GTask *task)
{
  Loading *loading = g_task_get_task_data (task);
  int n_signals = g_atomic_int_get (&loading->n_signals);

  return n_signals > 0 ? (double) g_atomic_int_get (&loading->n_done) / n_signals : GS_UNSET;
}
