/* Keeping a draft of unsaved work, and offering the drafts that a crash left behind. */
#include "app/window/window-private.h"

#include "app/dialogs/prompts.h"

#include <glib/gi18n.h>

void
gs_window_update_draft (GsWindow *self)
{
  if (!gs_document_is_modified (self->document))
    {
      gs_draft_discard (self->draft);
      return;
    }
  if (gs_draft_has_failed (self->draft) && !self->has_reported_draft_failure)
    {
      self->has_reported_draft_failure = TRUE;
      gs_window_toast (self, "%s", _ ("A recovery copy cannot be written. Save your work often."));
    }
  gs_draft_keep (self->draft, gs_document_get_snapshot (self->document), &self->origin);
}

void
gs_window_offer_recovery (GsWindow *self)
{
  self->orphan = gs_draft_claim_orphan ();
  gtk_widget_set_visible (self->recovery_notice, self->orphan != NULL);
  if (self->orphan == NULL)
    return;

  g_auto (GsOrigin) origin = { 0 };
  g_autoptr (GsProject) project = gs_draft_load (self->orphan, &origin, NULL);
  g_autofree char *name = project != NULL ? gs_intersection_title (&project->intersection) : g_strdup ("?");
  g_autoptr (GDateTime) time = gs_draft_get_time (self->orphan);
  /* Translators: a date and a time, as for strftime. */
  g_autofree char *when = g_date_time_format (time, _ ("%B %-d at %H:%M"));
  /* Translators: a date and time, then the name of an intersection. */
  g_autofree char *text =
      g_strdup_printf (_ ("Greensplit closed on %s with unsaved changes to “%s”"), when, name);

  gtk_label_set_text (self->recovery_label, text);
}

/* The window that shows the draft's file as it is on disk gives way to the draft. */
static GsWindow *
window_for_draft (GsWindow *self, const GsOrigin *origin)
{
  GsWindow *showing = origin->path != NULL ? gs_window_find (self, origin->path) : NULL;

  if (showing != NULL && !gs_document_is_modified (showing->document) && !gs_job_bar_is_busy (showing->jobs))
    return showing;
  return gs_window_for_new_project (self);
}

static void
recover (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  GsWindow *self = window;

  if (self->orphan == NULL)
    return;

  g_auto (GsOrigin) origin = { 0 };
  g_autoptr (GError) error = NULL;
  GsProject *project = gs_draft_load (self->orphan, &origin, &error);

  if (project == NULL)
    {
      gs_show_message (GTK_WINDOW (self), _ ("Could Not Recover the Changes"), error->message);
      return;
    }

  GsWindow *target = window_for_draft (self, &origin);

  /* The window takes over the draft, so the work is on disk at every moment. */
  gs_window_set_project (target, project, &origin);
  gs_draft_free (target->draft);
  target->draft = g_steal_pointer (&self->orphan);
  gs_document_mark_saved (target->document, NULL);
  gs_window_offer_recovery (self);
}

static void
on_discard_answered (GsWindow *self, const char *answer)
{
  if (!g_str_equal (answer, "discard") || self->orphan == NULL)
    return;
  gs_draft_discard (self->orphan);
  g_clear_pointer (&self->orphan, gs_draft_free);
  gs_window_offer_recovery (self);
}

static void
discard_recovery (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  AdwMessageDialog *question =
      gs_question_new (window, _ ("Discard the Unsaved Changes?"), _ ("They cannot be recovered afterward."));

  gs_question_add_answer (question, "discard", _ ("_Discard"), ADW_RESPONSE_DESTRUCTIVE);
  g_signal_connect_object (question, "response", G_CALLBACK (on_discard_answered), window, G_CONNECT_SWAPPED);
  gtk_window_present (GTK_WINDOW (question));
}

void
gs_window_add_recovery_actions (GsWindow *self)
{
  static const GActionEntry actions[] = {
    { .name = "recover", .activate = recover },
    { .name = "discard-recovery", .activate = discard_recovery },
  };

  g_action_map_add_action_entries (G_ACTION_MAP (self), actions, G_N_ELEMENTS (actions), self);
}
