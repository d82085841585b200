/* The colors of pavement and of what is painted on it. */
#include "draw/intersection/palette.h"

/* Pale pavement with black markings saves toner and survives a photocopier. */
static GsPalette
paper_palette (const GsTheme *theme)
{
  return (GsPalette){ .asphalt = gs_color (0xe9e9e9, 1),
                      .sidewalk = gs_color (0xffffff, 0),
                      .curb = theme->text,
                      .island = gs_color (0xc4c4c4, 1),
                      .white = gs_color (0x1a1a1a, 1),
                      .yellow = theme->text,
                      .parked_car = gs_color (0xaaaaaa, 1),
                      .card = theme->background,
                      .accent = gs_color (0x555555, 1),
                      .good = gs_color (0x9a9a9a, 1),
                      .near_limit = gs_color (0x9a9a9a, 1),
                      .over_limit = gs_color (0x555555, 1) };
}

GsPalette
gs_palette (const GsTheme *theme)
{
  gboolean is_dark = theme->is_dark;
  GsPalette palette = { .asphalt = gs_color (is_dark ? 0x3f434b : 0x565b64, 1),
                        .sidewalk = gs_color (is_dark ? 0x313233 : 0xe3e1dd, 1),
                        .curb = gs_color (is_dark ? 0x6f7277 : 0xb5b3ae, 1),
                        .island = gs_color (is_dark ? 0x46694b : 0xa8cf9b, 1),
                        .white = gs_color (is_dark ? 0xe2e3e5 : 0xffffff, 1),
                        .yellow = gs_color (is_dark ? 0xe0bd45 : 0xf8d548, 1),
                        .parked_car = gs_color (is_dark ? 0x767c87 : 0x9aa1ad, 1),
                        .card = gs_color (is_dark ? 0x383838 : 0xffffff, 1),
                        .accent = gs_color (0x78aeed, 1),
                        .good = gs_color (0x57e389, 1),
                        .near_limit = gs_color (0xf9c440, 1),
                        .over_limit = gs_color (0xff6b5c, 1) };

  if (theme->is_paper)
    return paper_palette (theme);
  if (theme->is_high_contrast)
    {
      palette.asphalt = gs_color (is_dark ? 0x000000 : 0x26282c, 1);
      palette.curb = theme->text;
      palette.white = gs_color (0xffffff, 1);
      palette.card = gs_color (is_dark ? 0x000000 : 0xffffff, 1);
    }
  return palette;
}
