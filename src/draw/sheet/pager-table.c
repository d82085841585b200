/* Sets a table on the sheet. */
#include "draw/sheet/pager-table.h"

#include "draw/sheet/table-columns.h"

#define ROW_PADDING_PT 0.9
#define MOST_CELL_LINES 14
#define TABLE_GAP_PT 12.0
#define NOTES_ROOM_PT 24.0

/* The share of a page up to which a table is moved rather than broken. */
#define SHORT_TABLE_SHARE 0.56

typedef struct
{
  GsPager *pager;
  const GsTable *table;
  const GsTablePart *part;
  GsTableLook look;
} Setter;

/* A cell's place across the page, with what it spans. */
typedef struct
{
  guint column;
  guint end;
  double x;
  double width;
} Slot;

static Slot
slot_at (const Setter *setter, guint column, guint n_covered)
{
  const GsTablePart *part = setter->part;
  guint end = MIN (MAX (column + n_covered + 1, part->first), part->end);

  return (Slot){ column, end, setter->pager->x + part->xs[column], part->xs[end] - part->xs[column] };
}

static void
add_rule (const Setter *setter, double y, guint color, double line_width)
{
  GsPager *pager = setter->pager;

  gs_sheet_page_add_line (pager->page, color, line_width,
                          (cairo_rectangle_t){ pager->x, y, pager->width, 0 });
}

static void
add_divider (const Setter *setter, const Slot *slot, double top, double height)
{
  if (slot->column == 0)
    return;

  const char *group = gs_table_column (setter->table, slot->column)->group;

  if (setter->look.is_ruled
      || g_strcmp0 (group, gs_table_column (setter->table, slot->column - 1)->group) != 0)
    gs_sheet_page_add_line (setter->pager->page, GS_MID_GRAY, GS_THIN_PT,
                            (cairo_rectangle_t){ slot->x, top, 0, height });
}

static GsTextStyle
fit_style (const Setter *setter, GsTextStyle style, const Slot *slot)
{
  gboolean spans = slot->column > 0 && slot->end > slot->column + 1;

  style.align = spans ? GS_ALIGN_CENTER : gs_table_column (setter->table, slot->column)->align;
  style.width = slot->width - 2 * GS_CELL_PADDING_PT - (spans ? 0 : setter->part->hangs[slot->column]);
  style.max_lines = MOST_CELL_LINES;
  return style;
}

/* Measures the cell and, in a row whose `height` is known, sets it. Returns the height it needs. */
static double
set_cell (const Setter *setter, const GsRow *row, const Slot *slot, double height)
{
  GsPager *pager = setter->pager;
  const GsCell *cell = &g_array_index (row->cells, GsCell, slot->column);
  GsTextStyle bare = gs_cell_style (row, slot->column);
  GsTextStyle style = fit_style (setter, bare, slot);
  g_autofree char *text = gs_cell_text_within (cell, pager->pen, &bare, style.width);
  g_autofree char *symbols = gs_marks_symbols (cell->marks);
  gboolean is_alarm = (row->marks & GS_MARK_HEADING) && (row->marks & GS_MARK_OVER_LIMIT);

  if (symbols[0] != '\0' && style.align != GS_ALIGN_END)
    {
      char *marked = g_strconcat (text, " ", symbols, NULL);

      g_free (text);
      text = marked;
      symbols[0] = '\0';
    }

  double text_height = gs_pen_measure (pager->pen, &style, text).height;
  double x = slot->x + GS_CELL_PADDING_PT;
  double y = pager->y + (height - text_height) / 2;

  if (height > 0)
    {
      gs_sheet_page_add_text (pager->page, &style, is_alarm ? GS_WHITE : GS_BLACK, x, y, text);
      gs_sheet_page_add_text (pager->page, &bare, GS_BLACK, x + style.width + 0.3, y, symbols);
      add_divider (setter, slot, pager->y, height);
    }
  return text_height + 2 * ROW_PADDING_PT;
}

static double
set_cells (const Setter *setter, const GsRow *row, double height)
{
  double needed = 0;

  for (guint column = 0; column < setter->part->end;)
    {
      Slot slot = slot_at (setter, column, g_array_index (row->cells, GsCell, column).n_covered);

      needed = fmax (needed, set_cell (setter, row, &slot, height));
      column = slot.end;
    }
  return needed;
}

static void
set_row (const Setter *setter, const GsRow *row, double height, gboolean is_first)
{
  GsPager *pager = setter->pager;

  if (row->marks & GS_MARK_HEADING)
    gs_sheet_page_add_fill (
        pager->page, row->marks & GS_MARK_OVER_LIMIT ? GS_BLACK : GS_LIGHT_GRAY,
        (cairo_rectangle_t){ pager->x, pager->y + GS_THIN_PT, pager->width, height - GS_THIN_PT });
  if (!is_first || (row->marks & GS_MARK_HEADING))
    add_rule (setter, pager->y, row->marks & GS_MARK_HEADING ? GS_BLACK : GS_MID_GRAY, GS_THIN_PT);
  set_cells (setter, row, height);
  pager->y += height;
}

/* Like set_cell(), for the line of groups over the headings. */
static double
set_groups (const Setter *setter, double height)
{
  double needed = 0;

  for (guint column = setter->part->first; column < setter->part->end;)
    {
      const char *group = gs_table_column (setter->table, column)->group;
      guint n_covered = 0;

      while (column + n_covered + 1 < setter->part->end
             && g_strcmp0 (group, gs_table_column (setter->table, column + n_covered + 1)->group) == 0)
        n_covered++;

      Slot slot = slot_at (setter, column, n_covered);
      GsTextStyle style = { GS_SMALL_PT, TRUE, GS_ALIGN_CENTER, slot.width - 2, 1 };

      if (group != NULL)
        needed = gs_pen_measure (setter->pager->pen, &style, group).height + ROW_PADDING_PT;
      if (group != NULL && height > 0)
        {
          gs_sheet_page_add_text (setter->pager->page, &style, GS_BLACK, slot.x + 1,
                                  setter->pager->y + ROW_PADDING_PT, group);
          add_divider (setter, &slot, setter->pager->y, height);
        }
      column = slot.end;
    }
  return needed;
}

/* Like set_cell(), for the headings with their units. */
static double
set_headings (const Setter *setter, double height)
{
  GsPager *pager = setter->pager;
  GsTextStyle bold = { .size = setter->look.is_ruled ? GS_KEYED_PT : GS_SMALL_PT, .bold = TRUE };
  double needed = 0;

  for (guint i = 0; i < setter->part->end; i = i == 0 ? setter->part->first : i + 1)
    {
      const GsColumn *column = gs_table_column (setter->table, i);
      Slot slot = slot_at (setter, i, 0);
      GsTextStyle style = fit_style (setter, bold, &slot);
      g_autofree char *text = column->unit[0] != '\0'
                                  ? g_strdup_printf ("%s\n(%s)", column->heading, column->unit)
                                  : g_strdup (column->heading);
      double text_height = gs_pen_measure (pager->pen, &style, text).height + 2 * ROW_PADDING_PT;

      needed = fmax (needed, text_height);
      if (height > 0)
        {
          gs_sheet_page_add_text (pager->page, &style, GS_BLACK, slot.x + GS_CELL_PADDING_PT,
                                  pager->y + height - text_height + ROW_PADDING_PT, text);
          add_divider (setter, &slot, pager->y, height);
        }
    }
  return needed;
}

static void
set_head (const Setter *setter, double groups_height, double headings_height)
{
  GsPager *pager = setter->pager;
  double top = pager->y;

  if (headings_height > 0)
    {
      gs_sheet_page_add_fill (
          pager->page, GS_LIGHT_GRAY,
          (cairo_rectangle_t){ pager->x, top, pager->width, groups_height + headings_height });
      set_groups (setter, groups_height);
      pager->y += groups_height;
      set_headings (setter, headings_height);
      pager->y += headings_height;
      add_rule (setter, pager->y, GS_BLACK, GS_THIN_PT);
    }
  add_rule (setter, top, GS_BLACK, GS_THICK_PT);
}

/* The height of a row with those that must stay with it. */
static double
block_height (const GsTable *table, const double *heights, guint row)
{
  gboolean is_heading = (gs_table_row (table, row)->marks & GS_MARK_HEADING) != 0;
  gboolean has_body = FALSE;
  double height = heights[row];

  for (guint i = row + 1; is_heading && i < table->rows->len; i++)
    {
      if (has_body && (gs_table_row (table, i)->marks & GS_MARK_HEADING))
        break;
      has_body |= !(gs_table_row (table, i)->marks & GS_MARK_HEADING);
      height += heights[i];
    }
  return height;
}

static void
set_part (const Setter *setter)
{
  GsPager *pager = setter->pager;
  guint n_rows = setter->table->rows->len;
  g_autofree double *heights = g_new0 (double, n_rows);
  double groups_height = setter->look.hide_heading ? 0 : set_groups (setter, 0);
  double headings_height = setter->look.hide_heading ? 0 : set_headings (setter, 0);
  double total = groups_height + headings_height;

  for (guint row = 0; row < n_rows; row++)
    total += heights[row] = set_cells (setter, gs_table_row (setter->table, row), 0);

  /* A form starts where it is, to fill page one. */
  if (!setter->look.is_ruled && total <= SHORT_TABLE_SHARE * pager->body.height)
    gs_pager_reserve (pager, total + (setter->table->notes->len > 0 ? NOTES_ROOM_PT : 0));
  else
    gs_pager_reserve (pager, groups_height + headings_height + block_height (setter->table, heights, 0));

  set_head (setter, groups_height, headings_height);
  for (guint row = 0; row < n_rows; row++)
    {
      double height = fmin (block_height (setter->table, heights, row), pager->body.height / 2);
      gboolean breaks = row > 0 && pager->y + height > pager->bottom;

      if (breaks)
        {
          add_rule (setter, pager->y, GS_BLACK, GS_THIN_PT);
          gs_pager_new_page (pager, NULL);
          set_head (setter, groups_height, headings_height);
        }
      set_row (setter, gs_table_row (setter->table, row), heights[row], row == 0 || breaks);
    }
  add_rule (setter, pager->y, GS_BLACK, GS_THICK_PT);
}

void
gs_pager_table (GsPager *pager, const GsTable *table, GsTableLook look)
{
  if (table->rows->len == 0)
    return;

  g_autoptr (GArray) parts = gs_fit_columns (table, pager->pen, pager->width, look.label_width);
  g_autoptr (GString) notes = g_string_new (NULL);

  for (guint i = 0; i < parts->len; i++)
    {
      pager->y += i > 0 ? GS_BLOCK_GAP_PT : 0;
      set_part (&(Setter){ pager, table, &g_array_index (parts, GsTablePart, i), look });
    }

  for (guint i = 0; i < table->notes->len; i++)
    g_string_append_printf (notes, "%s%s", i > 0 ? "  " : "", (const char *) table->notes->pdata[i]);
  pager->y += 3;
  if (look.lead_note != NULL)
    gs_pager_paragraph (pager, look.lead_note);
  if (notes->len > 0)
    gs_pager_note (pager, notes->str);
  pager->y += GS_BLOCK_GAP_PT - (notes->len > 0 ? 6 : 3);
}

/* Returns the height of the taller. */
static double
set_abreast (const GsPager *pager, const GsTable *first, const GsTable *second, double first_width)
{
  GsPager left = gs_pager_column (pager, 0, first_width);
  GsPager right = gs_pager_column (pager, first_width + TABLE_GAP_PT, pager->width);

  gs_pager_table (&left, first, (GsTableLook){ 0 });
  gs_pager_table (&right, second, (GsTableLook){ 0 });
  return fmax (left.y, right.y) - pager->y;
}

void
gs_pager_tables_abreast (GsPager *pager, const GsTable *first, const GsTable *second)
{
  double first_width = gs_table_least_width (first, pager->pen);
  double spare = pager->width - TABLE_GAP_PT - first_width - gs_table_least_width (second, pager->pen);

  if (spare < 1)
    {
      gs_pager_table (pager, first, (GsTableLook){ 0 });
      gs_pager_table (pager, second, (GsTableLook){ 0 });
      return;
    }

  /* A trial on a scrap page gives their height. */
  GsPager trial = gs_pager_column (pager, 0, pager->width);

  trial.page = gs_sheet_page_new ("");
  gs_pager_reserve (pager, set_abreast (&trial, first, second, first_width + spare / 2));
  gs_sheet_page_free (trial.page);
  pager->y += set_abreast (pager, first, second, first_width + spare / 2);
}
