/* Finding the program's data. The build writes uninstalled.ini beside the window's program and never installs
 * it, so the installed program knows nothing of the checkout. */
#include "config.h"

#include "formats/locations.h"

static const struct
{
  const char *key;
  const char *installed;
} locations[] = {
  [GS_LOCATION_EXAMPLES] = { "examples", "greensplit/examples" },
  [GS_LOCATION_MANUAL] = { "manual", "help/C/greensplit" },
  [GS_LOCATION_ICONS] = { "icons", "icons" },
  [GS_LOCATION_LOCALE] = { "locale", "locale" },
  [GS_LOCATION_SCHEMAS] = { "schemas", "glib-2.0/schemas" },
};

static char *
beside_program (const char *relative_path)
{
  g_autofree char *program = g_file_read_link ("/proc/self/exe", NULL);
  g_autofree char *folder = g_path_get_dirname (program != NULL ? program : "/");

  return g_canonicalize_filename (relative_path, folder);
}

static char *
find_uninstalled (GsLocation location)
{
  g_autofree char *path = beside_program ("../app/uninstalled.ini");
  g_autoptr (GKeyFile) folders = g_key_file_new ();

  if (!g_key_file_load_from_file (folders, path, G_KEY_FILE_NONE, NULL))
    return NULL;
  return g_key_file_get_value (folders, "folders", locations[location].key, NULL);
}

/* An installation that was moved as a whole still finds its data. */
static char *
find_data_folder (void)
{
  g_autofree char *own_data = beside_program ("../share/greensplit");

  return g_file_test (own_data, G_FILE_TEST_IS_DIR) ? g_path_get_dirname (own_data) : g_strdup (GS_DATA_DIR);
}

char *
gs_location_find (GsLocation location)
{
  char *uninstalled = find_uninstalled (location);

  if (uninstalled != NULL)
    return uninstalled;

  g_autofree char *data_folder = find_data_folder ();

  return g_build_filename (data_folder, locations[location].installed, NULL);
}

gboolean
gs_location_is_on_desktop_path (void)
{
  g_autofree char *icons = gs_location_find (GS_LOCATION_ICONS);

  for (const char *const *folder = g_get_system_data_dirs (); *folder != NULL; folder++)
    {
      g_autofree char *searched = g_build_filename (*folder, "icons", NULL);

      if (g_str_equal (icons, searched))
        return TRUE;
    }
  return FALSE;
}
