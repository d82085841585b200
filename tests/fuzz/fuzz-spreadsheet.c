/* Any bytes as a workbook. Few changes to a zip survive its checksums, so bytes that start as XML does
 * are first packed as the one sheet of an xlsx. */
#include "fuzz/carry-on.h"
#include "fuzz/fuzz.h"
#include "support/workbooks.h"

int
LLVMFuzzerTestOneInput (const uint8_t *data, size_t size)
{
  g_autoptr (GBytes) bytes = g_bytes_new_static (data, size);
  g_autofree char *sheet = size > 0 && data[0] == '<' ? g_strndup ((const char *) data, size) : NULL;
  g_autoptr (GBytes) packed =
      sheet != NULL ? gs_test_pack_xlsx ((const char *[]){ "Sheet", sheet, NULL }) : NULL;

  gs_test_allow_libgsf_messages ();
  gs_fuzz_count (packed != NULL ? packed : bytes);
  return 0;
}
