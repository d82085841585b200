/* A UTDF file as a list of signals, and access to its cells. */
#include "formats/utdf/network.h"

#include "formats/counts/cells/workbook.h"
#include "formats/file-io.h"
#include "formats/numbers.h"

#include <glib/gi18n.h>
#include <string.h>

#define SIGNAL_TYPE 0
#define SNIFF_BYTES 4096
#define MAX_STEM_BYTES 64
#define STEM_HASH_DIGITS 12

const char *
gs_utdf_text (const GsUtdf *utdf, const GsUtdfNode *node, GsUtdfRecord record, guint column)
{
  if (node == NULL || node->rows[record].header == 0)
    return "";

  guint place = g_array_index (utdf->headers, GsUtdfHeader, node->rows[record].header - 1).places[column];

  return place > 0 ? gs_cells_text (utdf->cells, node->rows[record].row, place - 1) : "";
}

double
gs_utdf_peek_number (const GsUtdf *utdf, const GsUtdfNode *node, GsUtdfRecord record, guint column)
{
  const char *text = gs_utdf_text (utdf, node, record, column);
  double value = 0;

  if (text[0] == '\0' || !gs_cells_parse_number (utdf->cells, text + (text[0] == '*'), &value))
    return GS_UNSET;
  return value;
}

const char *
gs_utdf_name (const GsUtdf *utdf, const GsUtdfNode *node, GsUtdfRecord record, guint column)
{
  const char *text = gs_utdf_text (utdf, node, record, column);

  return text + (text[0] == '\'' && text[1] != '\0' && strchr ("=+-@", text[1]) != NULL);
}

char *
gs_utdf_canonical_id (const GsUtdf *utdf, const char *text)
{
  double number = 0;

  if (gs_cells_parse_number (utdf->cells, text, &number) && number == floor (number) && fabs (number) < 1e15)
    return g_strdup (gs_number_format (number, 0).text);
  return g_strdup (text);
}

GsUtdfNode *
gs_utdf_find_node (const GsUtdf *utdf, const char *id)
{
  GsUtdfNode *node = g_hash_table_lookup (utdf->nodes, id);

  if (node != NULL || id[0] == '\0')
    return node;

  g_autofree char *canonical = gs_utdf_canonical_id (utdf, id);

  return g_hash_table_lookup (utdf->nodes, canonical);
}

static gboolean
has_record (const GsUtdfNode *node, GsUtdfRecord record)
{
  return node->rows[record].header != 0;
}

static gboolean
has_timing (const GsUtdfNode *node)
{
  return has_record (node, GS_UTDF_CYCLE) || has_record (node, GS_UTDF_NODE_0)
         || has_record (node, GS_UTDF_MAX_GREEN);
}

/* Numbers in their order, then other text. */
static int
compare_nodes (gconstpointer first, gconstpointer second)
{
  const char *a = (*(const GsUtdfNode *const *) first)->id;
  const char *b = (*(const GsUtdfNode *const *) second)->id;

  if (strlen (a) != strlen (b))
    return strlen (a) < strlen (b) ? -1 : 1;
  return strcmp (a, b);
}

/* A controller's timing is stored under its first node, which lists the others up to a 0. */
static void
link_controller (GsUtdf *utdf, GsUtdfNode *controller)
{
  controller->controller = controller;
  for (guint i = 0; i < GS_UTDF_NODES_PER_CONTROLLER; i++)
    {
      const char *id = gs_utdf_text (utdf, controller, GS_UTDF_NODE_0 + i, GS_COLUMN_DATA);
      GsUtdfNode *member = gs_utdf_find_node (utdf, id);

      if (g_str_equal (id, "0"))
        return;
      if (member == NULL || member == controller || has_record (member, GS_UTDF_MAX_GREEN))
        continue;
      member->controller = controller;
      member->shares_controller = TRUE;
      controller->shares_controller = TRUE;
    }
}

static gboolean
is_signal (const GsUtdf *utdf, const GsUtdfNode *node, gboolean any_phasing)
{
  double type = gs_utdf_peek_number (utdf, node, GS_UTDF_NODE, GS_COLUMN_TYPE);

  if (gs_is_set (type))
    return type == SIGNAL_TYPE;

  /* A table of lanes alone tells no signal from another junction. */
  return node->controller != NULL || has_record (node, GS_UTDF_PHASE_1)
         || (!any_phasing && has_record (node, GS_UTDF_LANE_COUNT));
}

static void
find_signals (GsUtdf *utdf)
{
  g_autoptr (GPtrArray) nodes = g_ptr_array_new ();
  gboolean any_phasing = FALSE;
  GHashTableIter iterator;
  gpointer value = NULL;

  g_hash_table_iter_init (&iterator, utdf->nodes);
  while (g_hash_table_iter_next (&iterator, NULL, &value))
    g_ptr_array_add (nodes, value);
  g_ptr_array_sort (nodes, compare_nodes);

  for (guint i = 0; i < nodes->len; i++)
    {
      GsUtdfNode *node = nodes->pdata[i];

      any_phasing |= has_timing (node) || has_record (node, GS_UTDF_PHASE_1);
      if (has_timing (node) && node->controller == NULL)
        link_controller (utdf, node);
    }
  for (guint i = 0; i < nodes->len; i++)
    if (is_signal (utdf, nodes->pdata[i], any_phasing))
      g_ptr_array_add (utdf->signals, nodes->pdata[i]);
}

static void
node_free (gpointer data)
{
  GsUtdfNode *node = data;

  g_free (node->id);
  g_free (node->fault);
  g_free (node);
}

void
gs_utdf_free (GsUtdf *utdf)
{
  g_free (utdf->name);
  g_clear_pointer (&utdf->cells, gs_cells_free);
  g_array_unref (utdf->headers);
  g_free (utdf->settings.fault);
  g_hash_table_unref (utdf->nodes);
  g_ptr_array_unref (utdf->signals);
  g_free (utdf);
}

static gboolean
check_whole (const GsUtdf *utdf, GError **error)
{
  if (utdf->settings.fault != NULL)
    g_set_error_literal (error, GS_ERROR, GS_ERROR_INPUT, utdf->settings.fault);
  else if (utdf->headers->len == 0)
    g_set_error (
        error, GS_ERROR, GS_ERROR_INPUT,
        _ ("%s:1: this is not a UTDF network: it has no [Lanes] section. Export the combined UTDF file from Synchro, or import a traffic count as a count."),
        utdf->name);
  else if (utdf->signals->len == 0)
    g_set_error (error, GS_ERROR, GS_ERROR_INPUT, _ ("%s: the network has no signal (a node of TYPE 0)"),
                 utdf->name);
  else
    return TRUE;
  return FALSE;
}

/* UTF-16 and workbooks hold zero bytes. */
static gboolean
has_code_page (GBytes *contents)
{
  gsize length = 0;
  const char *data = g_bytes_get_data (contents, &length);

  return length > 0 && memchr (data, '\0', length) == NULL && !g_utf8_validate_len (data, length, NULL);
}

/* A spreadsheet may have saved the file as a workbook, with sheets of its own beside the network. */
static gboolean
index_first_network (GsUtdf *utdf, GBytes *contents, GCancellable *cancellable, GError **error)
{
  g_autoptr (GPtrArray) sheets = gs_workbook_parse (contents, utdf->name, cancellable, error);

  while (sheets != NULL && sheets->len > 0 && utdf->headers->len == 0)
    {
      g_clear_pointer (&utdf->cells, gs_cells_free);
      utdf->cells = g_ptr_array_steal_index (sheets, 0);
      if (!gs_utdf_index (utdf, cancellable, error))
        return FALSE;
    }
  return sheets != NULL;
}

GsUtdf *
gs_utdf_parse (GBytes *contents, const char *name, GCancellable *cancellable, GError **error)
{
  g_autoptr (GsUtdf) utdf = g_new0 (GsUtdf, 1);

  utdf->name = g_strdup (name);
  utdf->headers = g_array_new (FALSE, FALSE, sizeof (GsUtdfHeader));
  utdf->nodes = g_hash_table_new_full (g_str_hash, g_str_equal, NULL, node_free);
  utdf->signals = g_ptr_array_new ();
  utdf->has_code_page = has_code_page (contents);
  if (!index_first_network (utdf, contents, cancellable, error))
    return NULL;
  find_signals (utdf);
  return check_whole (utdf, error) ? g_steal_pointer (&utdf) : NULL;
}

GsUtdf *
gs_utdf_load (const char *path, GError **error)
{
  g_autoptr (GBytes) contents = gs_file_read (path, GS_UTDF_MAX_BYTES, error);
  g_autofree char *name = g_filename_display_name (path);

  return contents != NULL ? gs_utdf_parse (contents, name, NULL, error) : NULL;
}

gboolean
gs_utdf_sniff (GBytes *head)
{
  gsize length = 0;
  const char *data = g_bytes_get_data (head, &length);
  g_autoptr (GString) text = g_string_new (NULL);

  /* Without its zero bytes, UTF-16 reads as ASCII. */
  for (gsize i = 0; i < MIN (length, SNIFF_BYTES); i++)
    if (data[i] != '\0')
      g_string_append_c (text, g_ascii_toupper (data[i]));
  return strstr (text->str, "RECORDNAME") != NULL || strstr (text->str, "[NODES]") != NULL;
}

guint
gs_utdf_n_signals (const GsUtdf *utdf)
{
  return utdf->signals->len;
}

const char *
gs_utdf_signal_id (const GsUtdf *utdf, guint index)
{
  const GsUtdfNode *node = utdf->signals->pdata[index];

  return node->id;
}

char *
gs_utdf_signal_file_name (const GsUtdf *utdf, guint index)
{
  const char *id = gs_utdf_signal_id (utdf, index);
  g_autofree char *stem = g_strndup (id, MAX_STEM_BYTES);

  g_strcanon (stem, G_CSET_A_2_Z G_CSET_a_2_z G_CSET_DIGITS "-", '_');
  if (stem[0] == '-')
    stem[0] = '_';
  if (g_str_equal (stem, id) && strchr (stem, '_') == NULL)
    return g_strconcat (stem, ".greensplit", NULL);

  /* The hash keeps apart INTIDs that differ only in what was replaced. */
  g_autofree char *hash = g_compute_checksum_for_string (G_CHECKSUM_SHA256, id, -1);

  return g_strdup_printf ("%s_%.*s.greensplit", stem, STEM_HASH_DIGITS, hash);
}

char *
gs_utdf_signal_title (const GsUtdf *utdf, guint index)
{
  const GsUtdfNode *node = utdf->signals->pdata[index];
  const char *description = gs_utdf_name (utdf, node, GS_UTDF_NODE, GS_COLUMN_DESCRIPTION);
  g_autofree char *title = description[0] != '\0' ? g_strdup (description) : NULL;
  const char *first = NULL;
  GsText one_line;

  /* Opposite headings are neighbors, and belong to one street even where its name changes. */
  for (guint heading = 0; title == NULL && heading < GS_N_HEADINGS; heading++)
    {
      const char *street = gs_utdf_name (utdf, node, GS_UTDF_LINK_NAME, heading);

      if (street[0] == '\0')
        continue;
      if (first == NULL)
        first = street;
      else if (!g_str_equal (first, street))
        title = g_strdup_printf (_ ("%s & %s"), first, street);
      heading |= 1;
    }
  if (title == NULL)
    title = first != NULL ? g_strdup (first) : g_strdup_printf (_ ("Signal %s"), node->id);
  gs_text_set (one_line, title);
  return g_strdup (one_line);
}
