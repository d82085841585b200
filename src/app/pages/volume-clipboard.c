/* The volume grid as text for a spreadsheet, and back. */
#include "app/pages/volume-clipboard.h"

#include "app/number-text.h"
#include "formats/counts/paste.h"
#include "formats/results/records.h"

#include <glib/gi18n.h>

#define COPIED_DECIMALS 4

char *
gs_volumes_copy_range (const GsProject *project, GsVolumeRange range)
{
  GString *text = g_string_new (NULL);

  for (guint row = range.first.row; row <= range.last.row; row++)
    for (guint scenario = range.first.scenario; scenario <= range.last.scenario; scenario++)
      {
        g_autofree char *number =
            gs_number_text_format (gs_volume_cell_in_force (project, (GsVolumeCell){ row, scenario }),
                                   gs_volume_row (row).quantity, project->units);

        g_string_append (text, number);
        g_string_append_c (text, scenario < range.last.scenario ? '\t' : '\n');
      }
  return g_string_free (text, FALSE);
}

/* The heading under which the paste reader knows a row, or NULL. These are codes, the same in every language.
 */
static char *
row_code (const GsVolumeRow *row)
{
  static const char *const legs[] = { "West", "East", "South", "North" };

  if (row->section == GS_SECTION_VOLUMES)
    return g_strdup (gs_movement_code (g_bit_nth_lsf (row->movements, -1)));
  if (row->section == GS_SECTION_U_TURNS)
    return g_strconcat (gs_direction_code (row->direction), "U", NULL);
  if (row->section == GS_SECTION_PEDESTRIANS)
    return g_strconcat (legs[row->direction], " leg peds", NULL);
  if (row->offset == offsetof (GsScenario, phf))
    return g_strdup ("PHF");
  return row->offset == offsetof (GsScenario, heavy_percent) ? g_strdup ("Heavy vehicles %") : NULL;
}

char *
gs_volumes_copy_table (const GsProject *project)
{
  g_autoptr (GsRecords) records = gs_records_new ("Movement", NULL);

  for (guint scenario = 0; scenario < project->scenarios->len; scenario++)
    gs_records_add_text (records, gs_project_scenario (project, scenario)->name);
  for (guint r = 0; r < GS_N_VOLUME_ROWS; r++)
    {
      GsVolumeRow row = gs_volume_row (r);
      g_autofree char *code = row_code (&row);

      if (code == NULL)
        continue;
      gs_records_add_row (records);
      gs_records_add_text (records, code);
      for (guint scenario = 0; scenario < project->scenarios->len; scenario++)
        gs_records_add_number (records, gs_volume_cell_get (project, (GsVolumeCell){ r, scenario }),
                               COPIED_DECIMALS);
    }
  return gs_records_to_clipboard (records);
}

/* With an empty name it gets a free one such as "Scenario 4". */
static gboolean
add_scenario (GsProject *project, const char *name, GError **error)
{
  g_autofree char *free_name = g_strdup (name);
  guint taken = 0;

  if (project->scenarios->len == GS_MAX_SCENARIOS)
    {
      g_set_error (error, GS_ERROR, GS_ERROR_TOO_LARGE, _ ("A project holds at most %d scenarios."),
                   GS_MAX_SCENARIOS);
      return FALSE;
    }
  for (guint n = project->scenarios->len + 1;
       *free_name == '\0' || gs_project_find_scenario (project, free_name, &taken); n++)
    {
      g_free (free_name);
      free_name = g_strdup_printf (_ ("Scenario %u"), n);
    }
  gs_project_add_scenario (project, free_name);
  return TRUE;
}

static char *
paste_scenarios (GsProject *project, guint first, const GArray *scenarios, GError **error)
{
  guint index = first;

  for (guint i = 0; i < scenarios->len; i++)
    {
      const GsPastedScenario *pasted = &g_array_index (scenarios, GsPastedScenario, i);

      if (*pasted->name == '\0')
        index = MIN (first + i, project->scenarios->len);
      else if (!gs_project_find_scenario (project, pasted->name, &index))
        index = project->scenarios->len;
      if (index == project->scenarios->len && !add_scenario (project, pasted->name, error))
        return NULL;
      gs_pasted_scenario_apply (pasted, gs_project_scenario (project, index));
    }
  if (scenarios->len == 1)
    return g_strdup_printf (_ ("Pasted into “%s”"), gs_project_scenario (project, index)->name);
  return g_strdup_printf (ngettext ("Pasted %u scenario", "Pasted %u scenarios", scenarios->len),
                          scenarios->len);
}

static gboolean
paste_value (GsProject *project, GsVolumeCell cell, double value, GError **error)
{
  GsQuantity quantity = gs_volume_row (cell.row).quantity;

  if (cell.scenario == project->scenarios->len && !add_scenario (project, "", error))
    return FALSE;
  if (gs_is_set (value) && !gs_quantity_allows (quantity, value))
    {
      g_autofree char *name = gs_volume_cell_name (project, cell);
      g_autofree char *range = gs_quantity_describe_range (quantity, project->units);

      /* Translators: the name of a cell, a number, and a range such as "0 to 20000 veh/h". */
      g_set_error (error, GS_ERROR, GS_ERROR_INPUT, _ ("%s: %g is outside the range of %s."), name, value,
                   range);
      return FALSE;
    }
  gs_volume_cell_set (project, cell, value);
  return TRUE;
}

static char *
paste_block (GsProject *project, GsVolumeCell cursor, const GsPaste *paste, GError **error)
{
  guint n_values = paste->n_rows * paste->n_columns;
  guint n_before = project->scenarios->len;
  /* Counts list the movements across. Twelve of them that have no twelve scenarios to go to are one scenario.
   */
  gboolean is_turned = paste->n_rows == 1 && n_values == GS_N_MOVEMENTS && cursor.row == 0
                       && cursor.scenario + n_values > n_before;
  guint n_columns = is_turned ? 1 : paste->n_columns;

  if (n_values == 0 || cursor.row + n_values / n_columns > GS_N_VOLUME_ROWS)
    {
      g_set_error_literal (error, GS_ERROR, GS_ERROR_INPUT,
                           n_values == 0 ? _ ("The clipboard holds no numbers.")
                                         : _ ("The copied cells reach past the last row."));
      return NULL;
    }
  for (guint i = 0; i < n_values; i++)
    if (!paste_value (project, (GsVolumeCell){ cursor.row + i / n_columns, cursor.scenario + i % n_columns },
                      paste->values[i], error))
      return NULL;

  guint n_added = project->scenarios->len - n_before;

  if (is_turned)
    return g_strdup (_ ("Pasted the row as the twelve volumes, from EBL to SBR"));
  if (n_added > 0)
    return g_strdup_printf (
        ngettext ("Pasted, with %u new scenario", "Pasted, with %u new scenarios", n_added), n_added);
  return g_strdup_printf (ngettext ("Pasted %u cell", "Pasted %u cells", n_values), n_values);
}

char *
gs_volumes_paste (GsProject *project, GsVolumeCell cursor, const char *text, GError **error)
{
  g_autoptr (GsPaste) paste = gs_paste_parse (text, error);

  if (paste == NULL)
    return NULL;
  return paste->scenarios->len > 0 ? paste_scenarios (project, cursor.scenario, paste->scenarios, error)
                                   : paste_block (project, cursor, paste, error);
}
