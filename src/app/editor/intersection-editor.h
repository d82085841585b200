/* The street plan on which lanes, legs and flows are edited, with its choice of figures to show. */
#pragma once

#include "app/document.h"

#include <gtk/gtk.h>

#define GS_TYPE_INTERSECTION_EDITOR (gs_intersection_editor_get_type ())
G_DECLARE_FINAL_TYPE (GsIntersectionEditor, gs_intersection_editor, GS, INTERSECTION_EDITOR, GtkWidget)

/* Holds a reference to the document and follows its signals. Grabbing the focus puts it on the first
 * movement. */
GtkWidget *gs_intersection_editor_new (GsDocument *document);

/* Commits what is typed in an open editor and closes it. Call it before saving, printing or closing.
 * FALSE if it holds a bad value: then it stays open, with the value marked. */
gboolean gs_intersection_editor_finish (GsIntersectionEditor *self);
