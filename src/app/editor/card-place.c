/* Where the card floats. */
#include "app/editor/card-place.h"

#define GAP_PX 6

cairo_rectangle_t
gs_card_anchor (const GsDrawing *drawing, GsSpot spot)
{
  const GsLeg *leg = &drawing->streets.legs[spot.leg];
  const GsLabel *figure = gs_drawing_find_label (drawing, GS_LABEL_FIGURE, spot.movement);
  GsQuad quad =
      gs_leg_quad (&drawing->streets, spot.leg, leg->mouth_ft, leg->end_ft,
                   leg->left_curb.right_ft - GS_SIDEWALK_FT, leg->right_curb.right_ft + GS_SIDEWALK_FT);

  if (spot.part == GS_PART_MOVEMENT && figure != NULL)
    quad = gs_label_quad (figure);
  return gs_quad_bounds (&quad);
}

static double
shared_length (double a, double a_length, double b, double b_length)
{
  return fmax (0, fmin (a + a_length, b + b_length) - fmax (a, b));
}

static double
kept_inside (double start, int length, int parent_length)
{
  return round (fmax (fmin (start, parent_length - length - GAP_PX), fmin (GAP_PX, parent_length - length)));
}

/* Of the four sides, the one that covers least of the anchor, and then the one toward the center. */
static GtkAllocation
choose_side (cairo_rectangle_t anchor, GtkAllocation card, int parent_width, int parent_height)
{
  double middle_x = anchor.x + (anchor.width - card.width) / 2;
  const GsPoint corners[] = { { anchor.x + anchor.width + GAP_PX, anchor.y - GAP_PX },
                              { anchor.x - GAP_PX - card.width, anchor.y - GAP_PX },
                              { middle_x, anchor.y + anchor.height + GAP_PX },
                              { middle_x, anchor.y - GAP_PX - card.height } };
  gboolean is_on_side = fabs (anchor.x + anchor.width / 2 - parent_width / 2.0)
                        > fabs (anchor.y + anchor.height / 2 - parent_height / 2.0);
  double least_cost = G_MAXDOUBLE;

  for (guint i = 0; i < G_N_ELEMENTS (corners); i++)
    {
      GsPoint corner = { kept_inside (corners[i].x, card.width, parent_width),
                         kept_inside (corners[i].y, card.height, parent_height) };
      double covered = shared_length (corner.x, card.width, anchor.x, anchor.width)
                       * shared_length (corner.y, card.height, anchor.y, anchor.height);

      double cost = covered + (is_on_side == (i < 2) ? 0 : 1);

      if (cost < least_cost)
        {
          least_cost = cost;
          card.x = (int) corner.x;
          card.y = (int) corner.y;
        }
    }
  return card;
}

void
gs_card_allocate (GtkWidget *card, cairo_rectangle_t anchor, int parent_width, int parent_height)
{
  GtkAllocation box = { 0 };
  int least = 0;
  int natural = 0;

  gtk_widget_measure (card, GTK_ORIENTATION_HORIZONTAL, -1, &least, &natural, NULL, NULL);
  box.width = MAX (least, MIN (natural, parent_width - 2 * GAP_PX));
  gtk_widget_measure (card, GTK_ORIENTATION_VERTICAL, box.width, &least, &natural, NULL, NULL);
  box.height = MAX (least, MIN (natural, parent_height - 2 * GAP_PX));
  box = choose_side (anchor, box, parent_width, parent_height);
  gtk_widget_size_allocate (card, &box, -1);
}
