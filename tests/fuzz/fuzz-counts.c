/* Any bytes as a count in delimited text. */
#include "fuzz/carry-on.h"
#include "fuzz/fuzz.h"

int
LLVMFuzzerTestOneInput (const uint8_t *data, size_t size)
{
  g_autoptr (GBytes) bytes = g_bytes_new_static (data, size);

  gs_fuzz_count (bytes);
  return 0;
}
