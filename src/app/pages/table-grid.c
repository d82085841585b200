/* The cells of a GsTable as labels. */
#include "app/pages/table-grid.h"

#include "app/pages/pointing.h"
#include "app/pages/vc-bar.h"
#include "app/pages/widgets.h"

#include <adwaita.h>
#include <string.h>

#define LONGEST_HEADING_LINE 9

/* Each column of the table takes three of the grid, so that digits line up whatever stands beside them. */
enum
{
  SLOT_BAR,
  SLOT_TEXT,
  SLOT_MARKS,
  N_SLOTS
};

enum
{
  LINE_GROUPS,
  LINE_HEADINGS,
  LINE_FIRST_ROW,
};

typedef struct
{
  GtkWidget *bar;
  GtkWidget *text;
  GtkWidget *marks;
  GtkWidget *button;
} Cell;

typedef struct
{
  GtkWidget *band; /* lies under the row's cells, and takes the pointer and the focus for them */
  GsHighlight highlight;
} Row;

struct _GsTableGrid
{
  GtkWidget parent_instance;

  GsDocument *document;
  char *shape;
  guint n_rows;
  guint n_columns;
  int bar_column;
  int action_column;
  GtkWidget **headings;
  Row *rows;
  Cell *cells;
  guint focus_row; /* the only one that Tab stops at */
};

G_DEFINE_FINAL_TYPE (GsTableGrid, gs_table_grid, GTK_TYPE_WIDGET)

static GtkWidget *
attach (GsTableGrid *self, GtkWidget *child, guint line, guint slot, guint span)
{
  gtk_widget_set_parent (child, GTK_WIDGET (self));

  GtkLayoutManager *layout = gtk_widget_get_layout_manager (GTK_WIDGET (self));
  GtkGridLayoutChild *place = GTK_GRID_LAYOUT_CHILD (gtk_layout_manager_get_layout_child (layout, child));

  gtk_grid_layout_child_set_row (place, (int) line);
  gtk_grid_layout_child_set_column (place, (int) slot);
  gtk_grid_layout_child_set_column_span (place, (int) span);
  return child;
}

static GtkWidget *
new_label (GsAlign align, const char *css_class)
{
  static const float positions[] = { [GS_ALIGN_START] = 0, [GS_ALIGN_CENTER] = 0.5F, [GS_ALIGN_END] = 1 };
  GtkWidget *label = g_object_new (GTK_TYPE_LABEL, "xalign", positions[align], "can-target", FALSE, NULL);

  gtk_widget_add_css_class (label, css_class);
  return label;
}

static void
clear (GsTableGrid *self)
{
  for (GtkWidget *child; (child = gtk_widget_get_last_child (GTK_WIDGET (self))) != NULL;)
    gtk_widget_unparent (child);
  self->n_rows = 0;
  g_clear_pointer (&self->shape, g_free);
  g_clear_pointer (&self->headings, g_free);
  g_clear_pointer (&self->rows, g_free);
  g_clear_pointer (&self->cells, g_free);
}

static void
build_headings (GsTableGrid *self, const GsTable *table)
{
  static const GtkJustification justifications[] = { [GS_ALIGN_START] = GTK_JUSTIFY_LEFT,
                                                     [GS_ALIGN_CENTER] = GTK_JUSTIFY_CENTER,
                                                     [GS_ALIGN_END] = GTK_JUSTIFY_RIGHT };

  for (guint c = 0; c < self->n_columns; c++)
    {
      GsAlign align = gs_table_column (table, c)->align;
      GtkWidget *label = new_label (align, "column-heading");

      gtk_label_set_justify (GTK_LABEL (label), justifications[align]);
      gtk_label_set_yalign (GTK_LABEL (label), 0);
      self->headings[c] = (int) c == self->bar_column
                              ? attach (self, label, LINE_HEADINGS, c * N_SLOTS + SLOT_BAR, 2)
                              : attach (self, label, LINE_HEADINGS, c * N_SLOTS + SLOT_TEXT, 1);
    }
}

static void
build_groups (GsTableGrid *self, const GsTable *table)
{
  for (guint first = 0, end = 1; first < self->n_columns; first = end++)
    {
      const char *group = gs_table_column (table, first)->group;

      if (group == NULL)
        continue;
      while (end < self->n_columns && g_strcmp0 (gs_table_column (table, end)->group, group) == 0)
        end++;
      gtk_label_set_text (GTK_LABEL (attach (self, new_label (GS_ALIGN_CENTER, "column-group"), LINE_GROUPS,
                                             first * N_SLOTS, (end - first) * N_SLOTS)),
                          group);
    }
}

static void
build_row (GsTableGrid *self, const GsTable *table, guint r)
{
  GtkWidget *band =
      g_object_new (ADW_TYPE_BIN, "css-name", "band", "accessible-role", GTK_ACCESSIBLE_ROLE_ROW, "focusable",
                    r == 0 && self->action_column < 0, NULL);

  self->rows[r].band = attach (self, band, LINE_FIRST_ROW + r, 0, self->n_columns * N_SLOTS);
  for (guint c = 0; c < self->n_columns; c++)
    {
      Cell *cell = &self->cells[r * self->n_columns + c];

      cell->text = attach (self, new_label (gs_table_column (table, c)->align, "cell"), LINE_FIRST_ROW + r,
                           c * N_SLOTS + SLOT_TEXT, 1);
      gs_widget_set_class (cell->text, "row-heading", c == 0);
      if ((int) c == self->bar_column)
        cell->bar = attach (self, g_object_new (GS_TYPE_VC_BAR, "can-target", FALSE, NULL),
                            LINE_FIRST_ROW + r, c * N_SLOTS + SLOT_BAR, 1);
      gtk_widget_set_hexpand (cell->bar != NULL ? cell->bar : cell->text, TRUE);
    }
}

static void
build (GsTableGrid *self, const GsTable *table)
{
  guint n_vc_columns = 0;

  self->n_rows = table->rows->len;
  self->n_columns = table->columns->len;
  for (guint c = 0; c < self->n_columns; c++)
    n_vc_columns += g_strcmp0 (gs_table_column (table, c)->id, "vc") == 0;
  self->bar_column = n_vc_columns == 1 ? gs_table_find_column (table, "vc") : -1;
  self->action_column = gs_table_find_column (table, "action");
  self->focus_row = 0;
  self->headings = g_new0 (GtkWidget *, self->n_columns);
  self->rows = g_new0 (Row, self->n_rows);
  self->cells = g_new0 (Cell, (gsize) self->n_rows * self->n_columns);
  build_groups (self, table);
  build_headings (self, table);
  for (guint r = 0; r < self->n_rows; r++)
    build_row (self, table, r);
}

static char *
describe_shape (const GsTable *table)
{
  GString *shape = g_string_new (NULL);

  g_string_append_printf (shape, "%u", table->rows->len);
  for (guint c = 0; c < table->columns->len; c++)
    {
      const GsColumn *column = gs_table_column (table, c);

      g_string_append_printf (shape, " %s:%d:%s", column->id != NULL ? column->id : "", column->align,
                              column->group != NULL ? column->group : "");
    }
  return g_string_free (shape, FALSE);
}

/* A long heading takes two lines, since a label that wrapped by itself would slow every layout. */
static char *
break_heading (const char *heading)
{
  char *broken = g_strdup (heading);
  char *middle = broken + strlen (broken) / 2;
  char *best = NULL;

  for (char *at = strchr (broken, ' '); at != NULL; at = strchr (at + 1, ' '))
    if (best == NULL || labs (at - middle) < labs (best - middle))
      best = at;
  if (best != NULL && g_utf8_strlen (heading, -1) > LONGEST_HEADING_LINE)
    *best = '\n';
  return broken;
}

static void
show_heading (GtkWidget *label, const GsColumn *column)
{
  g_autofree char *heading = break_heading (column->heading);
  g_autofree char *markup = g_markup_printf_escaped ("%s%s<span weight='normal'>%s</span>", heading,
                                                     *column->unit != '\0' ? "\n" : "", column->unit);

  gtk_label_set_markup (GTK_LABEL (label), markup);
}

static void
on_button_clicked (GtkWidget *button, GsTableGrid *self)
{
  for (guint i = 0; i < self->n_rows * self->n_columns; i++)
    if (self->cells[i].button == button)
      {
        g_signal_emit_by_name (self, "row-activated", i / self->n_columns);
        return;
      }
}

static void
show_action (GsTableGrid *self, const GsCell *content, guint r, const char *row_text)
{
  Cell *cell = &self->cells[r * self->n_columns + (guint) self->action_column];
  gboolean is_button = gs_is_set (content->value);

  if (cell->button == NULL)
    {
      cell->button = attach (self, gtk_button_new (), LINE_FIRST_ROW + r,
                             (guint) self->action_column * N_SLOTS + SLOT_TEXT, 1);
      g_signal_connect (cell->button, "clicked", G_CALLBACK (on_button_clicked), self);
    }
  gtk_button_set_label (GTK_BUTTON (cell->button), content->text);
  gtk_accessible_update_property (GTK_ACCESSIBLE (cell->button), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                  row_text, -1);
  gtk_widget_set_visible (cell->button, is_button);
  gtk_widget_set_visible (cell->text, !is_button);
}

static void
show_cell (GsTableGrid *self, const GsCell *content, GsMarks row_marks, guint r, guint c)
{
  Cell *cell = &self->cells[r * self->n_columns + c];
  g_autofree char *symbols = gs_marks_symbols (content->marks);
  gboolean is_broken = (content->marks & (GS_MARK_OVER_LIMIT | GS_MARK_OVERFLOW)) != 0;

  gtk_label_set_text (GTK_LABEL (cell->text), content->text);
  gs_widget_set_class (cell->text, "broken", is_broken);
  gs_widget_set_class (cell->text, "total", (row_marks & GS_MARK_TOTAL) != 0);
  if (cell->bar != NULL)
    gs_vc_bar_set (GS_VC_BAR (cell->bar), content->value, content->limit);
  if (cell->marks == NULL && *symbols != '\0')
    cell->marks =
        attach (self, new_label (GS_ALIGN_START, "marks"), LINE_FIRST_ROW + r, c * N_SLOTS + SLOT_MARKS, 1);
  if (cell->marks != NULL)
    {
      gtk_label_set_text (GTK_LABEL (cell->marks), symbols);
      gs_widget_set_class (cell->marks, "broken", is_broken);
    }
}

/* What a screen reader says: "EBL, Flow (veh/h) 100, …". */
static char *
describe_row (const GsTable *table, guint r)
{
  GString *text = g_string_new (gs_table_cell (table, r, 0)->text);

  for (guint c = 1; c < table->columns->len; c++)
    {
      g_autofree char *label = gs_column_label (gs_table_column (table, c));
      g_autofree char *symbols = gs_marks_symbols (gs_table_cell (table, r, c)->marks);

      if (*label != '\0')
        g_string_append_printf (text, ", %s %s%s", label, gs_table_cell (table, r, c)->text, symbols);
    }
  return g_string_free (text, FALSE);
}

static void
show_row (GsTableGrid *self, const GsTable *table, const GsPlan *plan, guint r)
{
  const GsRow *content = gs_table_row (table, r);
  Row *row = &self->rows[r];
  g_autofree char *text = describe_row (table, r);

  row->highlight = plan != NULL && content->phase >= 0
                       ? gs_highlight_for_phase (&plan->phases[content->phase])
                       : (GsHighlight){ .movements = content->movements };
  gs_widget_set_accessible_name (row->band, text);
  for (guint c = 0; c < self->n_columns; c++)
    show_cell (self, gs_table_cell (table, r, c), content->marks, r, c);
  if (self->action_column >= 0)
    show_action (self, gs_table_cell (table, r, (guint) self->action_column), r, text);
  gs_pointing_set (row->band, self->document, row->highlight);
}

static void
show_highlight (GsTableGrid *self)
{
  GsHighlight highlight = gs_document_get_highlight (self->document);

  if (!gtk_widget_get_mapped (GTK_WIDGET (self)))
    return;
  for (const Row *row = self->rows; row < self->rows + self->n_rows; row++)
    {
      gboolean are_phases = highlight.phase_number != 0 && row->highlight.phase_number != 0;

      gs_widget_set_class (row->band, "lit",
                           are_phases ? highlight.phase_number == row->highlight.phase_number
                                      : (highlight.movements & row->highlight.movements) != 0);
    }
}

void
gs_table_grid_show (GsTableGrid *self, GsDocument *document, const GsTable *table, const GsPlan *plan)
{
  g_autofree char *shape = describe_shape (table);

  if (g_set_object (&self->document, document))
    g_signal_connect_object (document, "highlight-changed", G_CALLBACK (show_highlight), self,
                             G_CONNECT_SWAPPED);
  if (g_strcmp0 (shape, self->shape) != 0)
    {
      clear (self);
      self->shape = g_steal_pointer (&shape);
      build (self, table);
    }
  for (guint c = 0; c < self->n_columns; c++)
    show_heading (self->headings[c], gs_table_column (table, c));
  for (guint r = 0; r < self->n_rows; r++)
    show_row (self, table, plan, r);
  show_highlight (self);
}

static gboolean
move_focus (GtkWidget *widget, GVariant *step, gpointer data)
{
  GsTableGrid *self = GS_TABLE_GRID (widget);

  if (self->n_rows == 0 || self->action_column >= 0)
    return FALSE;

  guint from = self->focus_row;

  self->focus_row = (guint) CLAMP ((int) from + g_variant_get_int32 (step), 0, (int) self->n_rows - 1);
  if (self->focus_row == from)
    return FALSE;
  gtk_widget_set_focusable (self->rows[self->focus_row].band, TRUE);
  gtk_widget_grab_focus (self->rows[self->focus_row].band);
  gtk_widget_set_focusable (self->rows[from].band, FALSE);
  return TRUE;
}

static void
gs_table_grid_dispose (GObject *object)
{
  GsTableGrid *self = GS_TABLE_GRID (object);

  if (self->document != NULL)
    g_signal_handlers_disconnect_by_data (self->document, self);
  clear (self);
  g_clear_object (&self->document);
  G_OBJECT_CLASS (gs_table_grid_parent_class)->dispose (object);
}

static void
gs_table_grid_class_init (GsTableGridClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = gs_table_grid_dispose;
  g_signal_new ("row-activated", GS_TYPE_TABLE_GRID, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 1,
                G_TYPE_UINT);
  gtk_widget_class_set_layout_manager_type (widget_class, GTK_TYPE_GRID_LAYOUT);
  gtk_widget_class_set_css_name (widget_class, "tablegrid");
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_GROUP);
  gtk_widget_class_add_binding (widget_class, GDK_KEY_Up, 0, move_focus, "i", -1);
  gtk_widget_class_add_binding (widget_class, GDK_KEY_Down, 0, move_focus, "i", 1);
  gtk_widget_class_add_binding (widget_class, GDK_KEY_Home, 0, move_focus, "i", -G_MAXINT16);
  gtk_widget_class_add_binding (widget_class, GDK_KEY_End, 0, move_focus, "i", G_MAXINT16);
}

static void
gs_table_grid_init (GsTableGrid *self)
{
}
