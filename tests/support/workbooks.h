/* Making xlsx workbooks for tests. */
#pragma once

#include <glib.h>

/* `sheets` alternates names and worksheet XML, and ends in NULL. */
GBytes *gs_test_pack_xlsx (const char *const *sheets);

/* Worksheet XML for lines of cells between commas, with inline strings. The caller frees it. */
char *gs_test_worksheet (const char *csv);

/* libgsf logs the damage in a workbook, partly without a domain. This leaves only GLib's own warnings fatal.
 */
void gs_test_allow_libgsf_messages (void);
