/* The main window: its content, title and life. The window-*.c files hold its actions. */
#include "app/window/window-private.h"

#include "app/dialogs/prompts.h"
#include "app/window/recent-files.h"
#include "app/window/start-page.h"

#include <glib/gi18n.h>
#include <stdlib.h>

#define MAX_RECENT_FILES 8

G_DEFINE_FINAL_TYPE (GsWindow, gs_window, ADW_TYPE_APPLICATION_WINDOW)

static char *
describe_origin (const GsOrigin *origin)
{
  if (origin->path == NULL)
    return g_strdup (_ ("Not saved yet"));

  g_autofree char *name = g_filename_display_basename (origin->path);
  g_autofree char *folder = gs_describe_folder (origin->path);

  return g_strdup_printf ("%s — %s", name, folder);
}

static void
on_document_changed (GsWindow *self)
{
  g_autofree char *name = gs_intersection_title (&gs_document_get_project (self->document)->intersection);
  g_autofree char *title = g_strconcat (gs_document_is_modified (self->document) ? "• " : "", name, NULL);
  g_autofree char *subtitle = describe_origin (&self->origin);

  if (g_strcmp0 (title, gtk_window_get_title (GTK_WINDOW (self))) != 0)
    gtk_window_set_title (GTK_WINDOW (self), title);
  adw_window_title_set_subtitle (self->title, subtitle);
  gs_window_update_actions (self);
  gs_window_update_draft (self);
}

/* An edit outdates any toast: its Undo would undo the wrong thing, and its export is of older inputs. */
static void
dismiss_toast (GsWindow *self)
{
  if (self->toast != NULL)
    adw_toast_dismiss (self->toast);
}

static void
drop_document (GsWindow *self)
{
  if (self->document != NULL)
    g_signal_handlers_disconnect_by_data (self->document, self);
  g_clear_object (&self->document);
  self->workspace = NULL;
  gs_origin_clear (&self->origin);
}

void
gs_window_set_project (GsWindow *self, GsProject *project, const GsOrigin *origin)
{
  drop_document (self);
  self->origin = gs_origin_copy (origin);
  self->document = gs_document_new (project);
  self->workspace = gs_workspace_new (self->document);
  adw_bin_set_child (self->content, GTK_WIDGET (self->workspace));
  gtk_widget_show (self->edit_buttons);
  gtk_widget_show (self->output_buttons);
  gtk_widget_hide (self->changed_notice);
  g_signal_connect_swapped (self->document, "changed", G_CALLBACK (dismiss_toast), self);
  g_signal_connect_swapped (self->document, "changed", G_CALLBACK (on_document_changed), self);
  g_signal_connect_swapped (self->document, "saved", G_CALLBACK (on_document_changed), self);
  on_document_changed (self);
  gs_workspace_focus_drawing (self->workspace);
  gtk_window_present (GTK_WINDOW (self));
}

void
gs_window_present (GsWindow *self)
{
  if (adw_bin_get_child (self->content) == NULL)
    {
      GtkWidget *start_page = gs_start_page_new ();

      adw_bin_set_child (self->content, start_page);
      gtk_widget_grab_focus (start_page);
    }
  gtk_window_present (GTK_WINDOW (self));
}

GsWindow *
gs_window_for_new_project (GsWindow *self)
{
  return self->document == NULL
             ? self
             : gs_window_new (gtk_window_get_application (GTK_WINDOW (self)), self->settings);
}

static gboolean
is_same_file (const char *a, const char *b)
{
  g_autofree char *real_a = realpath (a, NULL);
  g_autofree char *real_b = realpath (b, NULL);

  return real_a != NULL && g_strcmp0 (real_a, real_b) == 0;
}

GsWindow *
gs_window_find (GsWindow *self, const char *path)
{
  for (GList *item = gtk_application_get_windows (gtk_window_get_application (GTK_WINDOW (self)));
       item != NULL; item = item->next)
    {
      GsWindow *window = item->data;

      if (window->origin.path != NULL && is_same_file (window->origin.path, path))
        return window;
    }
  return NULL;
}

static void
on_toast_dismissed (GsWindow *self, AdwToast *toast)
{
  if (self->toast == toast)
    self->toast = NULL;
}

AdwToast *
gs_window_toast (GsWindow *self, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);

  g_autofree char *markup = g_markup_vprintf_escaped (format, arguments);

  va_end (arguments);
  dismiss_toast (self);
  self->toast = adw_toast_new (markup);
  g_signal_connect_object (self->toast, "dismissed", G_CALLBACK (on_toast_dismissed), self,
                           G_CONNECT_SWAPPED);
  adw_toast_overlay_add_toast (self->toasts, self->toast);
  return self->toast;
}

gboolean
gs_window_accept_typing (GsWindow *self)
{
  gs_workspace_finish_editing (self->workspace);
  if (!gs_workspace_focus_refused_text (self->workspace))
    return TRUE;
  self->closes_when_idle = FALSE;
  gs_window_toast (self, "%s", _ ("Correct the marked value first, or press Escape to drop it"));
  return FALSE;
}

void
gs_window_report_failure (GsWindow *self, const char *heading, const GError *error)
{
  self->closes_when_idle = FALSE;
  if (!g_error_matches (error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
    gs_show_message (GTK_WINDOW (self), heading, error->message);
}

static void
on_recent_shown (GsWindow *self)
{
  gs_recent_files_fill (self->recent_list, MAX_RECENT_FILES);
}

static void
on_jobs_idle (GsWindow *self)
{
  if (!self->closes_when_idle)
    return;
  self->closes_when_idle = FALSE;
  gtk_window_close (GTK_WINDOW (self));
}

/* Another program changes the file while this window is in the background. */
static void
on_active_changed (GsWindow *self)
{
  if (self->document != NULL && gtk_window_is_active (GTK_WINDOW (self)) && !gs_job_bar_is_busy (self->jobs))
    gtk_widget_set_visible (self->changed_notice, gs_origin_has_changed (&self->origin));
}

static void
remember_size (GsWindow *self)
{
  int width = 0;
  int height = 0;

  gtk_window_get_default_size (GTK_WINDOW (self), &width, &height);
  g_settings_set (self->settings, "window-size", "(ii)", width, height);
  g_settings_set_boolean (self->settings, "window-maximized", gtk_window_is_maximized (GTK_WINDOW (self)));
}

static gboolean
gs_window_close_request (GtkWindow *window)
{
  GsWindow *self = GS_WINDOW (window);

  if (gs_window_delay_closing (self))
    return TRUE;
  remember_size (self);
  return GTK_WINDOW_CLASS (gs_window_parent_class)->close_request (window);
}

static void
gs_window_dispose (GObject *object)
{
  GsWindow *self = GS_WINDOW (object);

  if (self->jobs != NULL)
    gs_job_bar_abandon (g_steal_pointer (&self->jobs));
  drop_document (self);
  g_clear_pointer (&self->draft, gs_draft_free);
  g_clear_pointer (&self->orphan, gs_draft_free);
  g_clear_object (&self->settings);
  G_OBJECT_CLASS (gs_window_parent_class)->dispose (object);
}

static void
gs_window_class_init (GsWindowClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = gs_window_dispose;
  GTK_WINDOW_CLASS (klass)->close_request = gs_window_close_request;
  g_type_ensure (GS_TYPE_JOB_BAR);
  gtk_widget_class_set_template_from_resource (widget_class, "/org/greensplit/Greensplit/window/window.ui");
  gtk_widget_class_bind_template_child (widget_class, GsWindow, title);
  gtk_widget_class_bind_template_child (widget_class, GsWindow, open_button);
  gtk_widget_class_bind_template_child (widget_class, GsWindow, edit_buttons);
  gtk_widget_class_bind_template_child (widget_class, GsWindow, output_buttons);
  gtk_widget_class_bind_template_child (widget_class, GsWindow, recent_popover);
  gtk_widget_class_bind_template_child (widget_class, GsWindow, recent_list);
  gtk_widget_class_bind_template_child (widget_class, GsWindow, recovery_notice);
  gtk_widget_class_bind_template_child (widget_class, GsWindow, recovery_label);
  gtk_widget_class_bind_template_child (widget_class, GsWindow, changed_notice);
  gtk_widget_class_bind_template_child (widget_class, GsWindow, toasts);
  gtk_widget_class_bind_template_child (widget_class, GsWindow, content);
  gtk_widget_class_bind_template_child (widget_class, GsWindow, jobs);
  gtk_widget_class_bind_template_callback (widget_class, on_recent_shown);
  gtk_widget_class_bind_template_callback (widget_class, on_jobs_idle);
  gtk_widget_class_bind_template_callback (widget_class, on_active_changed);
}

static void
gs_window_init (GsWindow *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));

  /* libadwaita gives the arrow of a split button no name. */
  gtk_accessible_update_property (GTK_ACCESSIBLE (gtk_widget_get_last_child (self->open_button)),
                                  GTK_ACCESSIBLE_PROPERTY_LABEL, _ ("Recent Projects"), -1);
  self->draft = gs_draft_new ();
  gs_window_add_actions (self);
}

GsWindow *
gs_window_new (GtkApplication *application, GSettings *settings)
{
  GsWindow *self = g_object_new (GS_TYPE_WINDOW, "application", application, NULL);
  g_autoptr (GtkWindowGroup) group = gtk_window_group_new ();
  int width = 0;
  int height = 0;

  /* In a group of its own, a dialog blocks this window only. */
  gtk_window_group_add_window (group, GTK_WINDOW (self));
  self->settings = g_object_ref (settings);
  g_settings_get (settings, "window-size", "(ii)", &width, &height);
  gtk_window_set_default_size (GTK_WINDOW (self), MAX (width, 1), MAX (height, 1));
  if (g_settings_get_boolean (settings, "window-maximized"))
    gtk_window_maximize (GTK_WINDOW (self));
  gs_window_offer_recovery (self);
  return self;
}
