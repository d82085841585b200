/* Properties of the street plan over random intersections, and its geometry against hand figures. */
#include "draw/intersection/layout.h"
#include "draw/intersection/captions.h"
#include "draw/intersection/readouts.h"
#include "model/layouts.h"
#include "support/fixtures.h"

#define N_CASES 150
#define SEED 20

static const cairo_rectangle_t editor_area = { 10, 10, 540, 560 };

static gboolean
chance (GRand *rand, double odds)
{
  return g_rand_double (rand) < odds;
}

static void
randomize_leg (GRand *rand, GsApproach *approach, double square_deg)
{
  static const char *const names[] = { "",
                                       "Elm St",
                                       "University Drive",
                                       "<b>A & B</b>",
                                       "شارع الملك فهد",
                                       "Doctor Martin Luther King Junior Memorial Boulevard Northwest" };

  approach->present = TRUE;
  gs_text_set (approach->street, names[g_rand_int_range (rand, 0, G_N_ELEMENTS (names))]);
  approach->n_lanes = (guint) g_rand_int_range (rand, 0, chance (rand, 0.3) ? GS_MAX_LANES + 1 : 5);
  for (guint i = 0; i < approach->n_lanes; i++)
    {
      approach->lanes[i] = gs_lane_default (g_rand_int_range (rand, GS_USE_L, GS_USE_LTR + 1));
      approach->lanes[i].width_ft = g_rand_int_range (rand, 9, 16);
      approach->lanes[i].storage_ft = chance (rand, 0.3) ? g_rand_int_range (rand, 10, 600) : GS_UNSET;
    }
  if (approach->n_lanes > 1 && chance (rand, 0.25))
    {
      approach->lanes[approach->n_lanes - 1].use = GS_USE_R;
      approach->right_turn = GS_RIGHT_FREE;
    }
  approach->bearing_deg =
      chance (rand, 0.4) ? fmod (square_deg + g_rand_int_range (rand, 328, 393), 360) : GS_UNSET;
  approach->median_ft = chance (rand, 0.3) ? g_rand_int_range (rand, 1, 40) : 0;
  approach->exit_lanes =
      chance (rand, 0.3) ? g_rand_int_range (rand, approach->n_lanes > 0 ? 0 : 1, 5) : GS_UNSET;
  approach->grade_percent = chance (rand, 0.2) ? -2.5 : 0;
  approach->parking_maneuvers_per_h = chance (rand, 0.2) ? 10 : GS_UNSET;
  approach->buses_per_h = chance (rand, 0.2) ? 6 : 0;
  approach->crosswalk.present = chance (rand, 0.5);
}

/* Often with problems, which the editor must draw too. */
static GsProject *
random_project (GRand *rand)
{
  GsProject *project = gs_project_new ();
  GsScenario *scenario = gs_project_add_scenario (project, "Peak");

  project->units = chance (rand, 0.3) ? GS_UNITS_METRIC : GS_UNITS_US;
  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    if (chance (rand, 0.87))
      randomize_leg (rand, &project->intersection.approaches[d],
                     gs_intersection_bearing_deg (&project->intersection, d));
  for (GsMovement m = GS_EBL; m < GS_N_MOVEMENTS; m++)
    if (chance (rand, gs_intersection_count_lanes (&project->intersection, m) > 0 ? 0.9 : 0.05))
      scenario->flows[m].volume_vph = g_rand_int_range (rand, 1, chance (rand, 0.05) ? 20000 : 1500);
  return project;
}

static void
for_random_drawings (void (*check) (const GsDrawing *drawing), gboolean includes_paper)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (SEED);

  for (guint n = 0; n < N_CASES; n++)
    {
      g_autoptr (GsProject) project = random_project (rand);
      g_autoptr (GPtrArray) problems = gs_validate_project (project);
      gboolean is_paper = includes_paper && n % 3 == 0;
      GsDrawingOptions options = { project, .is_editable = !is_paper, .problems = is_paper ? NULL : problems,
                                   .font_size = is_paper ? 8 : 0 };
      cairo_rectangle_t area = editor_area;

      if (is_paper)
        area = (cairo_rectangle_t){ 20, 30, 250, 250 };
      else if (includes_paper && n % 3 == 1)
        area = (cairo_rectangle_t){ 0, 0, g_rand_int_range (rand, 440, 1100),
                                    g_rand_int_range (rand, 440, 1000) };

      g_autoptr (GsDrawing) drawing = gs_drawing_new (&options, area);

      check (drawing);
      if (g_test_failed ())
        {
          g_test_message ("failed at case %u", n);
          return;
        }
    }
}

/* Independent of the product's geometry: cairo decides what lies in a label. */
static void
trace_label (cairo_t *cr, const GsLabel *label)
{
  cairo_new_path (cr);
  cairo_save (cr);
  cairo_translate (cr, label->center.x, label->center.y);
  cairo_rotate (cr, label->angle_rad);
  cairo_rectangle (cr, -label->width / 2, -label->height / 2, label->width, label->height);
  cairo_restore (cr);
}

static void
assert_outline_avoids_path (cairo_t *cr, const GsLabel *label)
{
  for (int i = -4; i <= 4; i++)
    for (int j = -1; j <= 1; j++)
      {
        double along = i * label->width / 8.1;
        double across = j * label->height / 2.1;

        g_assert_false (cairo_in_fill (
            cr, label->center.x + along * cos (label->angle_rad) - across * sin (label->angle_rad),
            label->center.y + along * sin (label->angle_rad) + across * cos (label->angle_rad)));
      }
}

static void
check_labels (const GsDrawing *drawing)
{
  cairo_surface_t *surface = cairo_recording_surface_create (CAIRO_CONTENT_ALPHA, NULL);
  cairo_t *cr = cairo_create (surface);
  cairo_rectangle_t area = drawing->area;

  for (guint i = 0; i < drawing->labels->len; i++)
    {
      double box[4];

      trace_label (cr, &g_array_index (drawing->labels, GsLabel, i));
      cairo_path_extents (cr, &box[0], &box[1], &box[2], &box[3]);
      g_assert_true (box[0] > area.x - 0.01 && box[2] < area.x + area.width + 0.01);
      g_assert_true (box[1] > area.y - 0.01 && box[3] < area.y + area.height + 0.01);
      for (guint k = 0; k < drawing->labels->len; k++)
        if (k != i)
          assert_outline_avoids_path (cr, &g_array_index (drawing->labels, GsLabel, k));
    }
  cairo_destroy (cr);
  cairo_surface_destroy (surface);
}

static void
test_labels_lie_inside_and_apart (void)
{
  for_random_drawings (check_labels, TRUE);
}

static void
check_nothing_is_left_out (const GsDrawing *drawing)
{
  for (GsMovement m = GS_EBL; m < GS_N_MOVEMENTS; m++)
    if (gs_project_scenario (drawing->options.project, 0)->flows[m].volume_vph > 0)
      g_assert_nonnull (gs_drawing_find_label (drawing, GS_LABEL_FIGURE, m));
  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    {
      if (drawing->streets.legs[d].present)
        g_assert_nonnull (gs_drawing_find_label (drawing, GS_LABEL_STREET, d));
      if (drawing->options.is_editable)
        g_assert_nonnull (gs_drawing_find_label (drawing, GS_LABEL_HANDLE, d));
    }
  g_assert_nonnull (gs_drawing_find_label (drawing, GS_LABEL_NORTH, 0));
}

static void
test_every_flow_and_street_has_its_label (void)
{
  for_random_drawings (check_nothing_is_left_out, TRUE);
}

static guint
alpha_at (cairo_surface_t *surface, GsPoint point)
{
  const guchar *row = cairo_image_surface_get_data (surface)
                      + (gsize) point.y * (gsize) cairo_image_surface_get_stride (surface);

  return row[(gsize) point.x];
}

static gboolean
is_under_label (const GsDrawing *drawing, GsPoint point)
{
  for (guint i = 0; i < drawing->labels->len; i++)
    {
      GsQuad quad = gs_label_quad (&g_array_index (drawing->labels, GsLabel, i));

      if (gs_quad_contains (&quad, point))
        return TRUE;
    }
  return FALSE;
}

static void
check_lane_hits (const GsDrawing *drawing, cairo_surface_t *surface, GsDirection direction)
{
  const GsLeg *leg = &drawing->streets.legs[direction];
  const GsApproach *approach = &drawing->options.project->intersection.approaches[direction];

  for (guint i = 0; i < leg->n_lanes; i++)
    {
      GsPoint arrow =
          gs_leg_point (&drawing->streets, direction, leg->stop_ft + 10, gs_lane_middle_ft (leg, i));
      GsSpot spot = gs_drawing_hit (drawing, arrow);

      g_assert_cmpuint (alpha_at (surface, arrow), ==, 255);
      if (is_under_label (drawing, arrow))
        continue;
      g_assert_true (spot.part == GS_PART_LANE && spot.leg == direction && spot.lane == i);
      g_assert_true (approach->lanes[i].use & GS_BIT (gs_movement_turn (spot.movement)));
    }
}

static void
check_hits (const GsDrawing *drawing)
{
  cairo_surface_t *surface = cairo_image_surface_create (CAIRO_FORMAT_A8, 560, 580);
  cairo_t *cr = cairo_create (surface);
  GsTheme theme = gs_theme_screen (FALSE, FALSE);
  const GsEmphasis everything = {
    .movements = 0xfff, .permitted = 0x249, .crosswalks = 0xf, .is_phase = TRUE
  };

  gs_drawing_paint (drawing, cr, &theme, &everything);
  g_assert_cmpint (cairo_status (cr), ==, CAIRO_STATUS_SUCCESS);
  cairo_surface_flush (surface);
  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    check_lane_hits (drawing, surface, d);
  for (GsMovement m = GS_EBL; m < GS_N_MOVEMENTS; m++)
    {
      const GsLabel *figure = gs_drawing_find_label (drawing, GS_LABEL_FIGURE, m);

      if (figure == NULL)
        continue;
      g_assert_cmpuint (alpha_at (surface, figure->center), ==, 255);
      g_assert_cmpint (gs_drawing_hit (drawing, figure->center).part, ==, GS_PART_MOVEMENT);
      g_assert_cmpint (gs_drawing_hit (drawing, figure->center).movement, ==, m);
    }
  g_assert_cmpint (gs_drawing_hit (drawing, (GsPoint){ 1, 1 }).part, ==, GS_PART_NONE);
  cairo_destroy (cr);
  cairo_surface_destroy (surface);
}

static void
test_hits_agree_with_paint (void)
{
  for_random_drawings (check_hits, FALSE);
}

static void
test_traffic_keeps_right_with_north_up (void)
{
  g_autoptr (GsProject) project = gs_test_example ();
  g_autoptr (GsDrawing) drawing = gs_drawing_new (&(GsDrawingOptions){ .project = project }, editor_area);
  GsPoint center = drawing->streets.center;
  double foot = drawing->streets.scale;

  /* The left lanes straddle the axes, so the curb lanes' middles lie 24 ft off them. */
  const struct
  {
    GsPoint at_ft;
    GsMovement movement;
    guint lane;
  } cases[] = { { { -60, 0 }, GS_EBL, 0 }, { { -60, 24 }, GS_EBT, 2 }, { { 60, -12 }, GS_WBT, 1 },
                { { 24, 60 }, GS_NBT, 2 }, { { 0, -60 }, GS_SBL, 0 },  { { -24, -60 }, GS_SBT, 2 } };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      GsSpot spot = gs_drawing_hit (drawing, gs_point_along (center, cases[i].at_ft, foot));

      g_assert_cmpint (spot.part, ==, GS_PART_LANE);
      g_assert_cmpint (spot.movement, ==, cases[i].movement);
      g_assert_cmpuint (spot.lane, ==, cases[i].lane);
    }
  g_assert_cmpint (gs_drawing_hit (drawing, gs_point_along (center, (GsPoint){ -60, -18 }, foot)).part, ==,
                   GS_PART_LEG);
}

static void
test_a_leg_lies_along_its_bearing (void)
{
  g_autoptr (GsProject) project = gs_test_example ();

  /* Traffic that heads 30° east of north arrives from the southwest. */
  project->intersection.approaches[GS_NB].bearing_deg = 30;

  g_autoptr (GsDrawing) drawing = gs_drawing_new (&(GsDrawingOptions){ .project = project }, editor_area);
  GsPoint point =
      gs_point_along (drawing->streets.center, (GsPoint){ -0.5, 0.866 }, 90 * drawing->streets.scale);

  g_assert_cmpint (gs_drawing_hit (drawing, point).movement, ==, GS_NBL);
}

static void
assert_readout (GsDrawingOptions options, GsFigure figure, GsMovement movement, const char *expected)
{
  options.figure = figure;

  g_autofree char *text = gs_readout_text (&options, movement);

  g_assert_cmpstr (text, ==, expected);
}

/* The paper's plan: the northbound left has an arrow and carries 130 of 145.9 veh/h. */
static void
test_figures_of_the_example (void)
{
  g_autoptr (GsProject) project = gs_test_example ();
  g_autoptr (GsResult) result = gs_solve (project, 0, NULL, NULL);
  GsDrawingOptions options = { project, .result = result };

  assert_readout (options, GS_FIGURE_VOLUME, GS_NBL, "130");
  assert_readout (options, GS_FIGURE_VC, GS_NBL, "0.89");
  assert_readout (options, GS_FIGURE_PHASE, GS_NBL, "φ3 (4)");
  assert_readout (options, GS_FIGURE_PHASE, GS_WBL, "(φ2)");
  assert_readout (options, GS_FIGURE_VC, GS_NBR, "–");
  options.result = NULL;
  assert_readout (options, GS_FIGURE_VC, GS_NBL, "–");
}

static void
test_bays_share_the_scale_of_queues (void)
{
  g_autoptr (GsProject) project = gs_test_example ();

  project->intersection.approaches[GS_SB].lanes[0].storage_ft = 150;

  g_autoptr (GsResult) result = gs_solve (project, 0, NULL, NULL);
  g_autoptr (GsDrawing) drawing = gs_drawing_new (
      &(GsDrawingOptions){ project, .result = result, .figure = GS_FIGURE_QUEUE }, editor_area);
  const GsLeg *leg = &drawing->streets.legs[GS_SB];

  g_assert_cmpfloat_with_epsilon ((leg->bay_end_ft[0] - leg->stop_ft) * drawing->streets.scale,
                                  gs_drawing_bar_length (drawing, 150), 1e-6);
}

static void
test_extremes_are_painted (void)
{
  static const double bearings_deg[] = { 90, 89, 100, 179, 270, 360 };
  static const double sizes[] = { 1, 60, 560 };
  cairo_surface_t *surface = cairo_image_surface_create (CAIRO_FORMAT_A8, 560, 560);
  cairo_t *cr = cairo_create (surface);
  GsTheme theme = gs_theme_paper ();

  for (guint i = 0; i < G_N_ELEMENTS (bearings_deg) * G_N_ELEMENTS (sizes); i++)
    {
      g_autoptr (GsProject) project = gs_layout_new_project (i % GS_N_LAYOUTS, GS_UNITS_US);
      double size = sizes[i % G_N_ELEMENTS (sizes)];

      project->intersection.approaches[GS_NB].bearing_deg = bearings_deg[i / G_N_ELEMENTS (sizes)];
      project->intersection.approaches[GS_EB].median_ft = 200;
      gs_draw_intersection (cr, &(GsDrawingOptions){ project, .is_thumbnail = i % 2 == 1 }, &theme,
                            (cairo_rectangle_t){ 0, 0, size, size });
      g_assert_cmpint (cairo_status (cr), ==, CAIRO_STATUS_SUCCESS);
    }
  cairo_destroy (cr);
  cairo_surface_destroy (surface);
}

int
main (int argc, char **argv)
{
  gs_test_init (&argc, &argv);
  g_test_add_func ("/drawing/labels-lie-inside-and-apart", test_labels_lie_inside_and_apart);
  g_test_add_func ("/drawing/every-flow-and-street-has-its-label", test_every_flow_and_street_has_its_label);
  g_test_add_func ("/drawing/hits-agree-with-paint", test_hits_agree_with_paint);
  g_test_add_func ("/drawing/traffic-keeps-right-with-north-up", test_traffic_keeps_right_with_north_up);
  g_test_add_func ("/drawing/a-leg-lies-along-its-bearing", test_a_leg_lies_along_its_bearing);
  g_test_add_func ("/drawing/figures-of-the-example", test_figures_of_the_example);
  g_test_add_func ("/drawing/bays-share-the-scale-of-queues", test_bays_share_the_scale_of_queues);
  g_test_add_func ("/drawing/extremes-are-painted", test_extremes_are_painted);
  return g_test_run ();
}
