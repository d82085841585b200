/* The manual and the About window. */
#include "config.h"

#include "app/dialogs/help.h"

#include "app/dialogs/prompts.h"
#include "formats/locations.h"

#include <glib/gi18n.h>

void
gs_show_manual (GtkWindow *parent)
{
  g_autoptr (GAppInfo) viewer = g_app_info_get_default_for_uri_scheme ("help");
  g_autofree char *folder = gs_location_find (GS_LOCATION_MANUAL);

  if (viewer == NULL)
    {
      g_autofree char *name = g_filename_display_name (folder);
      g_autofree char *body = g_strdup_printf (
          _ ("The manual needs a help viewer. Install the “yelp” package and try again. Its pages are in %s."),
          name);

      gs_show_message (parent, _ ("No Help Viewer Is Installed"), body);
      return;
    }

  /* The viewer finds help: addresses only in the desktop's own data folders. */
  g_autofree char *index = g_build_filename (folder, "index.page", NULL);
  g_autofree char *uri = gs_location_is_on_desktop_path () ? g_strdup ("help:greensplit")
                                                           : g_filename_to_uri (index, NULL, NULL);
  g_autoptr (GdkAppLaunchContext) context =
      gdk_display_get_app_launch_context (gtk_widget_get_display (GTK_WIDGET (parent)));
  g_autoptr (GError) error = NULL;
  GList uris = { .data = uri };

  if (!g_app_info_launch_uris (viewer, &uris, G_APP_LAUNCH_CONTEXT (context), &error))
    gs_show_message (parent, _ ("Could Not Open the Manual"), error->message);
}

void
gs_show_about (GtkWindow *parent)
{
  adw_show_about_window (
      parent, "application-name", "Greensplit", "application-icon", GS_APP_ID, "version", GS_VERSION,
      "license-type", GTK_LICENSE_GPL_3_0, "comments",
      _ ("Designs the cycle, splits and left-turn treatments of one signalized intersection, by the method of Rouphail and Radwan. A qualified engineer must review a plan before it goes into a controller."),
      /* Translators: your name, or a note that this is a machine translation. */
      "translator-credits", _ ("translator-credits"), NULL);
}
