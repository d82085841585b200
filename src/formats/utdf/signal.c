/* What the steps of an import share: checked access to cells, notes, and questions about movements. */
#include "formats/utdf/signal.h"

#include <glib/gi18n.h>

static const GsUtdfNode *
owner (const GsUtdfSignal *self, GsUtdfRecord record)
{
  GsUtdfSection section = gs_utdf_record_section (record);

  if (section == GS_UTDF_NETWORK)
    return &self->utdf->settings;
  return section >= GS_UTDF_TIMEPLANS ? self->node->controller : self->node;
}

/* Such as "Volume of NBL". */
static char *
describe_cell (GsUtdfRecord record, guint column)
{
  GsUtdfSection section = gs_utdf_record_section (record);

  if (section == GS_UTDF_NETWORK || section == GS_UTDF_TIMEPLANS)
    return g_strdup (gs_utdf_record_name (record));
  /* Translators: a record and a column of a Synchro file, such as "Volume of NBL". */
  return g_strdup_printf (_ ("%s of %s"), gs_utdf_record_name (record),
                          gs_utdf_column_name (section, column).text);
}

static double
reject (GsUtdfSignal *self, GsUtdfRecord record, guint column, const char *demand)
{
  const GsUtdfNode *node = owner (self, record);
  g_autofree char *what = describe_cell (record, column);
  g_autofree char *excerpt = g_strdup (gs_utdf_text (self->utdf, node, record, column));

  if (g_utf8_strlen (excerpt, -1) > 40)
    *g_utf8_offset_to_pointer (excerpt, 40) = '\0';
  if (self->error == NULL)
    /* Translators: the file, the line, "Volume of NBL", the cell's text, and "it must be a number". */
    g_set_error (&self->error, GS_ERROR, GS_ERROR_INPUT, _ ("%s:%u: %s is “%s”; %s"), self->utdf->name,
                 gs_cells_line (self->utdf->cells, node->rows[record].row), what, excerpt, demand);
  return GS_UNSET;
}

double
gs_utdf_number (GsUtdfSignal *self, GsUtdfRecord record, guint column)
{
  const GsUtdfNode *node = owner (self, record);
  const char *text = gs_utdf_text (self->utdf, node, record, column);
  double value = gs_utdf_peek_number (self->utdf, node, record, column);
  gboolean is_flow = record == GS_UTDF_VOLUME || record == GS_UTDF_IDEAL_FLOW
                     || record == GS_UTDF_DEFAULT_FLOW || record == GS_UTDF_SATURATION_FLOW
                     || record == GS_UTDF_PEDESTRIANS;

  if (!gs_is_set (value) && text[0] != '\0' && !g_str_equal (text, "*"))
    return reject (self, record, column, _ ("it must be a number"));

  /* No real flow has three decimals, whatever the file's other numbers say of its decimal mark. */
  if (is_flow && value < 1000 && gs_utdf_could_be_thousands (text + (text[0] == '*')))
    return reject (self, record, column,
                   _ ("that could be thousands or decimals, so write it without a separator"));
  return value;
}

double
gs_utdf_strict_number (GsUtdfSignal *self, GsUtdfRecord record, guint column, GsRange range)
{
  double value = gs_utdf_number (self, record, column);

  if (!gs_is_set (value)
      || (value >= range.min && value <= range.max && !(range.whole && value != floor (value))))
    return value;

  g_autofree char *demand =
      range.whole ? g_strdup_printf (_ ("it must be a whole number from %g to %g"), range.min, range.max)
                  : g_strdup_printf (_ ("it must be from %g to %g"), range.min, range.max);

  return reject (self, record, column, demand);
}

double
gs_utdf_fit (GsUtdfSignal *self, GsUtdfRecord record, guint column, GsQuantity quantity, double value)
{
  GsUnits units = self->project->units;

  if (!gs_is_set (value) || gs_quantity_allows (quantity, gs_quantity_from_user (quantity, units, value)))
    return gs_quantity_from_user (quantity, units, value);

  GsRange range = gs_quantity_range (quantity, units);
  double nearest = CLAMP (range.whole ? round (value) : value, range.min, range.max);
  g_autofree char *what = describe_cell (record, column);

  gs_utdf_note (self, _ ("%s comes to %g, which is out of range; %g is used."), what, value, nearest);
  return gs_quantity_from_user (quantity, units, nearest);
}

double
gs_utdf_quantity (GsUtdfSignal *self, GsUtdfRecord record, guint column, GsQuantity quantity)
{
  return gs_utdf_fit (self, record, column, quantity, gs_utdf_number (self, record, column));
}

double
gs_utdf_positive (GsUtdfSignal *self, GsUtdfRecord record, guint column, GsQuantity quantity)
{
  double value = gs_utdf_number (self, record, column);

  return value == 0 ? GS_UNSET : gs_utdf_fit (self, record, column, quantity, value);
}

void
gs_utdf_note (GsUtdfSignal *self, const char *format, ...)
{
  va_list arguments;
  GsText note;

  va_start (arguments, format);
  g_autofree char *text = g_strdup_vprintf (format, arguments);
  va_end (arguments);

  gs_text_set (note, text);
  if (!g_ptr_array_find_with_equal_func (self->project->import_notes, note, g_str_equal, NULL))
    g_ptr_array_add (self->project->import_notes, g_strdup (note));
}

void
gs_utdf_skip (GsUtdfSignal *self, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  if (self->error == NULL)
    self->error = g_error_new_valist (G_IO_ERROR, G_IO_ERROR_NOT_SUPPORTED, format, arguments);
  va_end (arguments);
}

void
gs_utdf_list_add (GString *list, const char *item)
{
  g_string_append_printf (list, "%s%s", list->len > 0 ? ", " : "", item);
}

GsUtdfKey
gs_utdf_column_label (const GsUtdfColumn *column)
{
  return gs_utdf_column_name (GS_UTDF_LANES, column->index);
}

const GsUtdfColumn *
gs_utdf_host_column (const GsUtdfSignal *self, GsMovement movement)
{
  /* Of columns equally near, the plainest. */
  static const GsUtdfSlot preference[GS_N_SLOTS] = { GS_SLOT_T,  GS_SLOT_L,  GS_SLOT_R,
                                                     GS_SLOT_L2, GS_SLOT_R2, GS_SLOT_U };
  const GsUtdfLeg *leg = &self->legs[gs_movement_direction (movement)];
  int turn = (int) gs_movement_turn (movement);
  const GsUtdfColumn *host = NULL;

  for (guint i = 0; i < GS_N_SLOTS; i++)
    {
      const GsUtdfColumn *column = &leg->columns[preference[i]];

      if (column->n_lanes > 0
          && (host == NULL || ABS ((int) column->turn - turn) < ABS ((int) host->turn - turn)))
        host = column;
    }
  return host;
}

gboolean
gs_utdf_serves (const GsUtdfSignal *self, GsMovement movement)
{
  return gs_intersection_count_lanes (&self->project->intersection, movement) > 0;
}

gboolean
gs_utdf_is_opposed (const GsUtdfSignal *self, GsDirection direction)
{
  GsDirection opposite = gs_opposite (direction);
  GsMovement right = gs_movement (opposite, GS_RIGHT);

  return gs_utdf_serves (self, gs_movement (opposite, GS_THROUGH))
         || (gs_utdf_serves (self, right) && !self->services[right].is_free);
}

GsPhaseSet
gs_utdf_phases_of (const GsUtdfSignal *self, GsMovement movement)
{
  return self->services[movement].protected_phases | self->services[movement].permitted_phases;
}

static gboolean
phases_overlap (const GsUtdfSignal *self, const GsUtdfPhase *a, const GsUtdfPhase *b)
{
  /* Boundaries in a file are rounded to a tenth. */
  const double slack_s = 0.15;

  if (!gs_is_set (self->cycle_s))
    return a == b || (a->barrier == b->barrier && a->ring != b->ring);

  double lag_s = fmod (b->begin_s - a->begin_s + self->cycle_s, self->cycle_s);

  return lag_s < a->split_s - slack_s || lag_s + b->split_s > self->cycle_s + slack_s;
}

gboolean
gs_utdf_run_together (const GsUtdfSignal *self, GsPhaseSet first, GsPhaseSet second)
{
  for (guint a = 1; a <= GS_UTDF_MAX_PHASE; a++)
    for (guint b = 1; (first & gs_phase_bit (a)) && b <= GS_UTDF_MAX_PHASE; b++)
      if ((second & gs_phase_bit (b)) && phases_overlap (self, &self->phases[a], &self->phases[b]))
        return TRUE;
  return FALSE;
}
