/* Saving, and closing without losing work. */
#include "app/window/window-private.h"

#include "app/dialogs/prompts.h"
#include "app/window/recent-files.h"

#include <glib/gi18n.h>

typedef struct
{
  GsWindow *window;
  GsSnapshot *snapshot;
  GsOrigin target; /* without a path until the job begins: the window's own file, checked for changes */
} Save;

static void start_saving (GsWindow *self, const char *path);
static void choose_path (GsWindow *self);

static void
save_free (gpointer data)
{
  Save *save = data;

  gs_snapshot_unref (save->snapshot);
  gs_origin_clear (&save->target);
  g_free (save);
}

/* Only now, because a save ahead of this one changes the checksum. */
static void
save_begin (gpointer data)
{
  Save *save = data;

  if (save->target.path == NULL)
    save->target = gs_origin_copy (&save->window->origin);
}

static gboolean
save_run (gpointer data, GsProgress *progress, GError **error)
{
  Save *save = data;
  GCancellable *cancellable = gs_progress_get_cancellable (progress);
  guint n_scenarios = gs_snapshot_project (save->snapshot)->scenarios->len;

  for (guint i = 0; i < n_scenarios; i++)
    {
      /* A scenario that cannot be solved is saved without a plan. */
      gs_snapshot_solve (save->snapshot, i, cancellable, NULL);
      gs_progress_set (progress, i + 1, n_scenarios);
      if (g_cancellable_set_error_if_cancelled (cancellable, error))
        return FALSE;
    }
  return gs_origin_save (&save->target, save->snapshot, error);
}

static void
on_failure_answered (GsWindow *self, const char *answer)
{
  if (g_str_equal (answer, "overwrite"))
    start_saving (self, self->origin.path);
  else if (g_str_equal (answer, "save-as"))
    choose_path (self);
}

static void
report_failure (GsWindow *self, const GError *error)
{
  gboolean has_changed = g_error_matches (error, G_IO_ERROR, G_IO_ERROR_WRONG_ETAG);
  g_autofree char *body =
      has_changed ? g_strdup (_ (
          "Something else has changed the file since it was opened or saved here. Overwriting it loses those changes."))
                  /* Translators: %s names the file and the cause. */
                  : g_strdup_printf (
                      _ ("%s\n\nNothing on disk was changed, and your work is still in this window."),
                      error->message);
  AdwMessageDialog *question = gs_question_new (
      GTK_WINDOW (self), has_changed ? _ ("The File Has Changed on Disk") : _ ("Could Not Save the Project"),
      body);

  if (has_changed)
    gs_question_add_answer (question, "overwrite", _ ("_Overwrite"), ADW_RESPONSE_DESTRUCTIVE);
  gs_question_add_answer (question, "save-as", _ ("Save _As…"), ADW_RESPONSE_SUGGESTED);
  g_signal_connect_object (question, "response", G_CALLBACK (on_failure_answered), self, G_CONNECT_SWAPPED);
  gtk_window_present (GTK_WINDOW (question));
}

static void
save_end (gpointer data, const GError *error)
{
  const Save *save = data;
  GsWindow *self = save->window;

  if (error != NULL)
    {
      self->closes_when_idle = FALSE;
      if (g_error_matches (error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
        gs_window_toast (self, "%s", _ ("The project was not saved"));
      else
        report_failure (self, error);
      return;
    }
  gs_origin_clear (&self->origin);
  self->origin = gs_origin_copy (&save->target);
  gs_document_mark_saved (self->document, save->snapshot);
  gtk_widget_hide (self->changed_notice);
  gs_recent_files_add (self->origin.path);
}

/* A `path` is written whatever it holds. NULL is the window's own file. */
static void
start_saving (GsWindow *self, const char *path)
{
  static const GsJobKind kind = { save_begin, save_run, save_end, save_free };
  Save *save = g_new (Save, 1);

  *save = (Save){ self,
                  gs_snapshot_ref (gs_document_get_snapshot (self->document)),
                  { .path = g_strdup (path) } };
  gs_job_bar_add (self->jobs, _ ("Saving…"), &kind, save);
}

static void
on_path_chosen (const char *path, gpointer window)
{
  if (path != NULL)
    start_saving (window, path);
  else
    GS_WINDOW (window)->closes_when_idle = FALSE;
}

static void
choose_path (GsWindow *self)
{
  g_autofree char *stem = gs_origin_suggest_stem (&self->origin, gs_document_get_project (self->document));
  GsFileRequest request = { _ ("Save the Project"), _ ("Greensplit projects"), "greensplit", stem,
                            self->origin.path };

  gs_choose_file (GTK_WINDOW (self), &request, on_path_chosen, self);
}

static void
save (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  GsWindow *self = window;

  if (!gs_window_accept_typing (self))
    return;
  if (self->origin.path != NULL)
    start_saving (self, NULL);
  else
    choose_path (self);
}

static void
save_as (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  if (gs_window_accept_typing (window))
    choose_path (window);
}

static gboolean
close_window (gpointer window)
{
  gtk_window_close (window);
  return G_SOURCE_REMOVE;
}

static void
on_closing_answered (GsWindow *self, const char *answer)
{
  self->is_asking_to_close = FALSE;
  if (g_str_equal (answer, "save"))
    {
      self->closes_when_idle = TRUE;
      save (NULL, NULL, self);
    }
  else if (g_str_equal (answer, "discard"))
    {
      gs_document_mark_saved (self->document, gs_document_get_snapshot (self->document));

      /* GTK 4.8 reads freed memory if a dialog outlives its parent, and this one is still in its event. */
      g_idle_add_full (G_PRIORITY_DEFAULT, close_window, g_object_ref (self), g_object_unref);
    }
}

static void
ask_before_closing (GsWindow *self)
{
  g_autofree char *name = gs_intersection_title (&gs_document_get_project (self->document)->intersection);
  g_autofree char *body =
      g_strdup_printf (_ ("“%s” has changes that will be lost unless they are saved."), name);
  AdwMessageDialog *question = gs_question_new (GTK_WINDOW (self), _ ("Save Changes?"), body);

  self->is_asking_to_close = TRUE;
  gs_question_add_answer (question, "discard", _ ("_Discard"), ADW_RESPONSE_DESTRUCTIVE);
  gs_question_add_answer (question, "save", _ ("_Save"), ADW_RESPONSE_SUGGESTED);
  g_signal_connect_object (question, "response", G_CALLBACK (on_closing_answered), self, G_CONNECT_SWAPPED);
  gtk_window_present (GTK_WINDOW (question));
}

gboolean
gs_window_delay_closing (GsWindow *self)
{
  if (self->document == NULL)
    return FALSE;
  if (gs_job_bar_is_busy (self->jobs))
    {
      self->closes_when_idle = TRUE;
      return TRUE;
    }
  gs_workspace_finish_editing (self->workspace);
  if (!gs_document_is_modified (self->document))
    return FALSE;
  if (!self->is_asking_to_close)
    ask_before_closing (self);
  return TRUE;
}

void
gs_window_add_save_actions (GsWindow *self)
{
  static const GActionEntry actions[] = {
    { .name = "save", .activate = save },
    { .name = "save-as", .activate = save_as },
  };

  g_action_map_add_action_entries (G_ACTION_MAP (self), actions, G_N_ELEMENTS (actions), self);
}
