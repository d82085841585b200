/* The directory of a zip (APPNOTE 4.3.12). libgsf verifies no checksum and hands out none, takes quadratic
 * time over the entries, and spends some 150 bytes on each folder in each name. */
#include "formats/counts/cells/zip-directory.h"

#include "formats/counts/cells/workbook.h"

#include <string.h>

#define SIGNATURE "PK\x01\x02"
#define CHECKSUM_OFFSET 16
#define NAME_LENGTH_OFFSET 28
#define NAME_OFFSET 46
#define MAX_NAME_BYTES ((gsize) GS_WORKBOOK_MAX_PARTS * 100) /* of all entries */

/* Entries are found by their signature, which covers every directory that libgsf could be led to. Those of
 * an embedded zip come earlier, and give way to the real ones. */
GHashTable *
gs_zip_read_checksums (GsfInput *input, GError **error)
{
  g_autoptr (GHashTable) checksums = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  gsize size = gsf_input_size (input);
  const guint8 *at = gsf_input_read (input, size, NULL);
  const guint8 *end = at + size;
  guint n_entries = 0;
  gsize name_bytes = 0;

  gsf_input_seek (input, 0, G_SEEK_SET);
  for (; (at = memmem (at, end - at, SIGNATURE, strlen (SIGNATURE))) != NULL && end - at >= NAME_OFFSET; at++)
    {
      gsize length = MIN (GSF_LE_GET_GUINT16 (at + NAME_LENGTH_OFFSET), end - at - NAME_OFFSET);

      name_bytes += length;
      if (++n_entries > GS_WORKBOOK_MAX_PARTS || name_bytes > MAX_NAME_BYTES)
        {
          gs_spreadsheet_refuse_many_parts (error);
          return NULL;
        }
      g_hash_table_insert (checksums, g_strndup ((const char *) at + NAME_OFFSET, length),
                           GUINT_TO_POINTER (GSF_LE_GET_GUINT32 (at + CHECKSUM_OFFSET)));
    }
  return g_steal_pointer (&checksums);
}
