/* A v/c as a bar, with a tick at its limit. */
#pragma once

#include <gtk/gtk.h>

#define GS_TYPE_VC_BAR (gs_vc_bar_get_type ())
G_DECLARE_FINAL_TYPE (GsVcBar, gs_vc_bar, GS, VC_BAR, GtkWidget)

/* With an unset `vc` it draws nothing. */
void gs_vc_bar_set (GsVcBar *self, double vc, double max_vc);
