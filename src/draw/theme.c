/* Colors that all drawings share, after the GNOME palette. */
#include "draw/theme.h"

#include "analysis/rating.h"

#define NEAR_LIMIT_SHARE 0.9

GsColor
gs_color (guint rgb, double alpha)
{
  return (GsColor){ (rgb >> 16 & 0xff) / 255.0, (rgb >> 8 & 0xff) / 255.0, (rgb & 0xff) / 255.0, alpha };
}

GsColor
gs_color_faded (GsColor color, double alpha)
{
  color.alpha *= alpha;
  return color;
}

void
gs_set_color (cairo_t *cr, GsColor color)
{
  cairo_set_source_rgba (cr, color.red, color.green, color.blue, color.alpha);
}

GsTheme
gs_theme_screen (gboolean is_dark, gboolean is_high_contrast)
{
  guint ink = is_dark ? 0xffffff : 0x000000;

  return (GsTheme){
    .is_dark = is_dark,
    .is_high_contrast = is_high_contrast,
    .background = gs_color (is_dark ? 0x242424 : 0xfafafa, 1),
    .text = gs_color (ink, is_high_contrast || is_dark ? 1 : 0.85),
    .dim_text = gs_color (ink, is_high_contrast ? 0.9 : 0.6),
    .rule = gs_color (ink, is_high_contrast ? 0.5 : 0.15),
    .accent = gs_color (is_dark ? 0x78aeed : 0x1c71d8, 1),
    .good = gs_color (is_dark ? 0x8ff0a4 : 0x1b8553, 1),
    .near_limit = gs_color (is_dark ? 0xf8e45c : 0x9c6e03, 1),
    .over_limit = gs_color (is_dark ? 0xff7b63 : 0xc01c28, 1),
  };
}

GsTheme
gs_theme_paper (void)
{
  GsTheme theme = gs_theme_screen (FALSE, FALSE);

  theme.is_paper = TRUE;
  theme.background = gs_color (0xffffff, 1);
  theme.text = gs_color (0x000000, 1);
  theme.dim_text = gs_color (0x444444, 1);
  theme.rule = gs_color (0x999999, 1);
  return theme;
}

GsColor
gs_theme_vc_color (const GsTheme *theme, double vc, double max_vc)
{
  if (vc > max_vc + GS_VC_SLACK)
    return theme->over_limit;
  return vc >= NEAR_LIMIT_SHARE * max_vc ? theme->near_limit : theme->good;
}
