/* Tables and paragraphs laid out for a terminal. */
#include "cli/terminal.h"

#include "draw/figures.h"

#include <string.h>

#define INDENT "  "
#define COLUMN_GAP 2
#define PARAGRAPH_WIDTH 100

static guint
text_width (const char *text)
{
  guint width = 0;

  for (const char *at = text; *at != '\0'; at = g_utf8_next_char (at))
    {
      gunichar character = g_utf8_get_char (at);

      if (!g_unichar_iszerowidth (character))
        width += g_unichar_iswide (character) ? 2 : 1;
    }
  return width;
}

static void
append_spaces (GString *out, guint count)
{
  g_string_append_printf (out, "%*s", (int) count, "");
}

static void
end_line (GString *out)
{
  while (out->len > 0 && out->str[out->len - 1] == ' ')
    g_string_truncate (out, out->len - 1);
  g_string_append_c (out, '\n');
}

/* What must follow a number on its line: the next word, which is often its unit. */
static guint
unit_width (char **words)
{
  gboolean is_number = words[0][0] != '\0' && g_ascii_isdigit (words[0][strlen (words[0]) - 1]);

  return is_number && words[1] != NULL ? 1 + text_width (words[1]) : 0;
}

void
gs_terminal_append_paragraph (GString *out, const char *prefix, const char *text)
{
  g_auto (GStrv) words = g_strsplit (text, " ", -1);
  guint indent = text_width (prefix);
  guint column = indent;

  g_string_append (out, prefix);
  for (guint i = 0; words[i] != NULL; i++)
    {
      guint width = text_width (words[i]);

      if (column > indent && column + width + unit_width (words + i) > PARAGRAPH_WIDTH)
        {
          end_line (out);
          append_spaces (out, indent);
          column = indent;
        }
      g_string_append_printf (out, "%s ", words[i]);
      column += width + 1;
    }
  end_line (out);
}

/* Marks hang to the right of a column, so that its digits stay in line. */
typedef struct
{
  guint text; /* 0: the column is left out */
  guint marks;
  GsAlign align;
} Widths;

static Widths
measure_column (const GsTable *table, guint index)
{
  const GsColumn *column = gs_table_column (table, index);
  Widths widths = { MAX (text_width (column->heading), text_width (column->unit)), 0, column->align };
  gboolean has_values = FALSE;

  for (guint row = 0; row < table->rows->len; row++)
    {
      const GsCell *cell = gs_table_cell (table, row, index);
      g_autofree char *symbols = gs_marks_symbols (cell->marks);

      widths.text = MAX (widths.text, text_width (cell->text));
      widths.marks = MAX (widths.marks, text_width (symbols));
      has_values |= cell->text[0] != '\0' && !g_str_equal (cell->text, GS_NO_FIGURE);
    }
  return has_values ? widths : (Widths){ 0 };
}

static void
append_cell (GString *out, Widths widths, const char *text, GsMarks marks)
{
  if (widths.text == 0)
    return;

  g_autofree char *symbols = gs_marks_symbols (marks);
  guint spare = widths.text - text_width (text);
  guint before = widths.align == GS_ALIGN_START ? 0 : spare / (widths.align == GS_ALIGN_CENTER ? 2 : 1);

  append_spaces (out, before);
  g_string_append_printf (out, "%s%s", text, symbols);
  append_spaces (out, spare - before + widths.marks - text_width (symbols) + COLUMN_GAP);
}

static void
append_rows (GString *out, const GsTable *table)
{
  guint n_columns = table->columns->len;
  g_autofree Widths *widths = g_new (Widths, n_columns);
  gboolean has_units = FALSE;

  g_string_append (out, INDENT);
  for (guint c = 0; c < n_columns; c++)
    {
      widths[c] = measure_column (table, c);
      has_units |= gs_table_column (table, c)->unit[0] != '\0';
      append_cell (out, widths[c], gs_table_column (table, c)->heading, GS_MARK_NONE);
    }
  end_line (out);
  if (has_units)
    {
      g_string_append (out, INDENT);
      for (guint c = 0; c < n_columns; c++)
        append_cell (out, widths[c], gs_table_column (table, c)->unit, GS_MARK_NONE);
      end_line (out);
    }
  for (guint row = 0; row < table->rows->len; row++)
    {
      g_string_append (out, INDENT);
      for (guint c = 0; c < n_columns; c++)
        append_cell (out, widths[c], gs_table_cell (table, row, c)->text,
                     gs_table_cell (table, row, c)->marks);
      end_line (out);
    }
}

void
gs_terminal_append_table (GString *out, const GsTable *table)
{
  if (table->rows->len > 0)
    append_rows (out, table);
  for (guint i = 0; i < table->notes->len; i++)
    gs_terminal_append_paragraph (out, INDENT, table->notes->pdata[i]);
}
