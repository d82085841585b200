/* One signal of a UTDF file as it would be imported, or the reason why it cannot be. */
#pragma once

#include "model/project.h"

#include <adwaita.h>

#define GS_TYPE_SIGNAL_PREVIEW (gs_signal_preview_get_type ())
G_DECLARE_FINAL_TYPE (GsSignalPreview, gs_signal_preview, GS, SIGNAL_PREVIEW, AdwBin)

/* Takes `project` over. */
void gs_signal_preview_show_project (GsSignalPreview *self, GsProject *project);

/* Plain text in place of a drawing. */
void gs_signal_preview_show_message (GsSignalPreview *self, const char *icon_name, const char *title,
                                     const char *description);
