/* Colors that all drawings share, for the screen and for paper. */
#pragma once

#include <cairo.h>
#include <glib.h>

typedef struct
{
  double red;
  double green;
  double blue;
  double alpha;
} GsColor;

typedef struct
{
  gboolean is_dark;
  gboolean is_high_contrast;
  gboolean is_paper; /* must read in grayscale */
  GsColor background;
  GsColor text;
  GsColor dim_text;
  GsColor rule;
  GsColor accent;
  GsColor good; /* these three are legible as text on the background */
  GsColor near_limit;
  GsColor over_limit;
} GsTheme;

GsTheme gs_theme_screen (gboolean is_dark, gboolean is_high_contrast);
GsTheme gs_theme_paper (void);

/* Good, near its limit or over it. */
GsColor gs_theme_vc_color (const GsTheme *theme, double vc, double max_vc);

/* From 0xRRGGBB. */
GsColor gs_color (guint rgb, double alpha);
GsColor gs_color_faded (GsColor color, double alpha);
void gs_set_color (cairo_t *cr, GsColor color);
