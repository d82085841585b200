/* The pages beside the drawing. Each follows its document for as long as it lives, scrolls by itself,
 * loads its own style, and does no work while it is not mapped. Each fits 420 px of width. */
#pragma once

#include "app/document.h"

#include <gtk/gtk.h>

/* The design: diagram, capacity and timing tables, reasons, warnings and remedies. */
GtkWidget *gs_plan_page_new (GsDocument *document);

/* Every scenario's demand in one grid. */
GtkWidget *gs_volumes_page_new (GsDocument *document);

/* The objective, the limits, left-turn treatments and each phase's own values. */
GtkWidget *gs_limits_page_new (GsDocument *document);

/* The existing timing, edited and set beside the design and Webster's plan. */
GtkWidget *gs_compare_page_new (GsDocument *document);

/* Alternatives and sensitivity charts. */
GtkWidget *gs_explore_page_new (GsDocument *document);
