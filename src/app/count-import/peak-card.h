/* One peak hour's figures, with a check box for importing it and buttons that move it.
 *
 * Signals: "toggled", and "step" with 1 for later or -1 for earlier. */
#pragma once

#include "formats/counts/peaks.h"

#include <gtk/gtk.h>

#define GS_TYPE_PEAK_CARD (gs_peak_card_get_type ())
G_DECLARE_FINAL_TYPE (GsPeakCard, gs_peak_card, GS, PEAK_CARD, GtkBox)

void gs_peak_card_show (GsPeakCard *self, const GsCount *count, const GsPeak *peak);
gboolean gs_peak_card_is_chosen (GsPeakCard *self);
