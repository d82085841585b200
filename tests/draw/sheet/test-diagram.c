/* The ring-barrier diagram: its scale, what lies at a point, and that nothing collides. */
#include "draw/diagram/diagram-private.h"
#include "plans.h"
#include "support/fixtures.h"

static GsDiagram *
diagram_of (SamplePlan which, double width, double scale_s)
{
  GsPlan plan = sample_plan (which);

  return gs_diagram_new (&plan, &(GsDiagramOptions){ .width = width, .scale_s = scale_s });
}

static double
middle_y (const GsDiagram *diagram, guint phase)
{
  cairo_rectangle_t bar = gs_diagram_phase_bar (diagram, phase);

  return bar.y + bar.height / 2;
}

static void
test_bars_are_to_scale (void)
{
  g_autoptr (GsDiagram) diagram = diagram_of (PLAN_PAPER, 620, 0);
  const double splits_s[] = { 36.5, 8, 40.5 };
  double cycle_px = gs_diagram_x (diagram, 85) - gs_diagram_x (diagram, 0);
  double time_s = 0;

  g_assert_cmpfloat (cycle_px, >, 550);
  for (guint i = 0; i < G_N_ELEMENTS (splits_s); i++)
    {
      cairo_rectangle_t bar = gs_diagram_phase_bar (diagram, i);

      g_assert_cmpfloat_with_epsilon (bar.width / cycle_px, splits_s[i] / 85, 1e-9);
      g_assert_cmpfloat_with_epsilon (gs_diagram_time_s (diagram, bar.x), time_s, 1e-9);
      time_s += splits_s[i];
    }
}

static void
test_stacked_diagrams_share_a_scale (void)
{
  g_autoptr (GsDiagram) shorter = diagram_of (PLAN_PAPER, 620, 120);
  g_autoptr (GsDiagram) longer = diagram_of (PLAN_EIGHT_PHASE, 620, 120);

  g_assert_cmpfloat (gs_diagram_x (shorter, 0), ==, gs_diagram_x (longer, 0));
  g_assert_cmpfloat (gs_diagram_x (shorter, 85), ==, gs_diagram_x (longer, 85));
  g_assert_cmpint (gs_diagram_phase_at (shorter, gs_diagram_x (shorter, 100), middle_y (shorter, 0)), ==,
                   GS_NO_PHASE);
}

static void
test_finds_phases (void)
{
  g_autoptr (GsDiagram) diagram = diagram_of (PLAN_T_JUNCTION, 620, 0);
  double ring_1 = middle_y (diagram, 0);
  double ring_2 = middle_y (diagram, 3);

  g_assert_cmpint (gs_diagram_phase_at (diagram, gs_diagram_x (diagram, 11.9), ring_1), ==, 0);
  g_assert_cmpint (gs_diagram_phase_at (diagram, gs_diagram_x (diagram, 12.1), ring_1), ==, 1);
  g_assert_cmpint (gs_diagram_phase_at (diagram, gs_diagram_x (diagram, 12.1), ring_2), ==, 3);
  g_assert_cmpint (gs_diagram_phase_at (diagram, gs_diagram_x (diagram, 60), ring_1), ==, 2);
  g_assert_cmpint (gs_diagram_phase_at (diagram, gs_diagram_x (diagram, 60), ring_2), ==, GS_NO_PHASE);
  g_assert_cmpint (gs_diagram_phase_at (diagram, 1, ring_1), ==, GS_NO_PHASE);
}

static void
test_finds_boundaries (void)
{
  g_autoptr (GsDiagram) diagram = diagram_of (PLAN_T_JUNCTION, 620, 0);
  double ring_1 = middle_y (diagram, 0);
  double ring_2 = middle_y (diagram, 3);

  g_assert_cmpint (gs_diagram_boundary_at (diagram, gs_diagram_x (diagram, 12) + 4, ring_1), ==, 0);
  g_assert_cmpint (gs_diagram_boundary_at (diagram, gs_diagram_x (diagram, 12) + 12, ring_1), ==,
                   GS_NO_PHASE);
  g_assert_cmpint (gs_diagram_boundary_at (diagram, gs_diagram_x (diagram, 12), ring_2), ==, GS_NO_PHASE);
  g_assert_cmpint (gs_diagram_boundary_at (diagram, gs_diagram_x (diagram, 45) - 4, ring_2), ==, 3);
}

static gboolean
meet (const cairo_rectangle_t *a, const cairo_rectangle_t *b)
{
  return fmin (a->x + a->width, b->x + b->width) - fmax (a->x, b->x) > 0.01
         && fmin (a->y + a->height, b->y + b->height) - fmax (a->y, b->y) > 0.01;
}

static void
assert_labels_apart (const GsDiagram *diagram)
{
  for (guint i = 0; i < diagram->plan.n_phases; i++)
    for (guint j = 0; j < diagram->plan.n_phases; j++)
      {
        const GsPhaseLayout *a = &diagram->phases[i];
        const GsPhaseLayout *b = &diagram->phases[j];

        g_assert_false (meet (&a->text_box, &b->arrows_box));
        g_assert_false (i != j && (meet (&a->text_box, &b->text_box) || meet (&a->text_box, &b->bar)));
        g_assert_false (i != j && meet (&a->arrows_box, &b->bar));
      }
}

static void
assert_ink_inside (const GsDiagram *diagram, double width)
{
  cairo_surface_t *surface = cairo_recording_surface_create (CAIRO_CONTENT_COLOR_ALPHA, NULL);
  cairo_t *cr = cairo_create (surface);
  GsTheme theme = gs_theme_screen (FALSE, TRUE);
  cairo_rectangle_t ink;

  gs_diagram_draw (diagram, cr, &theme,
                   &(GsDiagramHighlight){ .movements = GS_BIT (GS_WBL), .boundaries = 1 });
  g_assert_cmpint (cairo_status (cr), ==, CAIRO_STATUS_SUCCESS);
  cairo_recording_surface_ink_extents (surface, &ink.x, &ink.y, &ink.width, &ink.height);
  g_assert_cmpfloat (ink.width, >, 0.9 * width);
  g_assert_cmpfloat (fmin (ink.x, ink.y), >=, -1);
  g_assert_cmpfloat (ink.x + ink.width, <=, width + 1);
  g_assert_cmpfloat (ink.y + ink.height, <=, gs_diagram_height (diagram) + 1);
  cairo_destroy (cr);
  cairo_surface_destroy (surface);
}

static void
test_nothing_collides_or_sticks_out (void)
{
  const double widths[] = { 240, 400, 620, 1500 };

  for (SamplePlan which = PLAN_PAPER; which < N_SAMPLE_PLANS; which++)
    for (guint i = 0; i < G_N_ELEMENTS (widths); i++)
      {
        g_autoptr (GsDiagram) diagram = diagram_of (which, widths[i], 0);

        assert_labels_apart (diagram);
        assert_ink_inside (diagram, widths[i]);
      }
}

static void
test_a_label_too_wide_goes_above (void)
{
  g_autoptr (GsDiagram) diagram = diagram_of (PLAN_PAPER, 400, 0);
  const GsPhaseLayout *narrow = &diagram->phases[1];

  g_assert_false (diagram->phases[0].is_text_above);
  g_assert_cmpfloat (narrow->text_box.y + narrow->text_box.height, <=, narrow->bar.y);
  g_assert_cmpint (gs_diagram_phase_at (diagram, narrow->text_box.x + 1, narrow->text_box.y + 1), ==, 1);
}

static void
test_a_right_turn_yields_only_to_a_crosswalk (void)
{
  GsPlan plan = sample_plan (PLAN_EIGHT_PHASE);

  /* Phase 2 runs the south crosswalk, which EBR crosses. Nothing runs the east one, for NBR in phase 8. */
  g_assert_cmphex (gs_phase_yielding (&plan, 1), ==, GS_BIT (GS_EBL) | GS_BIT (GS_EBR));
  g_assert_cmphex (gs_phase_yielding (&plan, 7), ==, GS_BIT (GS_NBL));

  plan = sample_plan (PLAN_SCRAMBLE);
  g_assert_cmphex (gs_phase_yielding (&plan, 1), ==, 0);
}

static void
test_names_overlaps (void)
{
  GsPlan plan = sample_plan (PLAN_EIGHT_PHASE);
  GsOverlap overlaps[GS_N_MOVEMENTS];

  g_assert_cmpuint (gs_plan_overlaps (&plan, overlaps), ==, 1);

  g_autofree char *formula = gs_overlap_formula (&plan, &overlaps[0]);

  g_assert_cmpint (overlaps[0].movement, ==, GS_NBR);
  g_assert_cmpstr (formula, ==, "OL A = 1 + 8");
}

static void
test_describes_a_phase (void)
{
  g_autoptr (GsDiagram) diagram = diagram_of (PLAN_T_JUNCTION, 620, 0);
  g_autofree char *text = gs_diagram_describe_phase (diagram, 3);

  g_assert_cmpstr (text, ==,
                   "Phase 6, split 45 s: green 40 s, yellow 3.5 s, red 1.5 s\n"
                   "Westbound left, permitted\nWestbound through");
}

static void
test_no_plan_takes_no_room (void)
{
  g_autoptr (GsDiagram) diagram = gs_diagram_new (&(GsPlan){ 0 }, &(GsDiagramOptions){ .width = 0 });

  g_assert_cmpfloat (gs_diagram_height (diagram), ==, 0);
  g_assert_true (isfinite (gs_diagram_time_s (diagram, 10)));
}

int
main (int argc, char **argv)
{
  gs_test_init (&argc, &argv);
  g_test_add_func ("/diagram/bars-are-to-scale", test_bars_are_to_scale);
  g_test_add_func ("/diagram/stacked-diagrams-share-a-scale", test_stacked_diagrams_share_a_scale);
  g_test_add_func ("/diagram/finds-phases", test_finds_phases);
  g_test_add_func ("/diagram/finds-boundaries", test_finds_boundaries);
  g_test_add_func ("/diagram/nothing-collides-or-sticks-out", test_nothing_collides_or_sticks_out);
  g_test_add_func ("/diagram/a-label-too-wide-goes-above", test_a_label_too_wide_goes_above);
  g_test_add_func ("/diagram/a-right-turn-yields-only-to-a-crosswalk",
                   test_a_right_turn_yields_only_to_a_crosswalk);
  g_test_add_func ("/diagram/names-overlaps", test_names_overlaps);
  g_test_add_func ("/diagram/describes-a-phase", test_describes_a_phase);
  g_test_add_func ("/diagram/no-plan-takes-no-room", test_no_plan_takes_no_room);
  return g_test_run ();
}
