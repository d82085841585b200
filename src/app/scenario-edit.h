/* Edits to a document's list of scenarios, each one undo step, and a scenario's start time as text. */
#pragma once

#include "app/document.h"

/* Both put the new scenario under a free name and select it. The project must have room.
 * An added one goes last, with no traffic and the selected one's factors; a duplicate follows its model. */
void gs_document_add_scenario (GsDocument *self);
void gs_document_duplicate_scenario (GsDocument *self);

/* The selected one, which must not be the only one. */
void gs_document_remove_scenario (GsDocument *self);

/* Swaps the selected one with the one at `index`. */
void gs_document_move_scenario (GsDocument *self, guint index);

/* Reads "6:30", "0630", "15", "3 pm" and the like. An empty text gives GS_UNSET. */
gboolean gs_start_time_parse (const char *text, double *minute_of_day);

/* "06:30", or empty if unset. The caller frees it. */
char *gs_start_time_format (double minute_of_day);
