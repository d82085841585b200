/* The selected scenario's existing timing, as the parts of the Compare page read and edit it. */
#pragma once

#include "app/document.h"

const GsPlan *gs_existing_get (GsDocument *document);
void gs_existing_commit (GsDocument *document, const GsPlan *plan, const char *merge_key);

/* Edits move phases about, so controls name theirs by number. FALSE if there is none, as after an undo. */
gboolean gs_existing_find (GsDocument *document, guint number, guint *index);

/* Commits `phase` in place of the one at `index`. */
void gs_existing_replace_phase (GsDocument *document, guint index, GsPhase phase);
