/* The small editor that floats over the drawing and holds the form of one spot.
 *
 * It is a child of the canvas and not a popover, so that the focus moves within the key press that asks
 * for it and no keystroke is lost, however fast they come.
 *
 * Signals:
 *   "finished"  Enter, Escape or the close button has ended the edit, or its spot is gone
 *   "advance"   (int step) Tab or Shift+Tab was pressed in a movement's flow */
#pragma once

#include "app/document.h"
#include "app/editor/spot.h"

#include <gtk/gtk.h>

#define GS_TYPE_SPOT_CARD (gs_spot_card_get_type ())
G_DECLARE_FINAL_TYPE (GsSpotCard, gs_spot_card, GS, SPOT_CARD, GtkWidget)

GsSpotCard *gs_spot_card_new (GsDocument *document);

/* Shows the form of a spot and focuses its first field. GS_PART_NONE empties the card. What was typed in
 * the old form and not accepted is dropped. */
void gs_spot_card_set_spot (GsSpotCard *self, GsSpot spot);
GsSpot gs_spot_card_get_spot (GsSpotCard *self);

/* Commits what is typed. A bad value is marked and focused, and the result is FALSE. */
gboolean gs_spot_card_accept (GsSpotCard *self);

gboolean gs_spot_card_has_bad_value (GsSpotCard *self);

/* Replaces a movement's flow with the start of a number. */
void gs_spot_card_begin_typing (GsSpotCard *self, const char *text);
