/* Cells copied from a spreadsheet. Each number takes the words above it and to its left. */
#include "formats/counts/paste.h"

#include "formats/counts/cells/delimited.h"
#include "formats/counts/layout/headings.h"
#include "model/project.h"

#include <glib/gi18n.h>
#include <string.h>

#define MAX_CELLS 100000

typedef struct
{
  GsView view;
  GsSpan rows; /* of the numbers */
  GsSpan columns;
} Block;

/* Reads "2.5 %" too. */
static GsContent
read_number (const GsView *view, guint row, guint column, double *number)
{
  const char *text = gs_view_text (view, row, column);
  GsContent content = gs_view_content (view, row, column, number);
  g_autofree char *bare =
      content == GS_CONTENT_TEXT && g_str_has_suffix (text, "%") ? g_strndup (text, strlen (text) - 1) : NULL;

  return bare != NULL && gs_cells_parse_number (view->cells, bare, number) ? GS_CONTENT_NUMBER : content;
}

static GsCells *
split (const char *text, GError **error)
{
  g_autofree char *valid = g_utf8_make_valid (text, -1);
  g_autoptr (GRegex) gap = g_regex_new ("(?<=\\d,)? +(?=[-\\d])| +(?=[NSEW]B)", 0, 0, NULL);
  char separator = '\t';

  /* A spreadsheet copies one column without any tab, and its commas belong to the numbers. */
  if (strchr (valid, '\t') == NULL)
    {
      if (strchr (valid, ';') != NULL)
        separator = ';';
      else if (g_regex_match_simple (",[^\\n]*,|[^\\d],|,[^\\d]", valid, 0, 0))
        separator = ',';
      else if (!g_regex_match_simple ("^\\s*(\\d{1,3}( \\d{3})?\\s*\\n\\s*)+\\d{1,3}( \\d{3})?\\s*$", valid,
                                      0, 0)
               || !g_regex_match_simple ("^\\d+\\s*$", valid, G_REGEX_MULTILINE, 0))
        {
          g_autofree char *spaced = g_steal_pointer (&valid);

          valid = g_regex_replace_literal (gap, spaced, -1, 0, "\t", 0, NULL);
        }
    }
  return gs_delimited_split (valid != NULL ? valid : "", valid != NULL ? strlen (valid) : 0, separator,
                             _ ("Clipboard"), error);
}

/* Headings are the leading rows and columns that hold text and no number. A year or a time may head a
 * scenario, so a first row or column is also one where the corner says so. */
static Block
find_block (const GsCells *cells)
{
  Block block = { { cells, FALSE, GS_DATE_ORDER_UNKNOWN },
                  { 0, gs_cells_n_rows (cells) },
                  { 0, gs_cells_n_columns (cells) } };
  guint n_text_rows = 0;
  guint n_text_columns = 0;
  double number = 0;

  for (guint row = 0; row < block.rows.end; row++)
    {
      GsRowSummary summary = gs_view_summarize_row (&block.view, row);

      if (summary.n_numbers > 0
          || read_number (&block.view, row, block.columns.end - 1, &number) == GS_CONTENT_NUMBER)
        break;
      n_text_rows = summary.n_texts > 0 ? row + 1 : n_text_rows;
    }
  for (guint column = 0; column < block.columns.end; column++)
    {
      guint n_contents[GS_CONTENT_TEXT + 1] = { 0 };

      for (guint row = n_text_rows; row < block.rows.end; row++)
        n_contents[read_number (&block.view, row, column, &number)]++;
      if (n_contents[GS_CONTENT_NUMBER] > n_contents[GS_CONTENT_TEXT]
          || (n_contents[GS_CONTENT_NUMBER] > 0 && column + 1 == block.columns.end))
        break;
      n_text_columns = n_contents[GS_CONTENT_TEXT] > 0 ? column + 1 : n_text_columns;
    }
  block.rows.first = n_text_rows;
  block.columns.first = n_text_columns;
  return block;
}

static gboolean
read_values (const Block *block, GsPaste *paste, GError **error)
{
  paste->n_rows = block->rows.end - block->rows.first;
  paste->n_columns = block->columns.end - block->columns.first;
  paste->values = g_new (double, (gsize) paste->n_rows * paste->n_columns);

  double *value = paste->values;
  guint n_numbers = 0;

  for (guint row = block->rows.first; row < block->rows.end; row++)
    for (guint column = block->columns.first; column < block->columns.end; column++, value++)
      {
        *value = GS_UNSET;
        if (read_number (&block->view, row, column, value) == GS_CONTENT_TEXT)
          {
            const char *text = gs_view_text (&block->view, row, column);
            g_autofree char *start = g_utf8_substring (text, 0, MIN (g_utf8_strlen (text, -1), 40));

            g_set_error (error, GS_ERROR, GS_ERROR_INPUT,
                         _ ("“%s”, in row %u and column %u of the copied cells, is not a number."), start,
                         row + 1, column + 1);
            return FALSE;
          }
        n_numbers += gs_is_set (*value);
      }
  if (n_numbers == 0)
    g_set_error_literal (error, GS_ERROR, GS_ERROR_INPUT, _ ("The clipboard holds no numbers."));
  return n_numbers > 0;
}

/* The headings of the block's columns, or with `of_rows` those of its rows. */
static GArray *
read_headings (const Block *block, gboolean of_rows)
{
  GsView view = { block->view.cells, of_rows, GS_DATE_ORDER_UNKNOWN };
  GsSpan along = of_rows ? block->rows : block->columns;
  guint n_lines = of_rows ? block->columns.first : block->rows.first;
  GsHeadingRows lines = { .n_rows = MIN (n_lines, GS_MAX_HEADING_ROWS) };

  for (guint i = 0; i < lines.n_rows; i++)
    lines.rows[i] = n_lines - 1 - i;

  GArray *headings = gs_headings_read (&view, &lines, (GsSpan){ 0, along.end }, along.first);

  g_array_remove_range (headings, 0, along.first);

  /* What the volume grid itself copies, in any language. */
  for (guint i = 0; i < headings->len; i++)
    for (GsMovement m = GS_EBL; m < GS_N_MOVEMENTS; m++)
      if (g_str_equal (g_array_index (headings, GsHeading, i).text, gs_movement_label (m)))
        g_array_index (headings, GsHeading, i).words = gs_words_read (gs_movement_code (m));
  return headings;
}

static gboolean
name_traffic (const GArray *headings)
{
  for (guint i = 0; i < headings->len; i++)
    {
      const GsWords *words = &g_array_index (headings, GsHeading, i).words;

      if (words->compass != GS_COMPASS_NONE || words->turn != GS_WORD_TURN_NONE)
        return TRUE;
    }
  return FALSE;
}

/* Where a number under these words belongs, or NULL. */
static double *
find_field (GsPastedScenario *scenario, const GsWords *words, const char *label, GsQuantity *quantity)
{
  g_autofree char *folded = g_ascii_strdown (label, -1);
  gboolean is_on_foot = (words->classes & GS_CLASS_PEDESTRIAN) != 0;
  GsDirection direction = GS_EB;
  gboolean has_direction = gs_words_direction (words, is_on_foot ? GS_SENSE_LEG : GS_SENSE_BARE, &direction);

  if (words->compass == GS_COMPASS_NONE && words->turn == GS_WORD_TURN_NONE)
    {
      gboolean is_phf = strstr (folded, "phf") != NULL || strstr (folded, "hour factor") != NULL;

      *quantity = is_phf ? GS_QUANTITY_PHF : GS_QUANTITY_HEAVY_VEHICLES;
      if (is_phf)
        return &scenario->phf;
      return (words->classes & GS_CLASSES_HEAVY) != 0 && gs_words_say (words, GS_SAYS_NO_COUNT)
                 ? &scenario->heavy_percent
                 : NULL;
    }
  *quantity = is_on_foot ? GS_QUANTITY_PEDESTRIANS : GS_QUANTITY_VOLUME;
  if (!has_direction || gs_words_say (words, GS_SAYS_NO_COUNT) || (words->classes != 0 && !is_on_foot))
    return NULL;
  if (is_on_foot)
    return &scenario->pedestrians_per_h[direction];
  if (words->turn == GS_WORD_TURN_U)
    return &scenario->u_turns_vph[direction];
  if (words->turn >= GS_WORD_TURN_LEFT && words->turn <= GS_WORD_TURN_RIGHT)
    return &scenario->volume_vph[gs_movement (direction, (GsTurn) (words->turn - GS_WORD_TURN_LEFT))];
  return NULL;
}

static gboolean
place_value (GsPastedScenario *scenario, const GsWords *words, const char *label, double value,
             GError **error)
{
  GsQuantity quantity = GS_QUANTITY_VOLUME;
  double *field = find_field (scenario, words, label, &quantity);
  g_autofree char *range = gs_quantity_describe_range (quantity, GS_UNITS_US);
  gboolean is_vehicles = words->turn != GS_WORD_TURN_NONE && words->turn != GS_WORD_TURN_RIGHT_ON_RED
                         && words->classes == 0 && !gs_words_say (words, GS_SAYS_NO_COUNT | GS_SAYS_SUM);

  if (field == NULL && is_vehicles && value > 0)
    g_set_error (error, GS_ERROR, GS_ERROR_AMBIGUOUS,
                 _ ("It is unclear which movement “%s” is. Head it like “NBL” or “Northbound left”."), label);
  else if (field != NULL && !gs_quantity_allows (quantity, value))
    g_set_error (error, GS_ERROR, GS_ERROR_INPUT, _ ("“%s” is %g, and must be %s."), label, value, range);
  else if (field != NULL && gs_is_set (*field) && *field != value)
    g_set_error (error, GS_ERROR, GS_ERROR_AMBIGUOUS, _ ("“%s” is given twice, as %g and as %g."), label,
                 *field, value);
  else
    {
      if (field != NULL)
        *field = value;
      return TRUE;
    }
  return FALSE;
}

static void
add_scenario (GsPaste *paste, const char *name)
{
  GsPastedScenario scenario = { .phf = GS_UNSET, .heavy_percent = GS_UNSET };

  gs_text_set (scenario.name, name);
  for (GsMovement m = GS_EBL; m < GS_N_MOVEMENTS; m++)
    scenario.volume_vph[m] = GS_UNSET;
  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    scenario.u_turns_vph[d] = scenario.pedestrians_per_h[d] = GS_UNSET;
  g_array_append_val (paste->scenarios, scenario);
}

/* A row of lane counts, of factors or of totals under the movements is no scenario. */
static gboolean
is_scenario (const GsHeading *heading)
{
  return !heading->words.is_pure
         || !(gs_words_say (&heading->words, GS_SAYS_NO_COUNT) || heading->words.classes != 0);
}

/* `fields` head one side. The other side's `others` are scenarios, or complete the movements. */
static gboolean
read_scenarios (GsPaste *paste, const GArray *fields, const GArray *others, gboolean fields_are_rows,
                GError **error)
{
  gboolean is_matrix = name_traffic (others);

  for (guint j = 0; j < others->len; j++)
    {
      const GsHeading *other = &g_array_index (others, GsHeading, j);
      gboolean is_added = is_matrix && paste->scenarios->len > 0;

      for (guint i = 0; i < fields->len && (is_matrix || is_scenario (other)); i++)
        {
          const GsHeading *field = &g_array_index (fields, GsHeading, i);
          double value = paste->values[fields_are_rows ? i * paste->n_columns + j : j * paste->n_columns + i];
          g_autofree char *label =
              is_matrix ? g_strjoin (" ", field->text, other->text, NULL) : g_strdup (field->text);
          GsWords words = field->words;

          if (!gs_is_set (value))
            continue;
          if (!is_added)
            add_scenario (paste, is_matrix ? "" : other->text);
          is_added = TRUE;
          if (is_matrix)
            gs_words_merge (&words, &other->words);
          if (!place_value (&g_array_index (paste->scenarios, GsPastedScenario, paste->scenarios->len - 1),
                            &words, label, value, error))
            return FALSE;
        }
      if (paste->scenarios->len > GS_MAX_SCENARIOS)
        {
          g_set_error (error, GS_ERROR, GS_ERROR_TOO_LARGE, _ ("A project holds at most %u scenarios."),
                       GS_MAX_SCENARIOS);
          return FALSE;
        }
    }
  return TRUE;
}

GsPaste *
gs_paste_parse (const char *text, GError **error)
{
  gboolean is_short = strnlen (text, GS_PASTE_MAX_BYTES + 1) <= GS_PASTE_MAX_BYTES;
  g_autoptr (GsCells) cells = is_short ? split (text, error) : NULL;
  g_autoptr (GsPaste) paste = g_new0 (GsPaste, 1);

  paste->scenarios = g_array_new (FALSE, FALSE, sizeof (GsPastedScenario));
  if (!is_short
      || (cells != NULL && (gsize) gs_cells_n_rows (cells) * gs_cells_n_columns (cells) > MAX_CELLS))
    {
      g_set_error (error, GS_ERROR, GS_ERROR_TOO_LARGE, _ ("Too much to paste: the limit is %u cells."),
                   MAX_CELLS);
      return NULL;
    }
  if (cells == NULL)
    return NULL;

  Block block = find_block (cells);

  if (!read_values (&block, paste, error))
    return NULL;

  g_autoptr (GArray) rows = read_headings (&block, TRUE);
  g_autoptr (GArray) columns = read_headings (&block, FALSE);
  gboolean by_rows = name_traffic (rows);

  if ((by_rows || name_traffic (columns))
      && !read_scenarios (paste, by_rows ? rows : columns, by_rows ? columns : rows, by_rows, error))
    return NULL;
  return g_steal_pointer (&paste);
}

void
gs_paste_free (GsPaste *paste)
{
  g_array_unref (paste->scenarios);
  g_free (paste->values);
  g_free (paste);
}

void
gs_pasted_scenario_apply (const GsPastedScenario *pasted, GsScenario *scenario)
{
  for (GsMovement m = GS_EBL; m < GS_N_MOVEMENTS; m++)
    scenario->flows[m].volume_vph = gs_value_or (pasted->volume_vph[m], scenario->flows[m].volume_vph);
  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    {
      scenario->u_turns_vph[d] = gs_value_or (pasted->u_turns_vph[d], scenario->u_turns_vph[d]);
      scenario->pedestrians_per_h[d] =
          gs_value_or (pasted->pedestrians_per_h[d], scenario->pedestrians_per_h[d]);
    }
  scenario->phf = gs_value_or (pasted->phf, scenario->phf);
  scenario->heavy_percent = gs_value_or (pasted->heavy_percent, scenario->heavy_percent);
}
