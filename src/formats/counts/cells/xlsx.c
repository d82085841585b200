/* Office Open XML workbooks (ECMA-376): a zip of XML parts that refer to each other by relationships. */
#include "formats/counts/cells/workbook.h"
#include "formats/counts/cells/xml-part.h"
#include "formats/counts/cells/zip-directory.h"
#include "formats/numbers.h"
#include "model/value.h"

#include <glib/gi18n.h>
#include <string.h>

#define MAX_RELATIONSHIPS 10000

typedef struct
{
  GsSpreadsheet *spreadsheet;
  GsfInfile *zip;
  GHashTable *checksums;
  gsize unpacked_bytes;

  char *folder;        /* that relationships are relative to */
  GHashTable *targets; /* paths by the id of their relationship, and by its type */
  GPtrArray *sheet_names;
  GPtrArray *sheet_ids;

  gboolean is_in_cell_styles;
  gboolean is_in_phonetic_run;
  GString *text;
  guint next_row;
  guint next_column;
  guint style;
  char type; /* of the cell: 'n' number, 's' shared string, 'b' boolean, 't' any other text */
  gboolean has_formula;
  gboolean has_value;
} Reader;

static guint
to_index (const char *text)
{
  return text != NULL ? (guint) MIN (g_ascii_strtoull (text, NULL, 10), G_MAXINT) : 0;
}

/* The caller unrefs it. NULL if the package has no such part. */
static GsfInput *
open_part (const Reader *self, const char *path)
{
  g_auto (GStrv) names = g_strsplit (path != NULL ? path + strspn (path, "/") : "", "/", -1);
  GsfInput *part = g_object_ref (GSF_INPUT (self->zip));

  for (char **name = names; *name != NULL && part != NULL; name++)
    {
      g_autoptr (GsfInput) folder = part;

      part = gsf_infile_num_children (GSF_INFILE (folder)) > 0
                 ? gsf_infile_child_by_name (GSF_INFILE (folder), *name)
                 : NULL;
    }
  if (part != NULL && gsf_infile_num_children (GSF_INFILE (part)) >= 0)
    g_clear_object (&part);
  return part;
}

/* An absent part reads as an empty one. One that is listed but does not open is damaged. */
static gboolean
read_part (Reader *self, const char *path, GsXmlHandlers handlers, GError **error)
{
  g_autoptr (GsfInput) part = open_part (self, path);
  gpointer checksum = NULL;
  gboolean is_listed =
      path != NULL
      && g_hash_table_lookup_extended (self->checksums, path + strspn (path, "/"), NULL, &checksum);

  if (part == NULL)
    return !is_listed || gs_spreadsheet_refuse_damaged (error);
  return gs_xml_part_read (part, GPOINTER_TO_UINT (checksum), &handlers, self, self->spreadsheet->cancellable,
                           error);
}

/* The sizes that the zip states bound what it unpacks to, so a bomb is refused unread. */
static gboolean
reserve_part (Reader *self, const char *path, GError **error)
{
  g_autoptr (GsfInput) part = open_part (self, path);
  guint64 size = part != NULL ? (guint64) gsf_input_size (part) : 0;

  if (size <= GS_WORKBOOK_MAX_UNPACKED_BYTES - self->unpacked_bytes)
    {
      self->unpacked_bytes += size;
      return TRUE;
    }
  g_set_error (error, GS_ERROR, GS_ERROR_TOO_LARGE, _ ("The workbook unpacks to more than %u MB."),
               (guint) (GS_WORKBOOK_MAX_UNPACKED_BYTES >> 20));
  return FALSE;
}

static gboolean
start_relationship (gpointer data, const char *name, GsXmlElement *element, GError **error)
{
  Reader *self = data;
  g_autofree char *id = g_strdup (gs_xml_attribute (element, "Id"));
  g_autofree char *type = g_strdup (gs_xml_attribute (element, "Type"));
  const char *target = gs_xml_attribute (element, "Target");

  if (id == NULL || type == NULL || target == NULL || strrchr (type, '/') == NULL
      || g_hash_table_size (self->targets) > MAX_RELATIONSHIPS)
    return TRUE;

  g_autofree char *path = g_canonicalize_filename (target, self->folder);

  g_hash_table_insert (self->targets, g_strdup (strrchr (type, '/')), g_strdup (path));
  g_hash_table_insert (self->targets, g_steal_pointer (&id), g_steal_pointer (&path));
  return TRUE;
}

static gboolean
read_relationships (Reader *self, const char *owner, GError **error)
{
  g_autofree char *base = g_strdup (strrchr (owner, '/') + 1);

  g_free (self->folder);
  self->folder = g_path_get_dirname (owner);

  g_autofree char *path = g_strdup_printf ("%s/_rels/%s.rels", self->folder, base);

  return reserve_part (self, path, error)
         && read_part (self, path, (GsXmlHandlers){ start_relationship, NULL }, error);
}

static gboolean
start_workbook_element (gpointer data, const char *name, GsXmlElement *element, GError **error)
{
  Reader *self = data;

  if (g_str_equal (name, "workbookPr") && gs_xml_attribute (element, "date1904") != NULL)
    self->spreadsheet->counts_from_1904 = strpbrk (gs_xml_attribute (element, "date1904"), "1t") != NULL;
  if (g_str_equal (name, "sheet") && gs_xml_attribute (element, "name") != NULL
      && gs_xml_attribute (element, "id") != NULL && self->sheet_ids->len <= GS_WORKBOOK_MAX_SHEETS)
    {
      g_ptr_array_add (self->sheet_names, g_strdup (gs_xml_attribute (element, "name")));
      g_ptr_array_add (self->sheet_ids, g_strdup (gs_xml_attribute (element, "id")));
    }
  return TRUE;
}

static gboolean
start_style (gpointer data, const char *name, GsXmlElement *element, GError **error)
{
  Reader *self = data;
  guint format = to_index (gs_xml_attribute (element, "numFmtId"));
  const char *code = gs_xml_attribute (element, "formatCode");

  if (g_str_equal (name, "cellXfs"))
    self->is_in_cell_styles = TRUE;
  else if (g_str_equal (name, "xf") && self->is_in_cell_styles)
    g_array_append_val (self->spreadsheet->styles, format);
  else if (code != NULL && self->spreadsheet->styles->len == 0) /* later ones belong to conditional formats */
    gs_spreadsheet_add_format (self->spreadsheet, format, code);
  return TRUE;
}

static gboolean
end_style (gpointer data, const char *name, const char *text, GError **error)
{
  ((Reader *) data)->is_in_cell_styles &= !g_str_equal (name, "cellXfs");
  return TRUE;
}

/* Rich text comes in runs, and a control character as _x000D_. */
static void
collect_text (Reader *self, const char *name, const char *text)
{
  if (g_str_equal (name, "rPh"))
    self->is_in_phonetic_run = FALSE;
  if (!g_str_equal (name, "t") || self->is_in_phonetic_run)
    return;
  for (const char *at = text; *at != '\0'; at++)
    {
      gboolean is_control = g_str_has_prefix (at, "_x000") && g_ascii_isxdigit (at[5]) && at[6] == '_';

      g_string_append_c (self->text, is_control ? '\n' : *at);
      at += is_control ? 6 : 0;
    }
}

static gboolean
start_shared_string (gpointer data, const char *name, GsXmlElement *element, GError **error)
{
  ((Reader *) data)->is_in_phonetic_run |= g_str_equal (name, "rPh");
  return TRUE;
}

static gboolean
end_shared_string (gpointer data, const char *name, const char *text, GError **error)
{
  Reader *self = data;
  gboolean succeeded = TRUE;

  collect_text (self, name, text);
  if (g_str_equal (name, "si"))
    {
      succeeded = gs_spreadsheet_add_string (self->spreadsheet, self->text->str, error);
      g_string_truncate (self->text, 0);
    }
  return succeeded;
}

/* Reads "C12" as row 11 and column 2, and returns what follows. */
static const char *
parse_reference (const char *text, guint *row, guint *column)
{
  guint letters = 0;

  for (; g_ascii_isalpha (*text); text++)
    letters = MIN (letters * 26 + (guint) (g_ascii_toupper (*text) - 'A' + 1), GS_CELLS_MAX_COLUMNS + 1);
  *column = MAX (letters, 1) - 1;
  *row = MAX (to_index (text), 1) - 1;
  return text + strspn (text, "0123456789");
}

static void
start_cell (Reader *self, GsXmlElement *element)
{
  const char *reference = gs_xml_attribute (element, "r");
  guint row = MAX (self->next_row, 1) - 1;

  if (reference != NULL)
    parse_reference (reference, &row, &self->next_column);
  self->next_row = row + 1;
  self->next_column++;
  self->style = to_index (gs_xml_attribute (element, "s"));

  const char *type = gs_xml_attribute (element, "t");

  self->type = (char) (type == NULL                                          ? 'n'
                       : strlen (type) == 1 && strchr ("nsb", *type) != NULL ? *type
                                                                             : 't');
  self->has_formula = self->has_value = FALSE;
  g_string_truncate (self->text, 0);
}

static void
read_merge (const Reader *self, const char *range)
{
  GPtrArray *sheets = self->spreadsheet->sheets;
  guint row = 0;
  guint column = 0;
  guint last_row = 0;
  guint last_column = 0;
  const char *rest = parse_reference (range, &row, &column);

  if (*rest != ':')
    return;
  parse_reference (rest + 1, &last_row, &last_column);
  gs_cells_merge (sheets->pdata[sheets->len - 1], row, column, last_column);
}

static gboolean
start_sheet_element (gpointer data, const char *name, GsXmlElement *element, GError **error)
{
  Reader *self = data;

  if (g_str_equal (name, "c"))
    start_cell (self, element);
  else if (g_str_equal (name, "row"))
    {
      guint number = to_index (gs_xml_attribute (element, "r"));

      self->next_row = number > 0 ? number : self->next_row + 1;
      self->next_column = 0;
    }
  else if (g_str_equal (name, "mergeCell") && gs_xml_attribute (element, "ref") != NULL)
    read_merge (self, gs_xml_attribute (element, "ref"));
  self->is_in_phonetic_run |= g_str_equal (name, "rPh");
  return TRUE;
}

static gboolean
end_cell (Reader *self, GError **error)
{
  guint row = MAX (self->next_row, 1) - 1;
  guint column = MAX (self->next_column, 1) - 1;
  const char *text = self->text->str;
  double number = 0;

  /* A program that writes formulas without working them out must not pass for a count of 0. */
  if (self->has_formula && *text == '\0' && (!self->has_value || self->type == 'n'))
    return gs_spreadsheet_set_text (self->spreadsheet, row, column, "=?", error);
  if (*text == '\0')
    return TRUE;
  if (self->type == 's')
    return gs_spreadsheet_set_shared (self->spreadsheet, row, column, to_index (text), error);
  if (self->type == 'b')
    text = *text == '0' ? "FALSE" : "TRUE";
  else if (self->type == 'n' && (self->style != 0 || text[strspn (text, "0123456789")] != '\0')
           && gs_number_parse (text, &number))
    return gs_spreadsheet_set_number (self->spreadsheet, row, column, number, self->style, error);
  return gs_spreadsheet_set_text (self->spreadsheet, row, column, text, error);
}

static gboolean
end_sheet_element (gpointer data, const char *name, const char *text, GError **error)
{
  Reader *self = data;

  if (g_str_equal (name, "c"))
    return end_cell (self, error);
  if (g_str_equal (name, "v"))
    {
      g_string_assign (self->text, text);
      self->has_value = TRUE;
    }
  else
    collect_text (self, name, text);
  self->has_formula |= g_str_equal (name, "f");
  return TRUE;
}

static gboolean
read_sheets (Reader *self, GError **error)
{
  const char *styles = g_hash_table_lookup (self->targets, "/styles");
  const char *strings = g_hash_table_lookup (self->targets, "/sharedStrings");

  for (guint i = 0; i < self->sheet_ids->len; i++)
    if (!reserve_part (self, g_hash_table_lookup (self->targets, self->sheet_ids->pdata[i]), error))
      return FALSE;
  if (!reserve_part (self, styles, error) || !reserve_part (self, strings, error)
      || !read_part (self, styles, (GsXmlHandlers){ start_style, end_style }, error)
      || !read_part (self, strings, (GsXmlHandlers){ start_shared_string, end_shared_string }, error))
    return FALSE;
  for (guint i = 0; i < self->sheet_ids->len; i++)
    {
      const char *path = g_hash_table_lookup (self->targets, self->sheet_ids->pdata[i]);
      g_autoptr (GsfInput) part = open_part (self, path);

      /* A sheet that is lost could be a class of vehicles. */
      if (part == NULL)
        return gs_spreadsheet_refuse_damaged (error);
      self->next_row = self->next_column = 0;
      if (gs_spreadsheet_add_sheet (self->spreadsheet, self->sheet_names->pdata[i], error) == NULL
          || !read_part (self, path, (GsXmlHandlers){ start_sheet_element, end_sheet_element }, error))
        return FALSE;
    }
  return TRUE;
}

static gboolean
read_package (Reader *self, GError **error)
{
  if (!read_relationships (self, "/", error))
    return FALSE;

  const char *named = g_hash_table_lookup (self->targets, "/officeDocument");
  g_autofree char *workbook = g_strdup (named != NULL ? named : "/xl/workbook.xml");

  if (!g_str_has_suffix (workbook, ".bin")
      && !(read_relationships (self, workbook, error) && reserve_part (self, workbook, error)
           && read_part (self, workbook, (GsXmlHandlers){ start_workbook_element, NULL }, error)))
    return FALSE;
  if (self->sheet_ids->len > 0)
    return read_sheets (self, error);
  g_set_error_literal (error, GS_ERROR, GS_ERROR_INPUT,
                       _ ("This archive is not an xlsx workbook. Save the count as xlsx, xls or CSV."));
  return FALSE;
}

gboolean
gs_xlsx_read (GsSpreadsheet *spreadsheet, GsfInput *input, GError **error)
{
  g_autoptr (GHashTable) checksums = gs_zip_read_checksums (input, error);

  if (checksums == NULL)
    return FALSE;

  g_autoptr (GsfInfile) zip = gsf_infile_zip_new (input, NULL);
  g_autoptr (GHashTable) targets = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);
  g_autoptr (GPtrArray) sheet_names = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GPtrArray) sheet_ids = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GString) text = g_string_new ("");
  Reader self = { .spreadsheet = spreadsheet,
                  .zip = zip,
                  .checksums = checksums,
                  .targets = targets,
                  .sheet_names = sheet_names,
                  .sheet_ids = sheet_ids,
                  .text = text };
  gboolean succeeded = zip != NULL ? read_package (&self, error) : gs_spreadsheet_refuse_damaged (error);

  g_free (self.folder);
  return succeeded;
}
