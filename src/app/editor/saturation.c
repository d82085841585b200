/* The HCM estimate of a lane's saturation flow, as the forms show it. */
#include "app/editor/forms.h"

#include "draw/figures.h"
#include "draw/phasing.h"

#include <glib/gi18n.h>

typedef struct
{
  GsLaneGroup group;
  double lane_vph; /* unset while the project has problems */
} Estimate;

/* The evaluator's own figure, as if no lane had a value given. Everything has the right of way, so that
 * pedestrians and opposing traffic stay out of it. */
static Estimate
estimate_lane (const GsRowContext *context, guint lane)
{
  GsIntersection intersection = context->project->intersection;
  g_autofree GsRating *rating = g_new (GsRating, 1);
  const GsPlan plan = { 60,
                        1,
                        { { .number = 1,
                            .ring = 1,
                            .barrier = 1,
                            .green_s = 56,
                            .yellow_s = 4,
                            .protected_movements = gs_movements_from (context->spot.leg) } } };

  for (guint i = 0; i < GS_MAX_LANES; i++)
    intersection.approaches[context->spot.leg].lanes[i].saturation_vph = GS_UNSET;

  g_autofree GsSite *site = gs_spot_form_new_site (context, &intersection);

  if (site == NULL)
    return (Estimate){ .lane_vph = GS_UNSET };
  gs_rate_plan (site, &plan, rating);

  for (guint g = 0; g < site->n_groups; g++)
    {
      const GsLaneGroup *group = &site->groups[g];

      if (group->direction == context->spot.leg && lane >= group->first_lane
          && lane < group->first_lane + group->n_lanes)
        return (Estimate){ *group, rating->groups[g].saturation_vph / group->n_lanes };
    }
  return (Estimate){ .lane_vph = GS_UNSET };
}

static double
find_estimate (const GsRowContext *context)
{
  return round (estimate_lane (context, context->spot.lane).lane_vph);
}

const GsRow gs_saturation_row = { GS_ROW_OPTIONAL_NUMBER,
                                  N_ ("Saturation flow"),
                                  GS_OWNER_LANE,
                                  offsetof (GsLane, saturation_vph),
                                  GS_QUANTITY_SATURATION_FLOW,
                                  N_ ("HCM"),
                                  .find_default = find_estimate };

static void
append_factors (GString *text, const Estimate *estimate)
{
  const GsSaturationFactors *f = &estimate->group.factors;
  double through_vph =
      f->base_vph * f->width * f->heavy_and_grade * f->parking * f->buses * f->area * f->utilization;
  const struct
  {
    const char *name;
    double value;
  } factors[] = {
    { C_ ("factor", "lane width"), f->width },
    { C_ ("factor", "heavy vehicles and grade"), f->heavy_and_grade },
    { C_ ("factor", "parking"), f->parking },
    { C_ ("factor", "buses"), f->buses },
    { C_ ("factor", "area type"), f->area },
    { C_ ("factor", "lane utilization"), f->utilization },
    { C_ ("factor", "turns"), estimate->lane_vph / through_vph },
  };

  /* Translators: a lane group such as EBTR, its estimate a lane and the base rate. Factors follow. */
  g_string_append_printf (text, _ ("HCM estimate, %s: %s = %s"), estimate->group.name,
                          gs_figure (estimate->lane_vph, 0).text, gs_figure (f->base_vph, 0).text);
  for (guint i = 0; i < G_N_ELEMENTS (factors); i++)
    if (fabs (factors[i].value - 1) >= 0.0005)
      g_string_append_printf (text, " ×\u00a0%s\u00a0(%s)", gs_figure (factors[i].value, 3).text,
                              factors[i].name);
}

void
gs_saturation_show_factors (GtkWidget *label, const GsRowContext *context)
{
  g_autoptr (GString) text = g_string_new (NULL);
  GsLaneUse turn = GS_BIT (gs_movement_turn (context->spot.movement));
  guint next_lane = 0;

  for (guint i = 0; i < context->approach->n_lanes; i++)
    {
      gboolean is_wanted = context->spot.part == GS_PART_LANE ? i == context->spot.lane
                                                              : (context->approach->lanes[i].use & turn) != 0;

      if (!is_wanted || i < next_lane)
        continue;

      Estimate estimate = estimate_lane (context, i);

      if (!gs_is_set (estimate.lane_vph))
        continue;
      if (text->len > 0)
        g_string_append_c (text, '\n');
      append_factors (text, &estimate);
      next_lane = estimate.group.first_lane + estimate.group.n_lanes;
    }
  gtk_label_set_text (GTK_LABEL (label), text->str);
  gtk_widget_set_visible (label, text->len > 0);
}
