/* An open project on screen: scenarios and outcome above, the drawing on the left, the pages on the right. */
#pragma once

#include "app/document.h"

#include <adwaita.h>

#define GS_TYPE_WORKSPACE (gs_workspace_get_type ())
G_DECLARE_FINAL_TYPE (GsWorkspace, gs_workspace, GS, WORKSPACE, GtkBox)

GsWorkspace *gs_workspace_new (GsDocument *document);

/* Both move the keyboard focus. `name` is "plan", "volumes", "limits", "compare" or "explore". */
void gs_workspace_show_page (GsWorkspace *self, const char *name);
void gs_workspace_focus_drawing (GsWorkspace *self);

/* Commits what is being typed, so that what is saved or printed is what the user sees. */
void gs_workspace_finish_editing (GsWorkspace *self);

/* Focuses a field on show whose text was refused. FALSE if there is none. */
gboolean gs_workspace_focus_refused_text (GsWorkspace *self);
