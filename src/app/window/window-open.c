/* Getting a project into the window: new, opened, imported or dropped on it. */
#include "app/window/window-private.h"

#include "app/count-import/count-import-dialog.h"
#include "app/dialogs/prompts.h"
#include "app/settings.h"
#include "app/utdf-import/utdf-import-dialog.h"
#include "app/window/recent-files.h"
#include "formats/project/project-file.h"
#include "model/layouts.h"

#include <glib/gi18n.h>

static void
start_from_layout (GsWindow *self, GsLayout layout)
{
  GsProject *project = gs_layout_new_project (layout, gs_settings_get_units (self->settings));

  gs_settings_apply_defaults (self->settings, project);
  gs_window_set_project (self, project, &(GsOrigin){ 0 });
}

static void
report_unreadable (GsWindow *self, const GError *error)
{
  gs_window_present (self);
  gs_show_message (GTK_WINDOW (self), _ ("Could Not Open the Project"), error->message);
}

static void
open_project (GsWindow *self, const char *path)
{
  GsWindow *showing = gs_window_find (self, path);

  if (showing != NULL)
    {
      gs_window_present (showing);
      return;
    }

  g_auto (GsOrigin) origin = { 0 };
  g_autoptr (GError) error = NULL;
  GsProject *project = gs_origin_load (&origin, path, &error);

  if (project == NULL)
    {
      report_unreadable (self, error);
      return;
    }
  gs_window_set_project (gs_window_for_new_project (self), project, &origin);
  gs_recent_files_add (path);
}

static void
on_utdf_imported (GsProject *project, const char *file_name, gpointer user_data)
{
  GsWindow *window = gs_window_for_new_project (user_data);
  g_auto (GsOrigin) origin = { .save_name = g_strdup (file_name) };

  gs_settings_apply_agency (window->settings, project);
  gs_window_set_project (window, project, &origin);
  gs_document_mark_saved (window->document, NULL);
}

static void
import_utdf (const char *path, gpointer window)
{
  if (path == NULL)
    return;

  g_autoptr (GFile) file = g_file_new_for_path (path);

  gs_window_present (window);
  gs_utdf_import_dialog_present (window, file, on_utdf_imported, window);
}

static void
import_counts (const char *path, gpointer window)
{
  if (path == NULL)
    return;

  GsWindow *self = window;
  g_autoptr (GFile) file = g_file_new_for_path (path);

  /* A count has no lanes, so it starts from a layout that serves all twelve movements. */
  if (self->document == NULL)
    start_from_layout (self, GS_LAYOUT_LEFT_BAYS);
  gs_workspace_finish_editing (self->workspace);
  gs_count_import_dialog_present (GTK_WINDOW (self), self->document, file);
}

static void
open_any (const char *path, gpointer window)
{
  if (path == NULL)
    return;

  switch (gs_file_guess_kind (path))
    {
    case GS_FILE_PROJECT:
      open_project (window, path);
      break;
    case GS_FILE_UTDF:
      import_utdf (path, window);
      break;
    case GS_FILE_COUNT:
      import_counts (path, window);
      break;
    }
}

void
gs_window_open (GsWindow *self, GFile *file)
{
  if (g_file_peek_path (file) == NULL)
    gs_window_present (self);
  open_any (gs_require_local_path (GTK_WINDOW (self), file), self);
}

static void
choose (GsWindow *self, const char *title, const char *filter_name, const char *suffixes,
        GsFileChosenFunc chosen)
{
  GsFileRequest request = {
    .title = title, .filter_name = filter_name, .suffixes = suffixes, .near_path = self->origin.path
  };

  gs_choose_file (GTK_WINDOW (self), &request, chosen, self);
}

static void
choose_project (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  choose (window, _ ("Open a Project"), _ ("Greensplit projects"), "greensplit", open_any);
}

static void
choose_counts (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  choose (window, _ ("Choose a Count"), _ ("Turning-movement counts"), "csv tsv txt xls xlsx", import_counts);
}

static void
choose_utdf (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  choose (window, _ ("Choose a UTDF File"), _ ("Synchro UTDF files"), "csv txt", import_utdf);
}

static void
new_project (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  GsWindow *empty = gs_window_for_new_project (window);

  gs_window_present (empty);
  gtk_widget_grab_focus (adw_bin_get_child (empty->content));
}

static void
new_from_layout (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  if (g_variant_get_uint32 (parameter) >= GS_N_LAYOUTS)
    return;

  GsWindow *empty = gs_window_for_new_project (window);

  start_from_layout (empty, (GsLayout) g_variant_get_uint32 (parameter));
  gs_window_toast (empty, "%s", _ ("Click a movement to enter its flow. Tab goes to the next."));
}

static void
open_recent (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  g_autoptr (GFile) file = g_file_new_for_uri (g_variant_get_string (parameter, NULL));

  gtk_popover_popdown (GS_WINDOW (window)->recent_popover);
  gs_window_open (window, file);
}

/* An example opens as a new project, so that saving never touches the installed one. */
static void
open_example (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  const char *path = g_variant_get_bytestring (parameter);
  g_auto (GsOrigin) origin = { .save_name = g_filename_display_basename (path) };
  g_autoptr (GError) error = NULL;
  GsProject *project = gs_project_load (path, GS_READ_WITH_PROBLEMS, &error);

  if (project == NULL)
    report_unreadable (window, error);
  else
    gs_window_set_project (gs_window_for_new_project (window), project, &origin);
}

/* As an edit, so that Undo brings back what the window had. */
static void
reload (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  GsWindow *self = window;

  if (self->origin.path == NULL)
    return;

  g_auto (GsOrigin) origin = { 0 };
  g_autoptr (GError) error = NULL;
  GsProject *project = gs_origin_load (&origin, self->origin.path, &error);

  if (project == NULL)
    {
      report_unreadable (self, error);
      return;
    }
  gs_workspace_finish_editing (self->workspace);
  gs_origin_clear (&self->origin);
  self->origin = gs_origin_copy (&origin);
  gs_document_commit_and_select (
      self->document, project, MIN (gs_document_get_scenario (self->document), project->scenarios->len - 1));
  gs_document_mark_saved (self->document, gs_document_get_snapshot (self->document));
  gtk_widget_hide (self->changed_notice);
}

static gboolean
on_dropped (GtkDropTarget *target, const GValue *value, double x, double y, gpointer window)
{
  for (const GSList *item = g_value_get_boxed (value); item != NULL; item = item->next)
    gs_window_open (window, item->data);
  return TRUE;
}

void
gs_window_add_open_actions (GsWindow *self)
{
  static const GActionEntry actions[] = {
    { .name = "new", .activate = new_project },
    { .name = "new-from-layout", .activate = new_from_layout, .parameter_type = "u" },
    { .name = "open", .activate = choose_project },
    { .name = "open-recent", .activate = open_recent, .parameter_type = "s" },
    { .name = "open-example", .activate = open_example, .parameter_type = "ay" },
    { .name = "reload", .activate = reload },
    { .name = "import-counts", .activate = choose_counts },
    { .name = "import-utdf", .activate = choose_utdf },
  };
  GtkDropTarget *drop_target = gtk_drop_target_new (GDK_TYPE_FILE_LIST, GDK_ACTION_COPY);

  g_action_map_add_action_entries (G_ACTION_MAP (self), actions, G_N_ELEMENTS (actions), self);
  g_signal_connect (drop_target, "drop", G_CALLBACK (on_dropped), self);
  gtk_widget_add_controller (GTK_WIDGET (self), GTK_EVENT_CONTROLLER (drop_target));
}
