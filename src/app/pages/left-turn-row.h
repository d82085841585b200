/* One left turn on the Limits page: its treatment, the guideline that applies, and how it is shown. */
#pragma once

#include "app/pages/binder.h"

#include <adwaita.h>

#define GS_TYPE_LEFT_TURN_ROW (gs_left_turn_row_get_type ())
G_DECLARE_FINAL_TYPE (GsLeftTurnRow, gs_left_turn_row, GS, LEFT_TURN_ROW, AdwExpanderRow)

GsLeftTurnRow *gs_left_turn_row_new (GsDirection direction, GsBinder *binder, GsDocument *document);

/* `site` is NULL for a project with problems. */
void gs_left_turn_row_show (GsLeftTurnRow *self, GsDocument *document, const GsSite *site);
