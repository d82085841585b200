/* The signal's name and source, and signs that its names were damaged. */
#include "formats/utdf/signal.h"

#include <glib/gi18n.h>

static void
read_names (GsUtdfSignal *self)
{
  const GsUtdf *utdf = self->utdf;
  GsIntersection *intersection = &self->project->intersection;
  g_autofree char *when =
      g_strjoin (" ", gs_utdf_text (utdf, &utdf->settings, GS_UTDF_DATE, GS_COLUMN_DATA),
                 gs_utdf_text (utdf, &utdf->settings, GS_UTDF_TIME, GS_COLUMN_DATA), NULL);
  g_autofree char *source = g_strdup_printf (_ ("Synchro scenario of %s"), g_strstrip (when));
  g_autofree char *fallback = g_strdup_printf (_ ("Signal %s"), self->node->id);
  gboolean has_street = FALSE;

  gs_text_set (self->project->title_block.signal_number, self->node->id);
  gs_text_set (self->scenario->count_note, when[0] != '\0' ? source : "");
  gs_text_set (intersection->name, gs_utdf_name (utdf, self->node, GS_UTDF_NODE, GS_COLUMN_DESCRIPTION));
  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    has_street |= intersection->approaches[d].street[0] != '\0';
  if (intersection->name[0] == '\0' && !has_street)
    gs_text_set (intersection->name, fallback);
}

/* Western names seldom have a run of accented letters; another script read as Windows-1252 is little else. */
static gboolean
looks_garbled (const char *name)
{
  return g_regex_match_simple ("[^ -~]{3}|Ã[^ -~]", name, 0, 0);
}

static void
note_code_page (GsUtdfSignal *self)
{
  const GsIntersection *intersection = &self->project->intersection;

  for (GsDirection d = GS_EB; self->utdf->has_code_page && d < GS_N_DIRECTIONS; d++)
    if (looks_garbled (intersection->name) || looks_garbled (intersection->approaches[d].street))
      gs_utdf_note (
          self,
          _ ("The file is not in Unicode and was read as Windows-1252. If names look wrong, save it as UTF-8 and import it again."));
}

/* Whether the record is longer than its header, even if only by blank cells. */
static gboolean
has_extra_cells (const GsUtdfSignal *self, GsUtdfRecord record)
{
  const GsCells *cells = self->utdf->cells;
  GsUtdfRow at = self->node->rows[record];
  const GsUtdfHeader *header = &g_array_index (self->utdf->headers, GsUtdfHeader, at.header - 1);
  guint n_fields = gs_cells_n_fields (cells, at.row);

  /* Some writers end every record with a separator, but not the header. */
  return gs_cells_row_length (cells, at.row) > header->width
         || (n_fields > header->n_fields && n_fields > gs_cells_n_fields (cells, at.row - 1)
             && n_fields > gs_cells_n_fields (cells, at.row + 1));
}

static gboolean
names_missing_link (const GsUtdfSignal *self)
{
  for (guint heading = 0; self->node->rows[GS_UTDF_LINK_UP_ID].header != 0 && heading < GS_N_HEADINGS;
       heading++)
    if (*gs_utdf_text (self->utdf, self->node, GS_UTDF_LINK_NAME, heading) != '\0'
        && *gs_utdf_text (self->utdf, self->node, GS_UTDF_LINK_UP_ID, heading) == '\0')
      return TRUE;
  return FALSE;
}

/* A comma in a name without quotation marks moves what follows it by a column. */
static void
note_shifted_names (GsUtdfSignal *self, GsUtdfRecord record)
{
  if (self->node->rows[record].header == 0
      || !(has_extra_cells (self, record) || (record == GS_UTDF_LINK_NAME && names_missing_link (self))))
    return;
  gs_utdf_note (
      self,
      _ ("Line %u has more cells than expected, so its names may be cut or on the wrong legs. Put a name that holds a comma in quotation marks."),
      gs_cells_line (self->utdf->cells, self->node->rows[record].row));
}

void
gs_utdf_read_names (GsUtdfSignal *self)
{
  read_names (self);
  note_code_page (self);
  note_shifted_names (self, GS_UTDF_NODE);
  note_shifted_names (self, GS_UTDF_LINK_NAME);
}
