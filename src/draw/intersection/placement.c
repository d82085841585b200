/* Makes labels and finds room for them. */
#include "draw/intersection/placement.h"

#define LABEL_GAP_EM 0.12
#define SEARCH_STEP_EM 0.4

PangoLayout *
gs_drawing_text (const GsDrawing *drawing, const char *text, GsLettering style, double max_width,
                 int max_lines)
{
  static const double sizes[] = {
    [GS_LETTERING_DETAIL] = 1, [GS_LETTERING_FIGURE] = 1.15, [GS_LETTERING_TITLE] = 1.2
  };
  const char *family = drawing->options.font_family;
  PangoLayout *layout = pango_layout_new (drawing->context);
  g_autoptr (PangoFontDescription) font = pango_font_description_new ();

  /* Where the caller fixes the size, room is short and the weight alone sets the styles apart. */
  double size = drawing->font_size * (drawing->options.font_size > 0 ? 1 : sizes[style]);

  pango_font_description_set_family (font, family != NULL ? family : "Sans");
  pango_font_description_set_absolute_size (font, size * PANGO_SCALE);
  pango_font_description_set_weight (font,
                                     style == GS_LETTERING_DETAIL ? PANGO_WEIGHT_NORMAL : PANGO_WEIGHT_BOLD);
  pango_layout_set_font_description (layout, font);
  if (max_width > 0)
    {
      pango_layout_set_width (layout, (int) (max_width * PANGO_SCALE));
      pango_layout_set_height (layout, -max_lines);
      pango_layout_set_wrap (layout, PANGO_WRAP_WORD_CHAR);
      pango_layout_set_ellipsize (layout, PANGO_ELLIPSIZE_END);
    }
  pango_layout_set_text (layout, text, -1);
  return layout;
}

cairo_rectangle_t
gs_lettering_extents (PangoLayout *text)
{
  PangoRectangle box = { 0 };

  if (text != NULL)
    pango_layout_get_extents (text, NULL, &box);
  return (cairo_rectangle_t){ pango_units_to_double (box.x), pango_units_to_double (box.y),
                              pango_units_to_double (box.width), pango_units_to_double (box.height) };
}

GsLabel
gs_label_new (GsLabelKind kind, guint index, PangoLayout *text, PangoLayout *detail, double padding)
{
  cairo_rectangle_t upper = gs_lettering_extents (text);
  cairo_rectangle_t lower = gs_lettering_extents (detail);

  return (GsLabel){ .kind = kind,
                    .index = index,
                    .width = MAX (upper.width, lower.width) + 2 * padding,
                    .height = upper.height + lower.height + 2 * padding,
                    .text = text,
                    .detail = detail };
}

void
gs_label_clear (GsLabel *label)
{
  g_clear_object (&label->text);
  g_clear_object (&label->detail);
}

GsQuad
gs_label_quad (const GsLabel *label)
{
  return gs_quad_from_box (label->center, label->width, label->height, label->angle_rad);
}

static void
add_pavement (GArray *obstacles, const GsStreets *streets, GsDirection direction)
{
  const GsLeg *leg = &streets->legs[direction];
  GsQuad strip = gs_leg_quad (streets, direction, 0, leg->end_ft, leg->left_curb.right_ft - GS_SIDEWALK_FT,
                              leg->right_curb.right_ft + GS_SIDEWALK_FT);

  /* Between the strips lies the rounding of the corner, where the curb's points are densest. */
  const GsPoint *curb = leg->curb.points + leg->curb.n_points - 1;
  GsQuad corner = { { streets->center, curb[-4], curb[-11], curb[-18] } };

  g_array_append_val (obstacles, strip);
  g_array_append_val (obstacles, corner);
}

static GArray *
list_obstacles (const GsDrawing *drawing, gboolean with_pavement)
{
  GArray *obstacles = g_array_new (FALSE, FALSE, sizeof (GsQuad));
  double gap = 2 * LABEL_GAP_EM * drawing->font_size;

  for (GsDirection d = GS_EB; with_pavement && d < GS_N_DIRECTIONS; d++)
    if (drawing->streets.legs[d].present)
      add_pavement (obstacles, &drawing->streets, d);
  for (guint i = 0; i < drawing->labels->len; i++)
    {
      const GsLabel *other = &g_array_index (drawing->labels, GsLabel, i);
      GsQuad quad =
          gs_quad_from_box (other->center, other->width + gap, other->height + gap, other->angle_rad);

      g_array_append_val (obstacles, quad);
    }
  return obstacles;
}

static gboolean
is_free (const GsDrawing *drawing, const GArray *obstacles, const GsQuad *start, GsPoint shift)
{
  GsQuad quad = *start;

  for (guint i = 0; i < 4; i++)
    quad.corners[i] = gs_point_along (quad.corners[i], shift, 1);
  if (!gs_quad_is_inside (&quad, drawing->area))
    return FALSE;
  for (guint i = 0; i < obstacles->len; i++)
    if (gs_quads_overlap (&g_array_index (obstacles, GsQuad, i), &quad))
      return FALSE;
  return TRUE;
}

gboolean
gs_label_find_room (const GsDrawing *drawing, GsLabel *label, double reach)
{
  g_autoptr (GArray) obstacles = list_obstacles (drawing, !label->covers_pavement);
  GsQuad start = gs_label_quad (label);
  double radius = 0;

  reach = MIN (reach, hypot (drawing->area.width, drawing->area.height));
  while (radius <= reach)
    {
      /* Rings grow coarser outward, where the exact place matters less. */
      double step = SEARCH_STEP_EM * drawing->font_size + radius / 16;
      guint n_tries = MAX (1, 8 * (guint) ceil (radius / step * G_PI_4));

      for (guint i = 0; i < n_tries; i++)
        {
          GsPoint shift = { radius * cos (2 * G_PI * i / n_tries), radius * sin (2 * G_PI * i / n_tries) };

          if (is_free (drawing, obstacles, &start, shift))
            {
              label->center = gs_point_along (label->center, shift, 1);
              return TRUE;
            }
        }
      radius += step;
    }
  return FALSE;
}

gboolean
gs_label_place (GsDrawing *drawing, GsLabel *label, double reach)
{
  if (!gs_label_find_room (drawing, label, reach))
    return FALSE;
  g_array_append_val (drawing->labels, *label);
  return TRUE;
}

void
gs_label_place_somewhere (GsDrawing *drawing, GsLabel *label, double reach)
{
  if (gs_label_place (drawing, label, reach))
    return;
  label->covers_pavement = TRUE;
  if (!gs_label_place (drawing, label, G_MAXDOUBLE))
    gs_label_clear (label);
}
