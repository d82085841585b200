/* What the two programs of the window benchmark share. Both talk to bench-window.py on standard output. */
#pragma once

#include <adwaita.h>
#include <stdio.h>

/* Returns once the display server has taken the frame that was just painted. */
static inline void
await_display (void)
{
  gdk_display_sync (gdk_display_get_default ());
}

static inline void
say (const char *what, double value)
{
  char number[G_ASCII_DTOSTR_BUF_SIZE];

  (void) printf ("%s %s\n", what, g_ascii_dtostr (number, sizeof number, value));
  (void) fflush (stdout);
}
