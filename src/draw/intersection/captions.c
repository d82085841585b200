/* The words around the pavement. Each leg has its name beside its exit and its notes beside its approach. */
#include "draw/intersection/captions.h"

#include "draw/intersection/readouts.h"
#include "draw/intersection/placement.h"

#include <glib/gi18n.h>

#define MAX_NAME_LINES 3
#define MAX_PROBLEM_MESSAGES 3
#define PROBLEM_WIDTH_EM 14
#define LEAST_TEXT_WIDTH_EM 7

/* Along the leg, and never upside down. */
static double
reading_angle_rad (const GsLeg *leg)
{
  double angle_rad = remainder (atan2 (leg->out.y, leg->out.x), G_PI);

  return angle_rad > 80 * GS_RADIANS_PER_DEGREE ? angle_rad - G_PI : angle_rad;
}

/* Beside the curb on `side`, -1 for the exit and 1 for the approach, and flush with the leg's end. */
static GsPoint
verge_point (const GsDrawing *drawing, GsDirection direction, int side, const GsLabel *label)
{
  const GsStreets *streets = &drawing->streets;
  const GsLeg *leg = &streets->legs[direction];
  const GsCurbReturn *curb = side > 0 ? &leg->right_curb : &leg->left_curb;
  double half_ft = label->width / 2 / streets->scale;
  double aside_ft = GS_SIDEWALK_FT + (label->height / 2 + 0.1 * drawing->font_size) / streets->scale;

  return gs_leg_point (streets, direction, MAX (leg->end_ft - half_ft, curb->start_ft + half_ft),
                       curb->right_ft + side * aside_ft);
}

static GsLabel
new_verge_label (const GsDrawing *drawing, GsLabel like, const char *title, const char *details, double width)
{
  PangoLayout *upper =
      title[0] != '\0' ? gs_drawing_text (drawing, title, GS_LETTERING_TITLE, width, MAX_NAME_LINES) : NULL;
  PangoLayout *lower =
      details[0] != '\0' ? gs_drawing_text (drawing, details, GS_LETTERING_DETAIL, width, 4) : NULL;

  return gs_label_new (like.kind, like.index, upper, lower, 0.2 * drawing->font_size);
}

/* Tries along the leg, on its own side and then the other, before any free place nearby. */
static void
place_on_verge (GsDrawing *drawing, GsLabel like, int side, const char *title, const char *details)
{
  const GsLeg *leg = &drawing->streets.legs[like.index];
  const GsCurbReturn *curb = side > 0 ? &leg->right_curb : &leg->left_curb;
  double em = drawing->font_size;
  double width =
      MAX ((leg->end_ft - curb->start_ft) * drawing->streets.scale + 3 * em, LEAST_TEXT_WIDTH_EM * em);

  for (guint attempt = 0; attempt < 4; attempt++)
    {
      GsLabel label = new_verge_label (drawing, like, title, details, attempt < 2 ? width : 0.7 * width);

      label.angle_rad = reading_angle_rad (leg);
      label.center = verge_point (drawing, like.index, attempt % 2 == 0 ? side : -side, &label);
      if (gs_label_place (drawing, &label, 3.5 * em))
        return;
      gs_label_clear (&label);
    }

  GsLabel label = new_verge_label (drawing, like, title, details, MIN (width, 12 * em));

  label.center = verge_point (drawing, like.index, side, &label);
  gs_label_place_somewhere (drawing, &label, 14 * em);
}

void
gs_drawing_add_street_names (GsDrawing *drawing)
{
  const GsProject *project = drawing->options.project;

  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    if (drawing->streets.legs[d].present)
      {
        const char *name = project->intersection.approaches[d].street;
        g_autofree char *details =
            drawing->options.is_plain ? g_strdup ("") : gs_readout_leg_details (project, d);

        if (name[0] == '\0' && drawing->options.is_editable)
          name = _ ("Unnamed street");
        if (name[0] != '\0' || details[0] != '\0')
          place_on_verge (drawing, (GsLabel){ .kind = GS_LABEL_STREET, .index = d }, -1, name, details);
      }
}

static gboolean
write_bay_on_pavement (GsDrawing *drawing, GsDirection direction, guint lane, const char *length)
{
  const GsStreets *streets = &drawing->streets;
  const GsLeg *leg = &streets->legs[direction];
  double near_ft = leg->stop_ft + GS_ARROW_ZONE_FT - 1;
  double far_ft = gs_lane_closes (leg, lane) ? leg->bay_end_ft[lane] + leg->taper_ft / 4 : leg->end_ft;
  GsLabel label = gs_label_new (GS_LABEL_BAY, lane,
                                gs_drawing_text (drawing, length, GS_LETTERING_DETAIL, 0, 1), NULL, 0);

  label.height = drawing->font_size;
  label.angle_rad = reading_angle_rad (leg);
  label.covers_pavement = TRUE;
  label.center = gs_leg_point (streets, direction, near_ft + label.width / 2 / streets->scale + 1,
                               gs_lane_middle_ft (leg, lane));
  if (label.width <= (MIN (far_ft, leg->end_ft) - near_ft - 1) * streets->scale
      && 1.25 * label.height <= (leg->edges_ft[lane + 1] - leg->edges_ft[lane]) * streets->scale
      && gs_label_place (drawing, &label, 0))
    return TRUE;
  gs_label_clear (&label);
  return FALSE;
}

G_GNUC_PRINTF (2, 3)
static void
add_line (GString *lines, const char *format, ...)
{
  va_list arguments;

  if (lines->len > 0)
    g_string_append_c (lines, '\n');
  va_start (arguments, format);
  g_string_append_vprintf (lines, format, arguments);
  va_end (arguments);
}

static void
note_bays (GsDrawing *drawing, GsDirection direction, GString *notes)
{
  const GsApproach *approach = &drawing->options.project->intersection.approaches[direction];

  for (guint i = 0; i < approach->n_lanes; i++)
    {
      const GsLane *lane = &approach->lanes[i];

      if (!gs_is_set (lane->storage_ft))
        continue;

      g_autofree char *length =
          gs_readout_length_text (drawing->options.project, GS_QUANTITY_STORAGE, lane->storage_ft);
      gboolean repeats = i > 0 && lane[-1].use == lane->use && lane[-1].storage_ft == lane->storage_ft;

      if (!write_bay_on_pavement (drawing, direction, i, length) && !repeats)
        /* Translators: a lane's use, such as L or TR, and a length with its unit. */
        add_line (notes, _ ("%s bay %s"), gs_lane_use_code (lane->use), length);
    }
}

void
gs_drawing_add_notes (GsDrawing *drawing)
{
  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    {
      const GsApproach *approach = &drawing->options.project->intersection.approaches[d];
      const GsLeg *leg = &drawing->streets.legs[d];
      g_autoptr (GString) notes = g_string_new (NULL);

      if (leg->n_lanes == 0 || drawing->options.is_plain)
        continue;
      note_bays (drawing, d, notes);
      if (leg->n_signal_lanes < leg->n_lanes && leg->island.n_points == 0)
        add_line (notes, "%s", _ ("Free right turn"));
      if (leg->has_parking)
        add_line (notes, _ ("Parking, %g/h"), approach->parking_maneuvers_per_h);
      if (approach->buses_per_h > 0)
        add_line (notes, _ ("Bus stop, %g/h"), approach->buses_per_h);
      if (notes->len > 0)
        place_on_verge (drawing, (GsLabel){ .kind = GS_LABEL_NOTE, .index = d }, 1, "", notes->str);
    }
}

void
gs_drawing_add_problems (GsDrawing *drawing)
{
  const GPtrArray *problems = drawing->options.problems;
  double em = drawing->font_size;
  guint n_written = 0;

  for (guint i = 0; problems != NULL && i < problems->len && n_written < MAX_PROBLEM_MESSAGES; i++)
    {
      const GsProblem *problem = problems->pdata[i];
      GsQuad place;

      if (!gs_drawing_locate_problem (drawing, problem, &place))
        continue;

      PangoLayout *text =
          gs_drawing_text (drawing, problem->message, GS_LETTERING_DETAIL, PROBLEM_WIDTH_EM * em, 10);
      GsLabel label = gs_label_new (GS_LABEL_PROBLEM, i, text, NULL, 0.55 * em);

      label.center = gs_quad_center (&place);
      gs_label_place_somewhere (drawing, &label, 24 * em);
      n_written++;
    }
}

double
gs_drawing_bar_length (const GsDrawing *drawing, double value)
{
  return value / drawing->bar_reach * gs_streets_shortest_run_ft (&drawing->streets) * drawing->streets.scale;
}

/* Corners count clockwise from the top right. If the first is taken, the others are tried. */
static void
place_in_corner (GsDrawing *drawing, GsLabel *label, guint first)
{
  static const GsPoint corners[] = { { 1, 0 }, { 1, 1 }, { 0, 1 }, { 0, 0 } };
  cairo_rectangle_t area = drawing->area;

  for (guint n = 0; n <= G_N_ELEMENTS (corners); n++)
    {
      GsPoint corner = corners[(first + 3 * n) % G_N_ELEMENTS (corners)];

      label->center = (GsPoint){ area.x + label->width / 2 + corner.x * (area.width - label->width),
                                 area.y + label->height / 2 + corner.y * (area.height - label->height) };
      if (gs_label_place (drawing, label, drawing->font_size))
        return;
    }
  gs_label_place_somewhere (drawing, label, G_MAXDOUBLE);
}

void
gs_drawing_add_legend (GsDrawing *drawing)
{
  const GsDrawingOptions *options = &drawing->options;
  double em = drawing->font_size;
  /* Translators: north, on a compass. */
  PangoLayout *letter = gs_drawing_text (drawing, C_ ("compass", "N"), GS_LETTERING_FIGURE, 0, 1);
  GsLabel north = gs_label_new (GS_LABEL_NORTH, 0, letter, NULL, 0);

  north.width = 2 * em;
  north.height += 2 * em;
  place_in_corner (drawing, &north, 0);
  if (options->figure == GS_FIGURE_NONE || options->is_plain)
    return;

  double bar_value = drawing->bar_reach * GS_LEGEND_BAR_SHARE;
  g_autofree char *bar_text = gs_readout_bar_text (options, bar_value);
  const char *caption = gs_readout_caption (options->figure, options->project->units);
  PangoLayout *bar = bar_value > 0 ? gs_drawing_text (drawing, bar_text, GS_LETTERING_DETAIL, 0, 1) : NULL;
  PangoLayout *text = gs_drawing_text (drawing, caption, GS_LETTERING_DETAIL, drawing->area.width / 3, 3);
  GsLabel legend = gs_label_new (GS_LABEL_LEGEND, 0, text, bar, 0);

  if (bar != NULL)
    legend.width = MAX (legend.width, gs_drawing_bar_length (drawing, bar_value) + em / 2
                                          + gs_lettering_extents (bar).width);
  place_in_corner (drawing, &legend, 2);
}
