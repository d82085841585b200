/* greensplit: the window. */
#include "config.h"

#include "app/application.h"
#include "formats/locations.h"

#include <glib/gi18n.h>
#include <locale.h>
#include <signal.h>

int
main (int argc, char **argv)
{
  g_autofree char *locale_folder = gs_location_find (GS_LOCATION_LOCALE);

  (void) setlocale (LC_ALL, "");
  bindtextdomain (GETTEXT_PACKAGE, locale_folder);
  bind_textdomain_codeset (GETTEXT_PACKAGE, "UTF-8");
  textdomain (GETTEXT_PACKAGE);
  g_set_application_name ("Greensplit");

  /* Past a limit on file size, a save must fail with a message and not end the program. */
  (void) signal (SIGXFSZ, SIG_IGN);

  g_autoptr (GsApplication) application = gs_application_new ();

  return g_application_run (G_APPLICATION (application), argc, argv);
}
