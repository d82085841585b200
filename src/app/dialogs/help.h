/* The manual and the About window. */
#pragma once

#include <gtk/gtk.h>

/* Opens the desktop's help viewer, or says why it cannot. */
void gs_show_manual (GtkWindow *parent);

void gs_show_about (GtkWindow *parent);
