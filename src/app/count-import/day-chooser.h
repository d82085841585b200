/* The choice of a site and a date, where a count has several.
 *
 * Signal "changed": the day is another. */
#pragma once

#include "formats/counts/count-file.h"

#include <gtk/gtk.h>

#define GS_TYPE_DAY_CHOOSER (gs_day_chooser_get_type ())
G_DECLARE_FINAL_TYPE (GsDayChooser, gs_day_chooser, GS, DAY_CHOOSER, GtkBox)

/* Borrows `file`, and chooses its first day. Call it once. */
void gs_day_chooser_show (GsDayChooser *self, const GsCountFile *file);
guint gs_day_chooser_get_day (GsDayChooser *self);
