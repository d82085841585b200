/* The small picture of what moves in a phase. Each approach has a tile of its own, so that no arrows
 * cross. Shapes are in units of half an arrow's length. */
#include "draw/diagram/arrows.h"

#include "draw/phasing.h"

#define PICTURE_HEIGHT 2.45
#define TILE_GAP 0.15
#define HEAD_LENGTH 0.46
#define HEAD_HALF_WIDTH 0.25
#define LINE_WIDTH 0.13
#define PEDESTRIAN_SCALE 0.66
#define MAX_TILE_ARROWS (GS_N_TURNS + GS_N_DIRECTIONS)

typedef struct
{
  double x;
  double y;
} Point;

/* A line from the tail, around the corner, to the tip. */
typedef struct
{
  Point tail;
  Point corner;
  Point tip;
  GsArrowStyle style;
  GsMovementSet movement;
} Arrow;

typedef struct
{
  guint n_arrows;
  Arrow arrows[MAX_TILE_ARROWS];
  Point low;
  Point high;
} Tile;

typedef struct
{
  guint n_tiles;
  Tile tiles[GS_N_DIRECTIONS];
  double width;
  double height;
} Picture;

GsArrows
gs_arrows_of_phase (const GsPlan *plan, guint phase, const GsIntersection *intersection)
{
  GsArrows arrows = { gs_phase_movements (&plan->phases[phase]),
                      gs_phase_yielding (plan, phase),
                      plan->phases[phase].crosswalks,
                      { [GS_EB] = 90, [GS_WB] = 270, [GS_NB] = 0, [GS_SB] = 180 } };

  for (GsDirection direction = GS_EB; intersection != NULL && direction < GS_N_DIRECTIONS; direction++)
    arrows.bearings_deg[direction] = gs_intersection_bearing_deg (intersection, direction);
  return arrows;
}

/* From the driver's view to the page. */
static Point
place (double bearing_deg, double ahead, double right)
{
  double angle = bearing_deg * G_PI / 180;

  return (Point){ ahead * sin (angle) + right * cos (angle), right * sin (angle) - ahead * cos (angle) };
}

static void
add_arrow (Tile *tile, Arrow arrow)
{
  const Point points[] = { arrow.tail, arrow.corner, arrow.tip };
  double margin = HEAD_HALF_WIDTH * 0.8;

  if (tile->n_arrows == 0)
    tile->low = tile->high = arrow.tail;
  for (guint i = 0; i < G_N_ELEMENTS (points); i++)
    {
      tile->low =
          (Point){ fmin (tile->low.x, points[i].x - margin), fmin (tile->low.y, points[i].y - margin) };
      tile->high =
          (Point){ fmax (tile->high.x, points[i].x + margin), fmax (tile->high.y, points[i].y + margin) };
    }
  tile->arrows[tile->n_arrows++] = arrow;
}

static void
add_movement (Tile *tile, const GsArrows *arrows, GsMovement movement)
{
  GsDirection direction = gs_movement_direction (movement);
  double bearing_deg = arrows->bearings_deg[direction];
  double side = (double) gs_movement_turn (movement) - GS_THROUGH;
  gboolean is_alone = (arrows->movements & gs_movements_from (direction)) == GS_BIT (movement);
  double turn_at = is_alone ? 0.55 : 0.12;
  Arrow arrow = {
    .tail = place (bearing_deg, -1, side * 0.33),
    .corner = place (bearing_deg, turn_at, side * 0.33),
    .tip =
        side == 0 ? place (bearing_deg, 1, 0) : place (bearing_deg, turn_at, side * (is_alone ? 1.4 : 1.15)),
    .style = arrows->dashed & GS_BIT (movement) ? GS_ARROW_DASHED : GS_ARROW_SOLID,
    .movement = GS_BIT (movement),
  };

  add_arrow (tile, arrow);
}

/* The crosswalk on the driver's right. */
static void
add_crosswalk (Tile *tile, const GsArrows *arrows, GsDirection direction)
{
  double bearing_deg = arrows->bearings_deg[direction];
  double right = arrows->movements & GS_BIT (gs_movement (direction, GS_RIGHT)) ? 1.38 : 0.6;
  double reach = 1;

  if (arrows->movements == 0)
    {
      right = 1;
      reach = 0.8;
    }
  add_arrow (tile, (Arrow){ place (bearing_deg, -reach, right), place (bearing_deg, 0, right),
                            place (bearing_deg, reach, right), GS_ARROW_PEDESTRIAN, 0 });
}

static Picture
compose (const GsArrows *arrows)
{
  /* As they stand on the street, from west to east. */
  static const GsDirection order[] = { GS_EB, GS_SB, GS_NB, GS_WB };
  Picture picture = { .height = PICTURE_HEIGHT };

  for (guint i = 0; i < G_N_ELEMENTS (order); i++)
    {
      Tile *tile = &picture.tiles[picture.n_tiles];

      for (GsTurn turn = GS_LEFT; turn < GS_N_TURNS; turn++)
        if (arrows->movements & GS_BIT (gs_movement (order[i], turn)))
          add_movement (tile, arrows, gs_movement (order[i], turn));
      if (arrows->crosswalks & GS_BIT (gs_exit_leg (gs_movement (order[i], GS_RIGHT))))
        add_crosswalk (tile, arrows, order[i]);

      /* The crosswalks of a pedestrian phase share one tile, as the sides of a square. */
      if (tile->n_arrows > 0 && (arrows->movements != 0 || i + 1 == G_N_ELEMENTS (order)))
        {
          picture.width += tile->high.x - tile->low.x + (picture.n_tiles > 0 ? TILE_GAP : 0);
          picture.height = fmax (picture.height, tile->high.y - tile->low.y);
          picture.n_tiles++;
        }
    }
  return picture;
}

double
gs_arrows_width (const GsArrows *arrows, double height)
{
  Picture picture = compose (arrows);

  return picture.width * height / picture.height;
}

static Point
step_toward (Point from, Point to, double length)
{
  double share = fmin (1, length / hypot (to.x - from.x, to.y - from.y));

  return (Point){ from.x + (to.x - from.x) * share, from.y + (to.y - from.y) * share };
}

/* Returns where the line meets the head. */
static Point
draw_head (cairo_t *cr, Point tip, Point from, double scale)
{
  Point base = step_toward (tip, from, HEAD_LENGTH * scale);
  double spread = HEAD_HALF_WIDTH / HEAD_LENGTH;
  Point wing = { (tip.y - base.y) * spread, (base.x - tip.x) * spread };

  cairo_move_to (cr, tip.x, tip.y);
  cairo_line_to (cr, base.x + wing.x, base.y + wing.y);
  cairo_line_to (cr, base.x - wing.x, base.y - wing.y);
  cairo_fill (cr);
  return step_toward (base, tip, 0.02);
}

static void
draw_arrow (cairo_t *cr, const Arrow *arrow)
{
  gboolean is_pedestrian = arrow->style == GS_ARROW_PEDESTRIAN;
  double scale = is_pedestrian ? PEDESTRIAN_SCALE : 1;
  const double dashes[] = { 0.24 * scale, 0.16 * scale };
  Point neck = draw_head (cr, arrow->tip, arrow->corner, scale);
  Point tail = is_pedestrian ? draw_head (cr, arrow->tail, arrow->corner, scale) : arrow->tail;
  Point bend = step_toward (arrow->corner, tail, 0.45);

  cairo_set_line_width (cr, is_pedestrian ? LINE_WIDTH / 2 : LINE_WIDTH);
  cairo_set_dash (cr, dashes, arrow->style == GS_ARROW_SOLID ? 0 : G_N_ELEMENTS (dashes), 0);
  cairo_move_to (cr, neck.x, neck.y);
  cairo_curve_to (cr, arrow->corner.x, arrow->corner.y, arrow->corner.x, arrow->corner.y, bend.x, bend.y);
  cairo_line_to (cr, tail.x, tail.y);
  cairo_stroke (cr);
}

void
gs_arrows_draw (const GsArrows *arrows, cairo_t *cr, const GsTheme *theme, GsMovementSet lit,
                const cairo_rectangle_t *box)
{
  Picture picture = compose (arrows);
  double scale = box->height / picture.height;
  double x = box->x;

  for (guint i = 0; i < picture.n_tiles; i++)
    {
      const Tile *tile = &picture.tiles[i];

      cairo_save (cr);
      cairo_translate (cr, x, box->y + box->height / 2);
      cairo_scale (cr, scale, scale);
      cairo_translate (cr, -tile->low.x, -(tile->low.y + tile->high.y) / 2);
      for (guint j = 0; j < tile->n_arrows; j++)
        {
          gs_set_color (cr, tile->arrows[j].movement & lit ? theme->accent : theme->text);
          draw_arrow (cr, &tile->arrows[j]);
        }
      cairo_restore (cr);
      x += (tile->high.x - tile->low.x + TILE_GAP) * scale;
    }
}

void
gs_arrow_draw_sample (cairo_t *cr, GsArrowStyle style, const cairo_rectangle_t *box)
{
  cairo_save (cr);
  cairo_translate (cr, box->x + box->width / 2, box->y + box->height / 2);
  cairo_scale (cr, box->width / 2, box->width / 2);
  draw_arrow (cr, &(Arrow){ { -1, 0 }, { 0, 0 }, { 1, 0 }, style, 0 });
  cairo_restore (cr);
}
