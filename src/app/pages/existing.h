/* The selected scenario's existing timing, as the parts of the Compare page read and edit it. */
#pragma once

#include "app/document.h"

#include <gtk/gtk.h>

const GsPlan *gs_existing_get (GsDocument *document);

/* Refuses a cycle that grows past the longest that a project may hold, with a toast over `source`. */
void gs_existing_commit (GsDocument *document, GtkWidget *source, const GsPlan *plan, const char *merge_key);

/* Edits move phases about, so controls name theirs by number. FALSE if there is none, as after an undo. */
gboolean gs_existing_find (GsDocument *document, guint number, guint *index);

/* Commits `phase` in place of the one at `index`. */
void gs_existing_replace_phase (GsDocument *document, GtkWidget *source, guint index, GsPhase phase);
