/* The application. */
#include "config.h"

#include "app/application.h"

#include "app/dialogs/help.h"
#include "app/dialogs/preferences.h"
#include "app/settings.h"
#include "app/window/window.h"
#include "formats/locations.h"

#include <glib-unix.h>
#include <glib/gi18n.h>
#include <stdlib.h>

struct _GsApplication
{
  AdwApplication parent_instance;

  GSettings *settings;
};

G_DEFINE_FINAL_TYPE (GsApplication, gs_application, ADW_TYPE_APPLICATION)

/* ui/window/shortcuts.ui lists these for the user. */
static const struct
{
  const char *action;
  const char *keys[3];
} shortcuts[] = {
  { "app.help", { "F1" } },
  { "app.preferences", { "<Control>comma" } },
  { "app.quit", { "<Control>q" } },
  { "win.new", { "<Control>n" } },
  { "win.open", { "<Control>o" } },
  { "win.save", { "<Control>s" } },
  { "win.save-as", { "<Control><Shift>s" } },
  { "win.import-counts", { "<Control>i" } },
  { "win.import-utdf", { "<Control>u" } },
  { "win.export::pdf", { "<Control>e" } },
  { "win.print", { "<Control>p" } },
  { "win.print-preview", { "<Control><Shift>p" } },
  { "win.undo", { "<Control>z" } },
  { "win.redo", { "<Control><Shift>z", "<Control>y" } },
  { "win.project-details", { "<Alt>Return" } },
  { "win.add-scenario", { "<Control>t" } },
  { "win.duplicate-scenario", { "<Control>d" } },
  { "win.scenario-details", { "<Control>r" } },
  { "win.step-scenario(-1)", { "<Control>Page_Up" } },
  { "win.step-scenario(1)", { "<Control>Page_Down" } },
  { "win.focus-drawing", { "<Alt>0" } },
  { "win.show-page::plan", { "<Alt>1" } },
  { "win.show-page::volumes", { "<Alt>2" } },
  { "win.show-page::limits", { "<Alt>3" } },
  { "win.show-page::compare", { "<Alt>4" } },
  { "win.show-page::explore", { "<Alt>5" } },
  { "win.show-shortcuts", { "<Control>question" } },
  { "window.close", { "<Control>w" } },
};

static GtkWindow *
active_window (gpointer application)
{
  return gtk_application_get_active_window (application);
}

static void
show_about (GSimpleAction *action, GVariant *parameter, gpointer user_data)
{
  gs_show_about (active_window (user_data));
}

static void
show_help (GSimpleAction *action, GVariant *parameter, gpointer user_data)
{
  gs_show_manual (active_window (user_data));
}

static void
show_preferences (GSimpleAction *action, GVariant *parameter, gpointer user_data)
{
  gs_preferences_present (active_window (user_data), GS_APPLICATION (user_data)->settings);
}

static void
for_each_window (GtkApplication *application, void (*function) (GtkWindow *window))
{
  g_autoptr (GList) windows = g_list_copy (gtk_application_get_windows (application));

  for (GList *item = windows; item != NULL; item = item->next)
    function (item->data);
}

/* Each window asks about its own unsaved work, and the program ends with the last. */
static void
quit (GSimpleAction *action, GVariant *parameter, gpointer user_data)
{
  for_each_window (user_data, gtk_window_close);
}

/* Nobody is there to ask, so unsaved work stays in the windows' drafts. */
static gboolean
on_terminated (gpointer user_data)
{
  for_each_window (user_data, gtk_window_destroy);
  return G_SOURCE_CONTINUE;
}

static void
set_up_icons (void)
{
  gtk_window_set_default_icon_name (GS_APP_ID);
  if (gs_location_is_on_desktop_path ())
    return;

  g_autofree char *folder = gs_location_find (GS_LOCATION_ICONS);

  gtk_icon_theme_add_search_path (gtk_icon_theme_get_for_display (gdk_display_get_default ()), folder);
}

static void
gs_application_startup (GApplication *application)
{
  static const GActionEntry actions[] = {
    { .name = "about", .activate = show_about },
    { .name = "help", .activate = show_help },
    { .name = "preferences", .activate = show_preferences },
    { .name = "quit", .activate = quit },
  };
  GsApplication *self = GS_APPLICATION (application);

  G_APPLICATION_CLASS (gs_application_parent_class)->startup (application);
  self->settings = gs_settings_new ();
  set_up_icons ();
  g_action_map_add_action_entries (G_ACTION_MAP (self), actions, G_N_ELEMENTS (actions), self);
  for (gsize i = 0; i < G_N_ELEMENTS (shortcuts); i++)
    gtk_application_set_accels_for_action (GTK_APPLICATION (self), shortcuts[i].action, shortcuts[i].keys);
  g_unix_signal_add (SIGHUP, on_terminated, self);
  g_unix_signal_add (SIGINT, on_terminated, self);
  g_unix_signal_add (SIGTERM, on_terminated, self);
}

static void
gs_application_activate (GApplication *application)
{
  GsWindow *window = gs_window_new (GTK_APPLICATION (application), GS_APPLICATION (application)->settings);

  gs_window_present (window);
}

static void
gs_application_open (GApplication *application, GFile **files, int n_files, const char *hint)
{
  GtkWindow *active = active_window (application);
  GsWindow *window =
      active != NULL ? GS_WINDOW (active)
                     : gs_window_new (GTK_APPLICATION (application), GS_APPLICATION (application)->settings);

  for (int i = 0; i < n_files; i++)
    gs_window_open (window, files[i]);
}

static int
gs_application_handle_local_options (GApplication *application, GVariantDict *options)
{
  if (!g_variant_dict_contains (options, "version"))
    return -1;
  g_print ("greensplit %s\n", GS_VERSION);
  return EXIT_SUCCESS;
}

static void
gs_application_finalize (GObject *object)
{
  g_clear_object (&GS_APPLICATION (object)->settings);
  G_OBJECT_CLASS (gs_application_parent_class)->finalize (object);
}

static void
gs_application_class_init (GsApplicationClass *klass)
{
  GApplicationClass *application_class = G_APPLICATION_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = gs_application_finalize;
  application_class->startup = gs_application_startup;
  application_class->activate = gs_application_activate;
  application_class->open = gs_application_open;
  application_class->handle_local_options = gs_application_handle_local_options;
}

static void
gs_application_init (GsApplication *self)
{
  GApplication *application = G_APPLICATION (self);

  g_application_set_option_context_parameter_string (application, _ ("[FILE…]"));
  g_application_set_option_context_summary (
      application, _ ("Times a signalized intersection. Opens projects, and imports counts and UTDF files."));
  g_application_add_main_option (application, "version", '\0', G_OPTION_FLAG_NONE, G_OPTION_ARG_NONE,
                                 _ ("Show the version"), NULL);
}

/* The drawing, the diagram and the charts are cairo's work in any case, so OpenGL has little to speed up.
 * Loading it costs a third of the start-up and half of the memory. GSK_RENDERER=gl brings it back. */
static void
prefer_cairo_renderer (void)
{
  g_setenv ("GSK_RENDERER", "cairo", FALSE);
  if (g_strcmp0 (g_getenv ("GSK_RENDERER"), "cairo") == 0)
    g_setenv ("GDK_DEBUG", "gl-disable", FALSE);
}

GsApplication *
gs_application_new (void)
{
  prefer_cairo_renderer ();
  return g_object_new (GS_TYPE_APPLICATION, "application-id", GS_APP_ID, "flags", G_APPLICATION_HANDLES_OPEN,
                       NULL);
}
