/* Lays a drawing out: the streets, then the figures at their ends, then the words around them. */
#include "draw/intersection/layout.h"

#include "draw/intersection/captions.h"
#include "draw/intersection/readouts.h"
#include "draw/intersection/placement.h"

#define AREA_PER_FONT_SIZE 48
#define LEAST_FONT_SIZE 11
#define GREATEST_FONT_SIZE 16
#define WIDEST_LANE_EM 3.0
#define ROOMY_LANE_EM 1.3
#define ROOMY_RUN_FT 66
#define TIGHT_RUN_FT 42
#define FIGURE_GAP_EM 0.25
#define HANDLE_EM 2.1

/* The figures of a leg that runs across the page stand in a column, with the arrow beside the number.
 * Those of the other legs stand in a row, with the arrow over it. */
typedef struct
{
  PangoLayout *texts[GS_N_MOVEMENTS]; /* NULL if not shown */
  GsPoint wide;
  GsPoint tall;
} Figures;

static Figures
make_figures (const GsDrawing *drawing)
{
  double em = drawing->font_size;
  Figures figures = { 0 };
  GsPoint size = { 0, 0 };

  for (GsMovement m = GS_EBL; m < GS_N_MOVEMENTS; m++)
    if (gs_readout_is_shown (&drawing->options, m))
      {
        g_autofree char *text = gs_readout_text (&drawing->options, m);

        figures.texts[m] = gs_drawing_text (drawing, text, GS_LETTERING_FIGURE, 0, 1);
        size.x = fmax (size.x, gs_lettering_extents (figures.texts[m]).width);
        size.y = fmax (size.y, gs_lettering_extents (figures.texts[m]).height);
      }
  if (size.x == 0)
    return figures;

  /* Room for four digits keeps the plan still while they are typed. */
  if (drawing->options.is_editable)
    size.x = MAX (size.x, 2.9 * em);
  figures.wide = (GsPoint){ size.x + 2.1 * em, size.y + 0.35 * em };
  figures.tall = (GsPoint){ size.x + 0.6 * em, size.y + 1.6 * em };
  if (drawing->options.font_size > 0)
    figures.wide.y = size.y + 0.1 * em;
  return figures;
}

static gboolean
has_figures (const Figures *figures, GsDirection direction)
{
  for (GsTurn turn = GS_LEFT; turn < GS_N_TURNS; turn++)
    if (figures->texts[gs_movement (direction, turn)] != NULL)
      return TRUE;
  return FALSE;
}

static void
fit_streets (GsDrawing *drawing, const Figures *figures)
{
  const GsDrawingOptions *options = &drawing->options;
  double em = drawing->font_size;
  double gap = options->is_thumbnail ? 0 : 0.6 * em;
  GsPoint margin = { figures->wide.x + gap, figures->tall.y + gap };
  cairo_rectangle_t area = drawing->area;
  GsStreetsFit fit = {
    .area = { area.x + margin.x, area.y + margin.y, area.width - 2 * margin.x, area.height - 2 * margin.y },
    .max_scale = WIDEST_LANE_EM * em / GS_DEFAULT_LANE_WIDTH_FT,
    .run_ft = ROOMY_RUN_FT,
    .queue_reach_ft = options->figure == GS_FIGURE_QUEUE ? drawing->bar_reach : 0,
  };

  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    if (options->is_editable || has_figures (figures, d))
      fit.absent_legs |= GS_BIT (d);
  gs_streets_init (&drawing->streets, &options->project->intersection, &fit);
  if (drawing->streets.scale * GS_DEFAULT_LANE_WIDTH_FT < ROOMY_LANE_EM * em)
    {
      fit.run_ft = TIGHT_RUN_FT;
      gs_streets_init (&drawing->streets, &options->project->intersection, &fit);
    }
}

/* Just beyond the leg's end, at `right_ft`. */
static GsPoint
point_beyond (const GsDrawing *drawing, GsDirection direction, double right_ft, const GsLabel *label)
{
  const GsLeg *leg = &drawing->streets.legs[direction];
  double half = (fabs (leg->out.x) * label->width + fabs (leg->out.y) * label->height) / 2;

  return gs_point_along (gs_leg_point (&drawing->streets, direction, leg->end_ft, right_ft), leg->out,
                         half + 0.4 * drawing->font_size);
}

/* An approach's figures move as one block, in the order of its lanes. */
static void
place_figures (GsDrawing *drawing, Figures *figures, GsDirection direction)
{
  const GsLeg *leg = &drawing->streets.legs[direction];
  gboolean is_column = fabs (leg->out.x) > fabs (leg->out.y);
  GsPoint size = is_column ? figures->wide : figures->tall;
  GsPoint step = { is_column ? 0 : copysign (1, leg->right.x), is_column ? copysign (1, leg->right.y) : 0 };
  double pitch = (is_column ? size.y : size.x) + FIGURE_GAP_EM * drawing->font_size;
  double spread = -pitch;

  for (GsTurn turn = GS_LEFT; turn < GS_N_TURNS; turn++)
    spread += figures->texts[gs_movement (direction, turn)] != NULL ? pitch : 0;

  GsLabel block = { .width = size.x + fabs (step.x) * spread, .height = size.y + fabs (step.y) * spread };

  block.center =
      point_beyond (drawing, direction, (leg->edges_ft[0] + leg->edges_ft[leg->n_lanes]) / 2, &block);
  if (!gs_label_find_room (drawing, &block, 2 * drawing->font_size))
    {
      block.covers_pavement = TRUE;
      if (!gs_label_find_room (drawing, &block, G_MAXDOUBLE))
        return;
    }

  GsLabel label = { GS_LABEL_FIGURE, .center = gs_point_along (block.center, step, -spread / 2),
                    .width = size.x, .height = size.y, .covers_pavement = block.covers_pavement };

  for (GsTurn turn = GS_LEFT; turn < GS_N_TURNS; turn++)
    {
      label.index = gs_movement (direction, turn);
      label.text = g_steal_pointer (&figures->texts[label.index]);
      if (label.text != NULL)
        {
          g_array_append_val (drawing->labels, label);
          label.center = gs_point_along (label.center, step, pitch);
        }
    }
}

static void
place_handle (GsDrawing *drawing, GsDirection direction)
{
  const GsLeg *leg = &drawing->streets.legs[direction];
  double size = HANDLE_EM * drawing->font_size;
  GsLabel label = { GS_LABEL_HANDLE, direction, .width = size, .height = size };

  if (leg->present)
    label.center = point_beyond (drawing, direction,
                                 leg->left_curb.right_ft + size / 2 / drawing->streets.scale, &label);
  else
    label.center = gs_leg_point (&drawing->streets, direction, leg->stop_ft, 0);
  gs_label_place_somewhere (drawing, &label, 5 * drawing->font_size);
}

static PangoContext *
new_context (void)
{
  PangoContext *context = pango_font_map_create_context (pango_cairo_font_map_get_default ());
  cairo_font_options_t *font_options = cairo_font_options_create ();

  /* Without hinting, text measures the same on every surface and at every angle. */
  cairo_font_options_set_hint_metrics (font_options, CAIRO_HINT_METRICS_OFF);
  cairo_font_options_set_hint_style (font_options, CAIRO_HINT_STYLE_NONE);
  cairo_font_options_set_antialias (font_options, CAIRO_ANTIALIAS_GRAY);
  pango_cairo_context_set_font_options (context, font_options);
  pango_context_set_round_glyph_positions (context, FALSE);
  cairo_font_options_destroy (font_options);
  return context;
}

static void
add_labels (GsDrawing *drawing, Figures *figures)
{
  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    if (has_figures (figures, d))
      place_figures (drawing, figures, d);
  for (GsDirection d = GS_EB; drawing->options.is_editable && d < GS_N_DIRECTIONS; d++)
    place_handle (drawing, d);
  gs_drawing_add_street_names (drawing);
  gs_drawing_add_notes (drawing);
  gs_drawing_add_legend (drawing);
  gs_drawing_add_problems (drawing);
}

GsDrawing *
gs_drawing_new (const GsDrawingOptions *options, cairo_rectangle_t area)
{
  GsDrawing *drawing = g_new0 (GsDrawing, 1);
  double fitting_size = round (MIN (area.width, area.height) / AREA_PER_FONT_SIZE);

  drawing->options = *options;
  drawing->area = area;
  drawing->font_size =
      options->font_size > 0 ? options->font_size : CLAMP (fitting_size, LEAST_FONT_SIZE, GREATEST_FONT_SIZE);
  drawing->bar_reach = gs_readout_bar_reach (options);
  drawing->context = options->is_thumbnail ? NULL : new_context ();
  drawing->labels = g_array_new (FALSE, FALSE, sizeof (GsLabel));
  g_array_set_clear_func (drawing->labels, (GDestroyNotify) gs_label_clear);

  Figures figures = make_figures (drawing);

  fit_streets (drawing, &figures);
  if (!options->is_thumbnail)
    add_labels (drawing, &figures);
  for (GsMovement m = GS_EBL; m < GS_N_MOVEMENTS; m++)
    g_clear_object (&figures.texts[m]);
  return drawing;
}

void
gs_drawing_free (GsDrawing *drawing)
{
  g_array_unref (drawing->labels);
  g_clear_object (&drawing->context);
  g_free (drawing);
}

const GsLabel *
gs_drawing_find_label (const GsDrawing *drawing, GsLabelKind kind, guint index)
{
  for (guint i = 0; i < drawing->labels->len; i++)
    {
      const GsLabel *label = &g_array_index (drawing->labels, GsLabel, i);

      if (label->kind == kind && label->index == index)
        return label;
    }
  return NULL;
}
