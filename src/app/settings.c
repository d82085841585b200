/* The user's preferences. */
#include "config.h"

#include "app/settings.h"

#include "formats/file-io.h"
#include "formats/locations.h"
#include "formats/project/project-file.h"

#include <glib/gstdio.h>

GSettings *
gs_settings_new (void)
{
  g_autofree char *folder = gs_location_find (GS_LOCATION_SCHEMAS);
  g_autoptr (GSettingsSchemaSource) source =
      g_settings_schema_source_new_from_directory (folder, NULL, TRUE, NULL);
  g_autoptr (GSettingsSchema) schema =
      source != NULL ? g_settings_schema_source_lookup (source, GS_APP_ID, FALSE) : NULL;

  return schema != NULL ? g_settings_new_full (schema, NULL, NULL) : g_settings_new (GS_APP_ID);
}

GsUnits
gs_settings_get_units (GSettings *settings)
{
  return (GsUnits) g_settings_get_enum (settings, "units");
}

GsPaper
gs_settings_get_paper (GSettings *settings)
{
  return (GsPaper) g_settings_get_enum (settings, "paper");
}

void
gs_settings_apply_agency (GSettings *settings, GsProject *project)
{
  g_autofree char *agency = g_settings_get_string (settings, "agency");

  if (project->title_block.agency[0] == '\0')
    gs_text_set (project->title_block.agency, agency);
  if (project->logo_png == NULL)
    project->logo_png = gs_settings_load_logo ();
}

/* Other tools can write any number into the settings. */
static void
read_number (GSettings *settings, const char *key, GsQuantity quantity, double *value)
{
  double stored = g_settings_get_double (settings, key);

  if (gs_quantity_allows (quantity, stored))
    *value = stored;
}

void
gs_settings_apply_defaults (GSettings *settings, GsProject *project)
{
  GsDesign *design = &project->design;

  gs_settings_apply_agency (settings, project);
  read_number (settings, "min-green-left", GS_QUANTITY_MIN_GREEN, &design->min_green_s[GS_ROLE_LEFT]);
  read_number (settings, "min-green-through", GS_QUANTITY_MIN_GREEN, &design->min_green_s[GS_ROLE_THROUGH]);
  read_number (settings, "max-vc-left", GS_QUANTITY_MAX_VC, &design->max_vc[GS_ROLE_LEFT]);
  read_number (settings, "max-vc-through", GS_QUANTITY_MAX_VC, &design->max_vc[GS_ROLE_THROUGH]);
  read_number (settings, "walking-speed", GS_QUANTITY_WALKING_SPEED, &design->walking_speed_fps);
}

static char *
logo_path (void)
{
  return g_build_filename (g_get_user_config_dir (), "greensplit", "logo.png", NULL);
}

GBytes *
gs_settings_load_logo (void)
{
  g_autofree char *path = logo_path ();

  return gs_file_read (path, GS_MAX_LOGO_BYTES, NULL);
}

gboolean
gs_settings_save_logo (GBytes *png, GError **error)
{
  g_autofree char *path = logo_path ();
  g_autofree char *folder = g_path_get_dirname (path);

  if (png == NULL)
    {
      g_unlink (path);
      return TRUE;
    }
  g_mkdir_with_parents (folder, 0700);
  return gs_file_write (path, png, error);
}
