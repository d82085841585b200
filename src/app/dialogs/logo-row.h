/* A row that shows a logo and lets the user choose or remove it.
 * Emits "changed", without arguments, when the user does either. */
#pragma once

#include <adwaita.h>

#define GS_TYPE_LOGO_ROW (gs_logo_row_get_type ())
G_DECLARE_FINAL_TYPE (GsLogoRow, gs_logo_row, GS, LOGO_ROW, AdwActionRow)

/* NULL is no logo. The row keeps its own reference. */
void gs_logo_row_set_png (GsLogoRow *self, GBytes *png);
GBytes *gs_logo_row_get_png (GsLogoRow *self);
