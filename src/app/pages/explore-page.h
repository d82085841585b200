/* The two halves of the Explore page. Each is a page of its own, so only the one in view computes. */
#pragma once

#include "app/document.h"

#include <gtk/gtk.h>

GtkWidget *gs_alternatives_page_new (GsDocument *document);
GtkWidget *gs_charts_page_new (GsDocument *document);
