/* What the readers of xls and xlsx share. Their errors are bare sentences, without the file's name. */
#pragma once

#include "formats/counts/cells/cells-builder.h"

#include <gio/gio.h>
#include <gsf/gsf.h>

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GsfInput, g_object_unref)
G_DEFINE_AUTOPTR_CLEANUP_FUNC (GsfInfile, g_object_unref)

typedef struct
{
  GPtrArray *sheets; /* of GsCells */
  GsCellsBudget budget;
  GCancellable *cancellable;
  gboolean counts_from_1904;
  GHashTable *formats; /* the workbook's own number formats: by id, whether one shows a date or time */
  GArray *styles;      /* of guint: the id of each style's number format */
  GString *strings;    /* the shared strings, each with its terminator */
  GArray *string_offsets;
} GsSpreadsheet;

void gs_spreadsheet_init (GsSpreadsheet *self, GCancellable *cancellable);
void gs_spreadsheet_clear (GsSpreadsheet *self);

/* The sheet belongs to `self`. NULL past the limit. */
GsCells *gs_spreadsheet_add_sheet (GsSpreadsheet *self, const char *name, GError **error);
void gs_spreadsheet_add_format (GsSpreadsheet *self, guint id, const char *code);
gboolean gs_spreadsheet_add_string (GsSpreadsheet *self, const char *text, GError **error);

/* Each sets a cell of the sheet added last. */
gboolean gs_spreadsheet_set_text (GsSpreadsheet *self, guint row, guint column, const char *text,
                                  GError **error);
gboolean gs_spreadsheet_set_shared (GsSpreadsheet *self, guint row, guint column, guint index,
                                    GError **error);
gboolean gs_spreadsheet_set_number (GsSpreadsheet *self, guint row, guint column, double number, guint style,
                                    GError **error);

/* Sets the error and returns FALSE. */
gboolean gs_spreadsheet_refuse_damaged (GError **error);
gboolean gs_spreadsheet_refuse_encrypted (GError **error);
gboolean gs_spreadsheet_refuse_many_parts (GError **error);

gboolean gs_xlsx_read (GsSpreadsheet *spreadsheet, GsfInput *input, GError **error);
gboolean gs_xls_read (GsSpreadsheet *spreadsheet, GsfInput *input, GError **error);
