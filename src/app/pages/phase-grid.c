/* The existing timing as a row of fields for each phase. */
#include "app/pages/phase-grid.h"

#include "app/pages/existing.h"
#include "app/pages/field-grid.h"
#include "app/pages/labels.h"
#include "app/pages/phase-popover.h"
#include "app/pages/pointing.h"
#include "app/pages/widgets.h"
#include "draw/figures.h"
#include "draw/phasing.h"
#include "model/plan-edit.h"

#include <glib/gi18n.h>

typedef enum
{
  FIELD_NUMBER,
  FIELD_SPLIT,
  FIELD_YELLOW,
  FIELD_RED,
  FIELD_WALK, /* this and the rest are for crosswalks */
  FIELD_FLASHING_DONT_WALK,
  FIELD_LEADING_INTERVAL,
  N_FIELDS
} Field;

static const GsFieldColumn columns[N_FIELDS] = {
  { N_ ("Phase"), N_ ("Phase number"), GS_QUANTITY_PHASE_NUMBER },
  { N_ ("Split"), N_ ("Split: green, yellow and red clearance"), GS_QUANTITY_SPLIT },
  { N_ ("Yellow"), N_ ("Yellow"), GS_QUANTITY_YELLOW },
  { N_ ("Red"), N_ ("Red clearance"), GS_QUANTITY_RED },
  { N_ ("Walk"), N_ ("Walk"), GS_QUANTITY_WALK },
  /* Translators: short for "flashing don't walk". */
  { N_ ("FDW"), N_ ("Flashing don’t walk"), GS_QUANTITY_FLASHING_DONT_WALK },
  /* Translators: short for "leading pedestrian interval". */
  { N_ ("LPI"), N_ ("Leading pedestrian interval"), GS_QUANTITY_LEADING_INTERVAL },
};

#define MOVEMENTS_COLUMN 1

typedef struct
{
  GsPhaseGrid *grid;
  guint number;
  GtkMenuButton *movements;
  GtkLabel *movements_label;
  GsNumberField *fields[N_FIELDS];
} Row;

struct _GsPhaseGrid
{
  GtkGrid parent_instance;

  GsDocument *document;
  Row rows[GS_MAX_PHASES];
};

G_DEFINE_FINAL_TYPE (GsPhaseGrid, gs_phase_grid, GTK_TYPE_GRID)

static int
column_of (Field field)
{
  return field == FIELD_NUMBER ? 0 : (int) field + MOVEMENTS_COLUMN;
}

static void
read_phase (const GsPhase *phase, double values[N_FIELDS])
{
  values[FIELD_NUMBER] = phase->number;
  values[FIELD_SPLIT] = gs_phase_split_s (phase);
  values[FIELD_YELLOW] = phase->yellow_s;
  values[FIELD_RED] = phase->red_s;
  values[FIELD_WALK] = phase->crosswalks != 0 ? phase->walk_s : GS_UNSET;
  values[FIELD_FLASHING_DONT_WALK] = phase->crosswalks != 0 ? phase->flashing_dont_walk_s : GS_UNSET;
  values[FIELD_LEADING_INTERVAL] =
      phase->crosswalks != 0 || phase->leading_interval_s > 0 ? phase->leading_interval_s : GS_UNSET;
}

/* The split stays as typed, and the green takes up the difference. */
static void
write_phase (GsPhase *phase, const double values[N_FIELDS])
{
  phase->number = (guint) values[FIELD_NUMBER];
  phase->yellow_s = values[FIELD_YELLOW];
  phase->red_s = values[FIELD_RED];
  phase->walk_s = gs_value_or (values[FIELD_WALK], 0);
  phase->flashing_dont_walk_s = gs_value_or (values[FIELD_FLASHING_DONT_WALK], 0);
  phase->leading_interval_s = gs_value_or (values[FIELD_LEADING_INTERVAL], 0);
  phase->green_s += values[FIELD_SPLIT] - gs_phase_split_s (phase);
}

static void
on_value_changed (GsNumberField *field, Row *row)
{
  GsDocument *document = row->grid->document;
  double values[N_FIELDS];
  guint index = 0;

  if (!gs_existing_find (document, row->number, &index))
    return;

  GsPhase phase = gs_existing_get (document)->phases[index];

  read_phase (&phase, values);
  for (Field f = FIELD_NUMBER; f < N_FIELDS; f++)
    if (row->fields[f] == field)
      values[f] = gs_number_field_get_value (field);

  double least_green_s = fmin (phase.green_s, GS_SHORTEST_EDITED_GREEN_S);

  write_phase (&phase, values);
  if (phase.green_s < least_green_s - GS_TIME_SLACK_S)
    {
      g_autofree char *refusal = g_strdup_printf (
          _ ("That leaves phase %u no green. It would need a split of at least %s s."), phase.number,
          gs_figure_time (gs_phase_split_s (&phase) - phase.green_s + GS_SHORTEST_EDITED_GREEN_S).text);

      g_signal_emit_by_name (row->grid, "refused", refusal);
    }
  else
    gs_existing_replace_phase (document, GTK_WIDGET (field), index, phase);

  /* This puts the last good value back after a refusal. */
  gs_phase_grid_show (row->grid, document);
}

static void
create_popover (GtkMenuButton *button, gpointer data)
{
  const Row *row = data;

  if (gtk_menu_button_get_popover (button) == NULL)
    gtk_menu_button_set_popover (button, g_object_new (GS_TYPE_PHASE_POPOVER, NULL));
  gs_phase_popover_show (GS_PHASE_POPOVER (gtk_menu_button_get_popover (button)), row->grid->document,
                         row->number);
}

static void
build_row (GsPhaseGrid *self, guint index)
{
  Row *row = &self->rows[index];

  row->grid = self;
  row->movements_label = g_object_new (GTK_TYPE_LABEL, "ellipsize", PANGO_ELLIPSIZE_END, "width-chars", 6,
                                       "hexpand", TRUE, NULL);
  row->movements = g_object_new (
      GTK_TYPE_MENU_BUTTON, "child", row->movements_label, "hexpand", TRUE, "valign", GTK_ALIGN_START,
      "tooltip-text", _ ("Movements, crosswalks and order. Permitted movements are in parentheses."), NULL);
  gtk_menu_button_set_create_popup_func (row->movements, create_popover, row, NULL);
  gtk_grid_attach (GTK_GRID (self), GTK_WIDGET (row->movements), MOVEMENTS_COLUMN, (int) index + 1, 1, 1);
  for (Field f = FIELD_NUMBER; f < N_FIELDS; f++)
    {
      row->fields[f] = gs_field_grid_add_field (GTK_GRID (self), column_of (f), (int) index + 1);
      gtk_widget_set_hexpand (GTK_WIDGET (row->fields[f]), FALSE);
      g_signal_connect (row->fields[f], "value-changed", G_CALLBACK (on_value_changed), row);
    }
}

static void
show_row (Row *row, const GsPhase *phase, Field n_shown)
{
  GsDocument *document = row->grid->document;
  g_autofree char *name = g_strdup_printf (_ ("Phase %u"), phase->number);
  g_autofree char *movements = gs_phase_movements_label (phase);
  g_autofree char *button_name = g_strdup_printf (_ ("Movements of phase %u: %s"), phase->number, movements);
  GtkPopover *popover = gtk_menu_button_get_popover (row->movements);
  double values[N_FIELDS];
  gboolean is_renamed = row->number != phase->number;

  row->number = phase->number;
  read_phase (phase, values);
  for (Field f = FIELD_NUMBER; f < N_FIELDS; f++)
    {
      if (is_renamed)
        gs_field_grid_name_field (row->fields[f], name, &columns[f]);
      gs_number_field_set_value (row->fields[f], values[f]);
      gtk_widget_set_sensitive (GTK_WIDGET (row->fields[f]), gs_is_set (values[f]));
      gtk_widget_set_visible (GTK_WIDGET (row->fields[f]), f < n_shown);
      gs_pointing_set (GTK_WIDGET (row->fields[f]), document, gs_highlight_for_phase (phase));
    }
  gtk_widget_show (GTK_WIDGET (row->movements));
  gtk_label_set_text (row->movements_label, movements);
  gs_widget_set_accessible_name (GTK_WIDGET (row->movements), button_name);
  gs_pointing_set (GTK_WIDGET (row->movements), document, gs_highlight_for_phase (phase));
  if (popover != NULL)
    gs_phase_popover_show (GS_PHASE_POPOVER (popover), document, phase->number);
}

void
gs_phase_grid_show (GsPhaseGrid *self, GsDocument *document)
{
  const GsPlan *plan = gs_existing_get (document);
  guint order[GS_MAX_PHASES];
  Field n_shown = FIELD_WALK;

  self->document = document;
  gs_plan_order_by_number (plan, order);
  for (guint i = 0; i < plan->n_phases; i++)
    if (plan->phases[i].crosswalks != 0 || plan->phases[i].leading_interval_s > 0)
      n_shown = N_FIELDS;
  for (Field f = FIELD_NUMBER; f < N_FIELDS; f++)
    {
      gs_field_grid_show_heading (GTK_GRID (self), column_of (f), &columns[f], GS_UNITS_US);
      gtk_widget_set_visible (gtk_grid_get_child_at (GTK_GRID (self), column_of (f), 0), f < n_shown);
    }
  for (guint i = 0; i < plan->n_phases; i++)
    {
      if (self->rows[i].grid == NULL)
        build_row (self, i);
      show_row (&self->rows[i], &plan->phases[order[i]], n_shown);
    }
  for (guint i = plan->n_phases; i < GS_MAX_PHASES; i++)
    gs_field_grid_show_row (GTK_GRID (self), (int) i + 1, FALSE);
}

static void
gs_phase_grid_class_init (GsPhaseGridClass *klass)
{
  g_signal_new ("refused", GS_TYPE_PHASE_GRID, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 1,
                G_TYPE_STRING);
}

static void
gs_phase_grid_init (GsPhaseGrid *self)
{
  static const GsFieldColumn movements = { N_ ("Movements"), N_ ("Permitted movements are in parentheses."),
                                           GS_QUANTITY_PHASE_NUMBER };

  gs_field_grid_show_heading (GTK_GRID (self), MOVEMENTS_COLUMN, &movements, GS_UNITS_US);
}
