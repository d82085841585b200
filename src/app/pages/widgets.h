/* Small things that the pages do to their widgets. */
#pragma once

#include "draw/theme.h"

#include <gtk/gtk.h>

void gs_widget_set_class (GtkWidget *widget, const char *css_class, gboolean has_class);
void gs_widget_set_accessible_name (GtkWidget *widget, const char *name);

/* Dims what is out of date. */
void gs_widget_set_stale (GtkWidget *widget, gboolean is_stale);

/* Plain text, shown by the window's toast overlay. */
void gs_widget_toast (GtkWidget *widget, const char *text, gboolean offers_undo);

/* Puts text on the clipboard and says so. */
void gs_widget_copy_table (GtkWidget *widget, const char *text);

/* The colors of the present style. A widget that draws with them follows the style. */
GsTheme gs_widget_theme (void);
void gs_widget_follow_style (GtkWidget *widget);
GdkRGBA gs_widget_rgba (GsColor color, double opacity);

/* The size of text in drawings, which follows the desktop's text scaling. */
double gs_widget_drawing_font_size (GtkWidget *widget);

/* Scrolls the page so that the widget is at its top. */
void gs_widget_scroll_to_top (GtkWidget *widget);

/* For a table in a window that scrolls only sideways. Such a window swallows the wheel, and the page around
 * it would stop scrolling whenever the pointer is over the table. */
void gs_widget_leave_wheel_to_page (GtkWidget *table);
