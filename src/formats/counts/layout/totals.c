/* Checking the numbers read against the totals that the file prints beside and below them. */
#include "formats/counts/layout/totals.h"

#include <glib/gi18n.h>
#include <math.h>

#define TOLERANCE 0.51 /* an averaged count has rounded cells */
#define MAX_WARNINGS 3
#define MAX_ROWS_SUMMED 4096
#define WHOLE_ROW GS_COMPASS_NONE

/* Vendors differ on which of these a total includes. */
typedef struct
{
  double vehicles;
  double all_classes; /* columns that are themselves sums over the classes */
  double unnamed;     /* among `vehicles`, as are the next three */
  double heavy;
  double u_turns;
  double rights_on_red;
  double pedestrians;
  double bicycles;
} Sums;

struct GsTotals
{
  const GsView *view;
  const GsPanel *panel;
  GArray *row_sums; /* of double, over the columns of turns */
  guint n_warnings;
  gboolean sums_heavy_apart; /* so another total need not hold them */
};

GsTotals *
gs_totals_new (const GsView *view, const GsPanel *panel)
{
  GsTotals *self = g_new (GsTotals, 1);

  *self = (GsTotals){ view, panel, g_array_new (FALSE, FALSE, sizeof (double)), 0, FALSE };
  for (guint column = panel->columns.first; column < panel->columns.end; column++)
    {
      const GsWords *words = &gs_panel_heading (panel, column)->words;

      self->sums_heavy_apart |= gs_words_say (words, GS_SAYS_SUM) && (words->classes & GS_CLASSES_HEAVY) != 0
                                && (words->classes & GS_CLASSES_LIGHT) == 0;
    }
  return self;
}

void
gs_totals_free (GsTotals *self)
{
  g_array_unref (self->row_sums);
  g_free (self);
}

static const GsWords *
column_words (const GsTotals *self, const GArray *columns, guint index)
{
  return &gs_panel_heading (self->panel, g_array_index (columns, guint, index))->words;
}

static gboolean
has_turn (const GsWords *words)
{
  return words->turn != GS_WORD_TURN_NONE || words->exit != GS_COMPASS_NONE;
}

static void
add_count (Sums *sums, const GsWords *words, double count)
{
  if (words->classes != 0 && (words->classes & GS_CLASSES_MOTOR) == 0)
    *(words->classes == GS_CLASS_BICYCLE ? &sums->bicycles : &sums->pedestrians) += count;
  else if (gs_words_say (words, GS_SAYS_SUM) || words->classes == GS_CLASSES_MOTOR)
    sums->all_classes += has_turn (words) ? count : 0;
  else if (has_turn (words))
    {
      sums->vehicles += count;
      sums->unnamed += words->classes == 0 ? count : 0;
      sums->heavy += words->classes != 0 && (words->classes & GS_CLASSES_LIGHT) == 0 ? count : 0;
      sums->u_turns += words->turn == GS_WORD_TURN_U ? count : 0;
      sums->rights_on_red += words->turn == GS_WORD_TURN_RIGHT_ON_RED ? count : 0;
    }
}

static gboolean
agrees (const Sums *sums, double total)
{
  const double readings[] = {
    sums->vehicles,
    sums->vehicles + sums->bicycles,
    sums->vehicles + sums->pedestrians,
    sums->vehicles + sums->pedestrians + sums->bicycles,
    sums->vehicles - sums->u_turns,
    sums->all_classes > 0 ? sums->all_classes : sums->vehicles,
    sums->pedestrians > 0 ? sums->pedestrians : sums->vehicles,
    sums->bicycles > 0 ? sums->bicycles : sums->vehicles,
  };

  for (gsize i = 0; i < G_N_ELEMENTS (readings); i++)
    if (fabs (readings[i] - total) < TOLERANCE)
      return TRUE;
  return FALSE;
}

/* Whether the total shows how "Vehicles" and "Heavy vehicles" stand to each other. */
static gboolean
tells_of_heavy (const GsTotals *self, const Sums *sums, double total, GsBlock *block)
{
  if (self->sums_heavy_apart || sums->heavy == 0 || sums->unnamed == 0
      || sums->unnamed + sums->heavy != sums->vehicles)
    return FALSE;
  block->totals_add_heavy |= total == sums->vehicles;
  block->totals_omit_heavy |= total == sums->unnamed;
  return total == sums->vehicles || total == sums->unnamed;
}

static void
warn (GsTotals *self, guint row, guint column, double total, double sum, GPtrArray *warnings)
{
  g_autofree char *cell = gs_view_cell_name (self->view, row, column);

  if (self->n_warnings++ < MAX_WARNINGS)
    gs_remarks_add (warnings, _ ("The total in cell %s is %.0f, but the counts read for it add up to %.0f."),
                    cell, total, sum);
}

void
gs_totals_check_row (GsTotals *self, guint row, const double *counts, GsBlock *block, GPtrArray *warnings)
{
  const GsPanel *panel = self->panel;
  Sums sums[GS_COMPASS_CONFLICT + 1] = { { 0 } };
  gboolean has_turns = FALSE;

  for (guint i = 0; i < panel->count_columns->len; i++)
    {
      const GsWords *words = column_words (self, panel->count_columns, i);

      has_turns |= has_turn (words);
      add_count (&sums[WHOLE_ROW], words, counts[i]);
      if (words->compass != WHOLE_ROW)
        add_count (&sums[words->compass], words, counts[i]);
    }
  g_array_append_val (self->row_sums, sums[WHOLE_ROW].vehicles);

  /* Where a title names the class or the turn, the headings do not say what a total holds. */
  for (guint i = 0; has_turns && i < panel->sum_columns->len; i++)
    {
      const Sums *approach = &sums[column_words (self, panel->sum_columns, i)->compass];
      guint column = g_array_index (panel->sum_columns, guint, i);
      double total = 0;

      /* A last "Total" stands under the last approach's heading without belonging to it. */
      if (gs_view_content (self->view, row, column, &total) != GS_CONTENT_NUMBER
          || tells_of_heavy (self, approach, total, block)
          || tells_of_heavy (self, &sums[WHOLE_ROW], total, block) || agrees (approach, total)
          || agrees (&sums[WHOLE_ROW], total))
        continue;
      if (agrees (approach, total + approach->rights_on_red)
          || agrees (&sums[WHOLE_ROW], total + sums[WHOLE_ROW].rights_on_red))
        block->rights_include_red = TRUE;
      else
        warn (self, row, column, total, approach->vehicles, warnings);
    }
}

/* The column of a label such as "Hourly Total". A peak's total is not of the rows just above it. */
static guint
find_sum_label (const GsTotals *self, guint row)
{
  GsRowSummary summary = gs_view_summarize (self->view, row, self->panel->columns);
  GsWords label = gs_view_words (self->view, row, summary.first_text);
  guint other_words = GS_SAYS_SUM | GS_SAYS_HOUR | GS_SAYS_RATE | GS_SAYS_COUNT;

  return summary.n_texts == 1 && label.is_pure && !gs_words_name_traffic (&label)
                 && gs_words_say (&label, GS_SAYS_SUM) && (label.says & ~other_words) == 0
             ? summary.first_text
             : GS_NO_COLUMN;
}

void
gs_totals_check_sum_row (GsTotals *self, guint row, GPtrArray *warnings)
{
  const GsPanel *panel = self->panel;
  guint label_column = panel->label_columns->len == 0 ? find_sum_label (self, row) : GS_NO_COLUMN;
  Sums printed = { 0 };
  double nearest = 0;
  double sum = 0;

  if (label_column == GS_NO_COLUMN)
    return;
  for (guint i = 0; i < panel->count_columns->len; i++)
    {
      double count = 0;

      gs_view_content (self->view, row, g_array_index (panel->count_columns, guint, i), &count);
      add_count (&printed, column_words (self, panel->count_columns, i), count);
    }

  /* It may cover an hour, a period or the day: any run of rows that ends here. */
  for (guint i = self->row_sums->len; i > 0 && sum < printed.vehicles; i--)
    {
      if (self->row_sums->len - i == MAX_ROWS_SUMMED)
        return;
      sum += g_array_index (self->row_sums, double, i - 1);
      if (fabs (sum - printed.vehicles) < fabs (nearest - printed.vehicles))
        nearest = sum;
    }
  if (fabs (nearest - printed.vehicles) >= TOLERANCE && self->n_warnings++ < MAX_WARNINGS)
    {
      g_autofree char *cell = gs_view_cell_name (self->view, row, label_column);

      gs_remarks_add (
          warnings, _ ("The totals at cell %s come to %.0f, but the counts read before them add up to %.0f."),
          cell, printed.vehicles, nearest);
    }
}
