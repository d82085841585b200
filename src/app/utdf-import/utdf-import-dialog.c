/* The dialog that reads a Synchro UTDF file and lets the user pick one of its signals. */
#include "app/utdf-import/utdf-import-dialog.h"

#include "app/utdf-import/signal-list.h"
#include "app/utdf-import/signal-preview.h"

#include <glib/gi18n.h>

#define PROGRESS_INTERVAL_MS 80

struct _GsUtdfImportDialog
{
  AdwWindow parent_instance;
  AdwWindowTitle *window_title;
  GtkStack *stack;
  GtkProgressBar *progress;
  AdwStatusPage *failure;
  GtkSearchEntry *search;
  GtkListView *list_view;
  GtkSingleSelection *selection;
  GtkFilterListModel *filtered;
  GtkCustomFilter *filter;
  GtkLabel *tally;
  GsSignalPreview *preview;

  GsUtdfImportedFunc imported;
  gpointer user_data;
  GCancellable *cancellable;
  GTask *loading;
  guint progress_source;
  GsSignalList *signals;
};

G_DEFINE_FINAL_TYPE (GsUtdfImportDialog, gs_utdf_import_dialog, ADW_TYPE_WINDOW)

static GsSignalItem *
selected_item (GsUtdfImportDialog *self)
{
  return gtk_single_selection_get_selected_item (self->selection);
}

static void
on_selection_changed (GsUtdfImportDialog *self)
{
  const GsSignalItem *item = selected_item (self);
  gboolean can_import = item != NULL && item->skip_reason == NULL;

  gtk_widget_action_set_enabled (GTK_WIDGET (self), "dialog.import", can_import);
  if (can_import)
    gs_signal_preview_show_project (self->preview, gs_utdf_import (self->signals->utdf, item->index, NULL));
  else if (item != NULL)
    gs_signal_preview_show_message (self->preview, "dialog-warning-symbolic", _ ("Cannot Import This Signal"),
                                    item->skip_reason);
  else
    gs_signal_preview_show_message (self->preview, "system-search-symbolic", _ ("No Signal Found"),
                                    _ ("Search by street name or by signal number."));
}

static void
import_selected (GsUtdfImportDialog *self)
{
  const GsSignalItem *item = selected_item (self);
  GsUtdfImportedFunc imported = self->imported;

  if (item == NULL || item->skip_reason != NULL || imported == NULL)
    return;

  g_autoptr (GsUtdfImportDialog) held = g_object_ref (self);
  g_autofree char *file_name = gs_utdf_signal_file_name (self->signals->utdf, item->index);
  GsProject *project = gs_utdf_import (self->signals->utdf, item->index, NULL);

  /* As for every project that starts in the window. */
  project->design.objective = GS_OBJECTIVE_LEAST_DELAY;
  self->imported = NULL;
  imported (project, file_name, self->user_data);
  gtk_window_destroy (GTK_WINDOW (held));
}

static void
on_import_action (GtkWidget *widget, const char *action, GVariant *parameter)
{
  import_selected (GS_UTDF_IMPORT_DIALOG (widget));
}

static void
on_row_activated (GsUtdfImportDialog *self, guint position)
{
  gtk_single_selection_set_selected (self->selection, position);
  import_selected (self);
}

static gboolean
matches_search (gpointer item, gpointer data)
{
  return gs_signal_item_matches (item, gtk_editable_get_text (data));
}

static void
select_row (GsUtdfImportDialog *self, guint position)
{
  if (position >= g_list_model_get_n_items (G_LIST_MODEL (self->filtered)))
    return;
  gtk_single_selection_set_selected (self->selection, position);
  gtk_widget_activate_action (GTK_WIDGET (self->list_view), "list.scroll-to-item", "u", position);
}

/* The best match is the first: signals are in the order of their numbers. */
static void
on_search_changed (GsUtdfImportDialog *self)
{
  gtk_filter_changed (GTK_FILTER (self->filter), GTK_FILTER_CHANGE_DIFFERENT);
  select_row (self, 0);
  on_selection_changed (self);
}

/* The arrow keys move through the list while the typing stays in the search field. */
static gboolean
on_search_key (GsUtdfImportDialog *self, guint key)
{
  if (key != GDK_KEY_Up && key != GDK_KEY_Down)
    return GDK_EVENT_PROPAGATE;
  select_row (self, gtk_single_selection_get_selected (self->selection) + (key == GDK_KEY_Up ? -1 : 1));
  return GDK_EVENT_STOP;
}

static void
on_stop_search (GsUtdfImportDialog *self)
{
  if (gtk_editable_get_text (GTK_EDITABLE (self->search))[0] == '\0')
    gtk_window_close (GTK_WINDOW (self));
  else
    gtk_editable_set_text (GTK_EDITABLE (self->search), "");
}

static char *
item_title (GtkListItem *row, GsSignalItem *item)
{
  return item != NULL ? g_strdup (item->title) : NULL;
}

static char *
item_summary (GtkListItem *row, GsSignalItem *item)
{
  return item != NULL ? g_strdup (item->summary) : NULL;
}

static gboolean
item_is_skipped (GtkListItem *row, GsSignalItem *item)
{
  return item != NULL && item->skip_reason != NULL;
}

static void
show_signals (GsUtdfImportDialog *self)
{
  guint n_signals = gs_utdf_n_signals (self->signals->utdf);
  guint n_skipped = self->signals->n_skipped;
  g_autofree char *all = g_strdup_printf (ngettext ("%u signal", "%u signals", n_signals), n_signals);
  g_autofree char *skipped =
      g_strdup_printf (ngettext ("%u cannot be imported", "%u cannot be imported", n_skipped), n_skipped);
  g_autofree char *tally = g_strjoin (" · ", all, n_skipped > 0 ? skipped : NULL, NULL);

  gtk_label_set_text (self->tally, tally);
  gtk_filter_list_model_set_model (self->filtered, G_LIST_MODEL (self->signals->items));
  on_selection_changed (self);
  gtk_stack_set_visible_child_name (self->stack, "signals");
  gtk_search_entry_set_key_capture_widget (self->search, GTK_WIDGET (self->list_view));
  gtk_widget_grab_focus (GTK_WIDGET (self->search));
}

static void
on_loaded (GObject *source, GAsyncResult *result, gpointer data)
{
  g_autoptr (GError) error = NULL;
  GsSignalList *signals = gs_signal_list_load_finish (result, &error);

  /* Only closing cancels, and then the dialog may be gone. */
  if (g_error_matches (error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
    return;

  GsUtdfImportDialog *self = data;

  g_clear_handle_id (&self->progress_source, g_source_remove);
  self->signals = signals;
  if (signals != NULL)
    {
      show_signals (self);
      return;
    }

  g_autofree char *markup = g_markup_escape_text (error->message, -1);

  adw_status_page_set_description (self->failure, markup);
  gtk_stack_set_visible_child_name (self->stack, "failure");
}

static gboolean
on_progress_tick (gpointer data)
{
  GsUtdfImportDialog *self = data;
  double fraction = gs_signal_list_progress (self->loading);

  if (gs_is_set (fraction))
    gtk_progress_bar_set_fraction (self->progress, fraction);
  else
    gtk_progress_bar_pulse (self->progress);
  return G_SOURCE_CONTINUE;
}

/* A closed window is unrealized at once, though a reference may put off its disposal. */
static void
gs_utdf_import_dialog_unrealize (GtkWidget *widget)
{
  GsUtdfImportDialog *self = GS_UTDF_IMPORT_DIALOG (widget);

  self->imported = NULL;
  g_cancellable_cancel (self->cancellable);
  g_clear_handle_id (&self->progress_source, g_source_remove);
  g_signal_handlers_disconnect_by_data (self->selection, self);
  g_signal_handlers_disconnect_by_data (self->search, self);
  GTK_WIDGET_CLASS (gs_utdf_import_dialog_parent_class)->unrealize (widget);
}

static void
gs_utdf_import_dialog_finalize (GObject *object)
{
  GsUtdfImportDialog *self = GS_UTDF_IMPORT_DIALOG (object);

  g_clear_object (&self->cancellable);
  g_clear_object (&self->loading);
  g_clear_pointer (&self->signals, gs_signal_list_free);
  G_OBJECT_CLASS (gs_utdf_import_dialog_parent_class)->finalize (object);
}

static void
gs_utdf_import_dialog_class_init (GsUtdfImportDialogClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  G_OBJECT_CLASS (class)->finalize = gs_utdf_import_dialog_finalize;
  widget_class->unrealize = gs_utdf_import_dialog_unrealize;
  g_type_ensure (GS_TYPE_SIGNAL_PREVIEW);
  gtk_widget_class_install_action (widget_class, "dialog.import", NULL, on_import_action);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Escape, 0, "window.close", NULL);

  gtk_widget_class_set_template_from_resource (
      widget_class, "/org/greensplit/Greensplit/utdf-import/utdf-import-dialog.ui");
  gtk_widget_class_bind_template_child (widget_class, GsUtdfImportDialog, window_title);
  gtk_widget_class_bind_template_child (widget_class, GsUtdfImportDialog, stack);
  gtk_widget_class_bind_template_child (widget_class, GsUtdfImportDialog, progress);
  gtk_widget_class_bind_template_child (widget_class, GsUtdfImportDialog, failure);
  gtk_widget_class_bind_template_child (widget_class, GsUtdfImportDialog, search);
  gtk_widget_class_bind_template_child (widget_class, GsUtdfImportDialog, list_view);
  gtk_widget_class_bind_template_child (widget_class, GsUtdfImportDialog, selection);
  gtk_widget_class_bind_template_child (widget_class, GsUtdfImportDialog, filtered);
  gtk_widget_class_bind_template_child (widget_class, GsUtdfImportDialog, filter);
  gtk_widget_class_bind_template_child (widget_class, GsUtdfImportDialog, tally);
  gtk_widget_class_bind_template_child (widget_class, GsUtdfImportDialog, preview);
  gtk_widget_class_bind_template_callback (widget_class, import_selected);
  gtk_widget_class_bind_template_callback (widget_class, on_row_activated);
  gtk_widget_class_bind_template_callback (widget_class, on_search_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_search_key);
  gtk_widget_class_bind_template_callback (widget_class, on_selection_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_stop_search);
}

static void
gs_utdf_import_dialog_init (GsUtdfImportDialog *self)
{
  g_autoptr (GtkBuilderScope) scope = gtk_builder_cscope_new ();

  gtk_builder_cscope_add_callback_symbols (GTK_BUILDER_CSCOPE (scope), "item_title", G_CALLBACK (item_title),
                                           "item_summary", G_CALLBACK (item_summary), "item_is_skipped",
                                           G_CALLBACK (item_is_skipped), NULL);

  g_autoptr (GtkListItemFactory) factory = gtk_builder_list_item_factory_new_from_resource (
      scope, "/org/greensplit/Greensplit/utdf-import/signal-row.ui");

  self->cancellable = g_cancellable_new ();
  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_list_view_set_factory (self->list_view, factory);
  gtk_custom_filter_set_filter_func (self->filter, matches_search, self->search, NULL);
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "dialog.import", FALSE);
}

GsUtdfImportDialog *
gs_utdf_import_dialog_present (GtkWindow *parent, GFile *file, GsUtdfImportedFunc imported,
                               gpointer user_data)
{
  GsUtdfImportDialog *self = g_object_new (GS_TYPE_UTDF_IMPORT_DIALOG, "transient-for", parent, NULL);
  g_autofree char *base_name = g_file_get_basename (file);
  g_autofree char *name = g_filename_display_name (base_name);

  self->imported = imported;
  self->user_data = user_data;
  self->loading = gs_signal_list_load_async (file, self->cancellable, on_loaded, self);
  self->progress_source = g_timeout_add (PROGRESS_INTERVAL_MS, on_progress_tick, self);
  adw_window_title_set_subtitle (self->window_title, name);
  gtk_window_present (GTK_WINDOW (self));
  return self;
}
