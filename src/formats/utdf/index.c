/* One pass over a file's rows that finds the sections, the columns and each node's records by name. */
#include "formats/utdf/network.h"

#include <glib/gi18n.h>
#include <string.h>

#define MAX_HEADERS 20000
#define MAX_HEADER_CELLS 200

typedef struct
{
  GsUtdf *utdf;
  GsUtdfSection section;
  gboolean has_header;
  guint margin; /* blank columns to the left of the section */
  GHashTable *records[GS_UTDF_N_SECTIONS];
  const char *last_id;
  GsUtdfNode *last_node;
} Indexer;

static const char *
cell (const Indexer *self, guint row, guint place)
{
  return place > 0 ? gs_cells_text (self->utdf->cells, row, place - 1) : "";
}

static const GsUtdfHeader *
header_at (const Indexer *self, guint number)
{
  return &g_array_index (self->utdf->headers, GsUtdfHeader, number - 1);
}

static gboolean
refuse_size (const Indexer *self, GError **error)
{
  g_set_error (error, GS_ERROR, GS_ERROR_TOO_LARGE,
               _ ("%s: the network is larger than the limit of %d nodes and %d header rows"),
               self->utdf->name, GS_UTDF_MAX_NODES, MAX_HEADERS);
  return FALSE;
}

/* Old versions keep each section in a file of its own, under the title alone. */
static gboolean
start_section (Indexer *self, guint row)
{
  const char *text = cell (self, row, self->margin + 1);
  gboolean is_marker = text[0] == '[' && g_str_has_suffix (text, "]");
  GsUtdfSection found = GS_UTDF_N_SECTIONS;

  if (!is_marker && gs_cells_row_length (self->utdf->cells, row) > self->margin + 1)
    return FALSE;
  for (GsUtdfSection section = GS_UTDF_NETWORK; section < GS_UTDF_N_SECTIONS; section++)
    {
      const char *name = is_marker ? gs_utdf_section_name (section) : gs_utdf_section_title (section);

      if (g_str_equal (gs_utdf_key (text).text, gs_utdf_key (name).text))
        found = section;
    }
  if (!is_marker && found == GS_UTDF_N_SECTIONS)
    return FALSE;
  self->section = found;
  self->has_header = FALSE;
  return TRUE;
}

/* A [Volumes] section, or the header of a volume file that was appended without one. */
static gboolean
starts_volumes (const Indexer *self, guint row)
{
  const char *text = cell (self, row, self->margin + 1);

  if (text[0] == '[')
    return g_str_has_prefix (gs_utdf_key (text).text, "VOLUME");
  return g_ascii_strcasecmp (text, "DATE") == 0
         && g_ascii_strcasecmp (cell (self, row, self->margin + 2), "TIME") == 0;
}

static gboolean
is_header (const Indexer *self, guint row)
{
  const char *wanted = self->section == GS_UTDF_NODES ? "INTID" : "RECORDNAME";
  guint length = gs_cells_row_length (self->utdf->cells, row);

  /* Inside a section only a repeat of its header counts. */
  if (self->has_header)
    {
      const GsUtdfHeader *header = header_at (self, self->utdf->headers->len);
      guint place = self->section == GS_UTDF_NODES ? header->id_place : header->record_place;

      return g_str_equal (gs_utdf_key (cell (self, row, place)).text, wanted);
    }
  for (guint place = 1; place <= length; place++)
    if (g_str_equal (gs_utdf_key (cell (self, row, place)).text, wanted))
      return TRUE;
  return FALSE;
}

static gboolean
read_header (Indexer *self, guint row, GError **error)
{
  GsUtdfHeader header = { .width = (guint16) gs_cells_row_length (self->utdf->cells, row),
                          .n_fields = gs_cells_n_fields (self->utdf->cells, row) };
  guint line = gs_cells_line (self->utdf->cells, row);

  if (self->utdf->headers->len == MAX_HEADERS)
    return refuse_size (self, error);
  for (guint16 place = 1; place <= header.width && place <= MAX_HEADER_CELLS; place++)
    {
      GsUtdfKey key = gs_utdf_key (cell (self, row, place));
      guint column = gs_utdf_find_column (self->section, key.text);

      if (g_str_equal (key.text, "RECORDNAME"))
        header.record_place = place;
      else if (g_str_equal (key.text, "INTID"))
        header.id_place = place;
      else if (column < GS_N_COLUMNS && header.places[column] != 0)
        {
          g_set_error (error, GS_ERROR, GS_ERROR_INPUT, _ ("%s:%u: two columns are named %s"),
                       self->utdf->name, line, key.text);
          return FALSE;
        }
      else if (column < GS_N_COLUMNS)
        header.places[column] = place;
    }
  if (header.id_place == 0 && self->section != GS_UTDF_NETWORK)
    {
      g_set_error (error, GS_ERROR, GS_ERROR_INPUT, _ ("%s:%u: the header of [%s] has no INTID column"),
                   self->utdf->name, line, gs_utdf_section_name (self->section));
      return FALSE;
    }
  g_array_append_val (self->utdf->headers, header);
  self->has_header = TRUE;
  return TRUE;
}

static GsUtdfNode *
obtain_node (Indexer *self, const char *id)
{
  if (g_strcmp0 (id, self->last_id) == 0)
    return self->last_node;

  GsUtdfNode *node = gs_utdf_find_node (self->utdf, id);

  if (node == NULL)
    {
      node = g_new0 (GsUtdfNode, 1);
      node->id = gs_utdf_canonical_id (self->utdf, id);
      g_hash_table_insert (self->utdf->nodes, node->id, node);
    }
  self->last_id = id;
  self->last_node = node;
  return node;
}

static gboolean
rows_agree (const Indexer *self, GsUtdfRow a, GsUtdfRow b)
{
  for (guint column = 0; column < GS_N_COLUMNS; column++)
    if (!g_str_equal (cell (self, a.row, header_at (self, a.header)->places[column]),
                      cell (self, b.row, header_at (self, b.header)->places[column])))
      return FALSE;
  return TRUE;
}

/* The place of a figure that stands under no known column, or 0. */
static guint
find_stray_figure (const Indexer *self, guint row, const GsUtdfHeader *header)
{
  guint length = gs_cells_row_length (self->utdf->cells, row);

  for (guint place = 1; place <= length; place++)
    {
      gboolean is_known = place == header->record_place || place == header->id_place;
      double value = 0;

      if (!gs_cells_parse_number (self->utdf->cells, cell (self, row, place), &value) || value == 0)
        continue;
      for (guint column = 0; column < GS_N_COLUMNS && !is_known; column++)
        is_known = header->places[column] == place;
      if (!is_known)
        return place;
    }
  return 0;
}

/* Why the row cannot be trusted, or NULL. */
static char *
find_fault (const Indexer *self, const GsUtdfNode *node, GsUtdfRecord record, GsUtdfRow at)
{
  const GsCells *cells = self->utdf->cells;
  const GsUtdfHeader *header = header_at (self, at.header);
  const char *name = gs_utdf_record_name (record);
  guint length = gs_cells_row_length (cells, at.row);
  guint line = gs_cells_line (cells, at.row);
  guint stray = record == GS_UTDF_VOLUME ? find_stray_figure (self, at.row, header) : 0;
  gboolean holds_text = record == GS_UTDF_NODE || record == GS_UTDF_LINK_NAME || record == GS_UTDF_DATE;
  double extra = 0;

  /* A second [Timeplans] section with other offsets is Synchro's way to set them. */
  if (node->rows[record].header != 0 && record != GS_UTDF_OFFSET
      && !rows_agree (self, node->rows[record], at))
    return g_strdup_printf (_ ("%s:%u: this %s record differs from the one on line %u; remove one of them"),
                            self->utdf->name, line, name, gs_cells_line (cells, node->rows[record].row));
  if (!holds_text && length > header->width
      && gs_cells_parse_number (cells, cell (self, at.row, length), &extra))
    return g_strdup_printf (_ ("%s:%u: the %s record has more values than its header has columns"),
                            self->utdf->name, line, name);
  if (stray > 0)
    return g_strdup_printf (
        _ ("%s:%u: the volume in cell %s is under no movement; head its column with one, such as NBL"),
        self->utdf->name, line, gs_cell_name (at.row, stray - 1).text);
  return NULL;
}

static GsUtdfRecord
find_record (const Indexer *self, const char *name)
{
  gpointer found = NULL;

  if (!g_hash_table_lookup_extended (self->records[self->section], gs_utdf_key (name).text, NULL, &found))
    return GS_UTDF_N_RECORDS;
  return GPOINTER_TO_UINT (found);
}

static gboolean
read_record (Indexer *self, guint row, GError **error)
{
  GsUtdfRow at = { row, self->utdf->headers->len };
  const GsUtdfHeader *header = header_at (self, at.header);
  const char *id = cell (self, row, header->id_place);
  GsUtdfRecord record = GS_UTDF_NODE;

  if (self->section != GS_UTDF_NODES)
    record = find_record (self, cell (self, row, header->record_place));
  if (record == GS_UTDF_N_RECORDS || (record == GS_UTDF_NODE && id[0] == '\0'))
    return TRUE;
  if (self->section != GS_UTDF_NETWORK && id[0] == '\0')
    {
      g_set_error (error, GS_ERROR, GS_ERROR_INPUT, _ ("%s:%u: the %s record has no INTID"), self->utdf->name,
                   gs_cells_line (self->utdf->cells, row), gs_utdf_record_name (record));
      return FALSE;
    }

  GsUtdfNode *node = self->section == GS_UTDF_NETWORK ? &self->utdf->settings : obtain_node (self, id);

  if (node->fault == NULL)
    node->fault = find_fault (self, node, record, at);
  node->rows[record] = at;
  return g_hash_table_size (self->utdf->nodes) <= GS_UTDF_MAX_NODES || refuse_size (self, error);
}

static gboolean
read_row (Indexer *self, guint row, GError **error)
{
  guint length = gs_cells_row_length (self->utdf->cells, row);

  if (length == 0)
    return TRUE;
  for (self->margin = 0; cell (self, row, self->margin + 1)[0] == '\0';)
    self->margin++;
  if (starts_volumes (self, row))
    {
      if (self->utdf->volumes_line == 0)
        self->utdf->volumes_line = gs_cells_line (self->utdf->cells, row);
      self->section = GS_UTDF_N_SECTIONS;
    }
  if (start_section (self, row) || self->section == GS_UTDF_N_SECTIONS)
    return TRUE;
  if (is_header (self, row))
    return read_header (self, row, error);
  if (self->has_header)
    return read_record (self, row, error);
  if (length == self->margin + 1
      || find_record (self, cell (self, row, self->margin + 1)) == GS_UTDF_N_RECORDS)
    return TRUE;
  g_set_error (error, GS_ERROR, GS_ERROR_INPUT,
               _ ("%s:%u: [%s] has records before its header, the row that starts with RECORDNAME"),
               self->utdf->name, gs_cells_line (self->utdf->cells, row),
               gs_utdf_section_name (self->section));
  return FALSE;
}

gboolean
gs_utdf_index (GsUtdf *utdf, GCancellable *cancellable, GError **error)
{
  Indexer self = { .utdf = utdf, .section = GS_UTDF_N_SECTIONS };
  gboolean ok = TRUE;

  for (GsUtdfSection section = GS_UTDF_NETWORK; section < GS_UTDF_N_SECTIONS; section++)
    self.records[section] = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  for (GsUtdfRecord record = GS_UTDF_VERSION; record < GS_UTDF_N_RECORDS; record++)
    g_hash_table_insert (self.records[gs_utdf_record_section (record)],
                         g_strdup (gs_utdf_key (gs_utdf_record_name (record)).text),
                         GUINT_TO_POINTER (record));

  for (guint row = 0; ok && row < gs_cells_n_rows (utdf->cells); row++)
    ok = !g_cancellable_set_error_if_cancelled (cancellable, error) && read_row (&self, row, error);

  for (GsUtdfSection section = GS_UTDF_NETWORK; section < GS_UTDF_N_SECTIONS; section++)
    g_hash_table_unref (self.records[section]);
  return ok;
}
