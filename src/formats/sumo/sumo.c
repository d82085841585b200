/* The files of a SUMO scenario, and the two that tell netconvert and sumo about the others. */
#include "formats/sumo/sumo.h"

#include "formats/file-io.h"
#include "formats/numbers.h"
#include "formats/sumo/scene.h"

#include <errno.h>
#include <glib/gi18n.h>
#include <string.h>

#define MAX_STEM_BYTES 100

/* The hour of demand, and two more in which its queues can drain. */
#define END_S 10800

char *
gs_sumo_file_stem (const char *name)
{
  char *stem = g_strndup (name[0] != '\0' ? name : "signal", MAX_STEM_BYTES);

  /* SUMO splits lists of files at commas, takes a colon for a network address, and expands "%" and "$". */
  g_strcanon (stem, G_CSET_A_2_Z G_CSET_a_2_z G_CSET_DIGITS "-_.", '_');
  if (stem[0] == '.' || stem[0] == '-')
    stem[0] = '_';
  return stem;
}

static void
write_netconvert_options (const char *stem, GString *xml)
{
  g_string_append_printf (xml,
                          "  <input>\n"
                          "    <node-files value=\"%s.nod.xml\"/>\n"
                          "    <edge-files value=\"%s.edg.xml\"/>\n"
                          "    <connection-files value=\"%s.con.xml\"/>\n"
                          "    <tllogic-files value=\"%s.tll.xml\"/>\n"
                          "  </input>\n"
                          "  <output>\n"
                          "    <output-file value=\"%s.net.xml\"/>\n"
                          "  </output>\n"
                          "  <junctions>\n"
                          "    <no-turnarounds value=\"true\"/>\n"
                          "  </junctions>\n",
                          stem, stem, stem, stem, stem);
}

static void
write_sumo_options (const GsSumoScene *scene, const char *stem, GString *xml)
{
  g_string_append_printf (xml,
                          "  <input>\n"
                          "    <net-file value=\"%s.net.xml\"/>\n"
                          "    <route-files value=\"%s.rou.xml\"/>\n"
                          "  </input>\n"
                          "  <time>\n"
                          "    <end value=\"%d\"/>\n"
                          "    <step-length value=\"%s\"/>\n"
                          "  </time>\n"
                          "  <processing>\n"
                          "    <time-to-teleport value=\"-1\"/>\n"
                          "  </processing>\n",
                          stem, stem, END_S, gs_number_format (scene->step_s, 1).text);
}

static gboolean
write_file (const char *folder, const char *stem, const char *extension, const char *root, GString *elements,
            GError **error)
{
  g_autofree char *name = g_strconcat (stem, extension, NULL);
  g_autofree char *path = g_build_filename (folder, name, NULL);
  char *xml = g_strdup_printf ("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<%s>\n%s</%s>\n", root,
                               elements->str, root);
  g_autoptr (GBytes) contents = g_bytes_new_take (xml, strlen (xml));

  g_string_truncate (elements, 0);
  return gs_file_write (path, contents, error);
}

static gboolean
write_files (const GsSumoScene *scene, const char *folder, const char *stem, GError **error)
{
  static const struct
  {
    const char *extension;
    const char *root;
    void (*write) (const GsSumoScene *, GString *);
  } files[] = {
    { ".nod.xml", "nodes", gs_sumo_write_nodes },
    { ".edg.xml", "edges", gs_sumo_write_edges },
    { ".con.xml", "connections", gs_sumo_write_connections },
    { ".tll.xml", "tlLogics", gs_sumo_write_program },
    { ".rou.xml", "routes", gs_sumo_write_routes },
  };
  g_autoptr (GString) elements = g_string_new (NULL);

  for (guint i = 0; i < G_N_ELEMENTS (files); i++)
    {
      files[i].write (scene, elements);
      if (!write_file (folder, stem, files[i].extension, files[i].root, elements, error))
        return FALSE;
    }
  write_netconvert_options (stem, elements);
  if (!write_file (folder, stem, ".netccfg", "configuration", elements, error))
    return FALSE;
  write_sumo_options (scene, stem, elements);
  return write_file (folder, stem, ".sumocfg", "configuration", elements, error);
}

static void
add_notes (const GsSumoScene *scene, GPtrArray *notes)
{
  gboolean has_pedestrians = FALSE;
  gboolean has_added_exits = FALSE;
  gboolean has_heavy_vehicles = FALSE;

  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    {
      has_pedestrians |= scene->scenario->pedestrians_per_h[d] > 0 || scene->scenario->bicycles_per_h[d] > 0;
      has_added_exits |= scene->legs[d].exit_lanes > gs_intersection_exit_lanes (scene->intersection, d);
    }
  for (GsMovement m = GS_EBL; m < GS_N_MOVEMENTS; m++)
    has_heavy_vehicles |= gs_scenario_heavy_percent (scene->scenario, m) > 0;

  if (has_pedestrians)
    g_ptr_array_add (notes, g_strdup (_ ("Pedestrians and bicycles are not simulated.")));
  if (has_heavy_vehicles)
    g_ptr_array_add (notes,
                     g_strdup (_ ("All vehicles are cars; heavy vehicles act through the saturation flow.")));
  if (has_added_exits)
    g_ptr_array_add (notes, g_strdup (_ ("Exits are widened to as many lanes as turn into them.")));
}

/* SUMO holds every vehicle in a file, and a large growth over many years would fill the disk. */
static gboolean
check_scene (const GsSumoScene *scene, GError **error)
{
  double total_vph = 0;

  for (GsMovement m = GS_EBL; m < GS_N_MOVEMENTS; m++)
    total_vph += gs_scenario_volume_vph (scene->scenario, m) * gs_scenario_growth_factor (scene->scenario, m);
  if (scene->n_links == 0)
    g_set_error_literal (error, GS_ERROR, GS_ERROR_INPUT,
                         _ ("No lane leads to an exit, so there is nothing to simulate."));
  else if (total_vph > GS_SUMO_MAX_VEHICLES)
    g_set_error (error, GS_ERROR, GS_ERROR_TOO_LARGE,
                 _ ("The scenario has %.0f vehicles an hour, and an export holds at most %d."), total_vph,
                 GS_SUMO_MAX_VEHICLES);
  else
    return TRUE;
  return FALSE;
}

gboolean
gs_sumo_export (const GsProject *project, guint scenario, const GsResult *result, const char *folder,
                const char *name, GPtrArray *notes, GError **error)
{
  g_autofree char *stem = gs_sumo_file_stem (name);
  GsSumoScene scene = { .intersection = &project->intersection,
                        .scenario = gs_project_scenario (project, scenario),
                        .result = result,
                        .step_s = gs_sumo_step_s (&result->plan) };

  gs_sumo_lay_out (&scene);
  if (!check_scene (&scene, error))
    return FALSE;
  if (g_mkdir_with_parents (folder, 0777) != 0)
    {
      int code = errno;
      g_autofree char *shown = g_filename_display_name (folder);

      g_set_error (error, G_IO_ERROR, (int) g_io_error_from_errno (code),
                   _ ("%s: the folder cannot be made: %s"), shown, g_strerror (code));
      return FALSE;
    }
  if (notes != NULL)
    add_notes (&scene, notes);
  return write_files (&scene, folder, stem, error);
}
