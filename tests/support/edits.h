/* The text of the paper's example with changes, as someone would make them in an editor. */
#pragma once

#include <glib.h>

/* The text of a file under tests/. The caller frees it. */
char *gs_test_read_text (const char *relative_path);

/* `edits` holds regular expressions and their replacements in turn, and ends in NULL. Each must match, and
 * every match is replaced. The caller frees the text. */
char *gs_test_edit_example (const char *const *edits);
#define GS_EDITS(...) ((const char *const[]){ __VA_ARGS__, NULL })

/* Fails the test, showing both, unless `text` holds `part`. */
void gs_test_assert_contains (const char *text, const char *part);
