/* Where the cells of the volume grid lie, and painting those in view. */
#include "app/pages/volume-canvas.h"

#include "app/number-text.h"
#include "app/pages/widgets.h"
#include "model/validate.h"

#define PADDING_PX 10
#define LINE_PADDING_PX 8
#define NARROWEST_COLUMN_LINES 2.9
#define WIDEST_COLUMN_LINES 6
#define CHARACTER_WIDTH_LINES 0.32
#define MOST_CACHED_LAYOUTS 2000

typedef struct
{
  GsVolumeCanvas *canvas;
  GtkSnapshot *snapshot;
  const GsProject *project;
  const GsVolumeMarks *marks;
  GsTheme theme;
  GsVolumeRange in_view;
  int width;
} Painter;

/* Laying text out costs more than all the rest, and most of it stays the same from frame to frame. */
static PangoLayout *
find_layout (GsVolumeCanvas *canvas, const char *text, gboolean is_bold)
{
  g_autofree char *markup = g_markup_printf_escaped (
      "<span size='95%%' font_features='tnum' weight='%s'>%s</span>", is_bold ? "bold" : "normal", text);
  PangoLayout *layout = g_hash_table_lookup (canvas->layouts, markup);

  if (layout != NULL)
    return layout;
  if (g_hash_table_size (canvas->layouts) > MOST_CACHED_LAYOUTS)
    g_hash_table_remove_all (canvas->layouts);
  layout = gtk_widget_create_pango_layout (canvas->widget, NULL);
  pango_layout_set_markup (layout, markup, -1);
  pango_layout_set_ellipsize (layout, PANGO_ELLIPSIZE_MIDDLE);
  g_hash_table_insert (canvas->layouts, g_steal_pointer (&markup), layout);
  return layout;
}

void
gs_volume_canvas_init (GsVolumeCanvas *canvas, GtkWidget *widget)
{
  gs_volume_canvas_clear (canvas);
  canvas->widget = widget;
  canvas->layouts = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_object_unref);
  canvas->names_width = 0;
  for (guint r = 0; r < GS_N_VOLUME_ROWS; r++)
    {
      GsVolumeRow row = gs_volume_row (r);
      int name_width = 0;
      int section_width = 0;

      pango_layout_get_pixel_size (find_layout (canvas, row.label, FALSE), &name_width, &canvas->line_height);
      pango_layout_get_pixel_size (find_layout (canvas, gs_volume_section_label (row.section), TRUE),
                                   &section_width, NULL);
      canvas->names_width = MAX (canvas->names_width, MAX (name_width, section_width) + 2 * PADDING_PX);
    }
  canvas->line_height += LINE_PADDING_PX;
  canvas->column_width = MAX (canvas->column_width, canvas->line_height);
}

void
gs_volume_canvas_clear (GsVolumeCanvas *canvas)
{
  g_clear_pointer (&canvas->layouts, g_hash_table_unref);
}

void
gs_volume_canvas_fit (GsVolumeCanvas *canvas, int width, const GsProject *project)
{
  double lines = NARROWEST_COLUMN_LINES;

  for (guint i = 0; i < project->scenarios->len; i++)
    lines = fmax (lines, CHARACTER_WIDTH_LINES
                             * (double) (g_utf8_strlen (gs_project_scenario (project, i)->name, -1) + 1));

  int share = (width - canvas->names_width) / MAX (1, (int) project->scenarios->len);

  canvas->column_width =
      MIN (MAX (share, (int) (lines * canvas->line_height)), WIDEST_COLUMN_LINES * canvas->line_height);
}

int
gs_volume_canvas_height (const GsVolumeCanvas *canvas)
{
  return (GS_N_VOLUME_ROWS + GS_N_SECTIONS) * canvas->line_height;
}

GdkRectangle
gs_volume_canvas_cell_area (const GsVolumeCanvas *canvas, GsVolumeCell cell)
{
  /* Above a row are the scenarios' names, and the headings of its section and of those before. */
  int line = (int) (cell.row + gs_volume_row (cell.row).section) + 2;

  return (GdkRectangle){ canvas->names_width + (int) cell.scenario * canvas->column_width
                             - (int) canvas->scroll_x,
                         line * canvas->line_height - (int) canvas->scroll_y, canvas->column_width,
                         canvas->line_height };
}

GsVolumeCell
gs_volume_canvas_cell_at (const GsVolumeCanvas *canvas, double x, double y, guint n_scenarios)
{
  double column = (x + canvas->scroll_x - canvas->names_width) / canvas->column_width;
  GsVolumeCell cell = { 0, (guint) CLAMP (column, 0, n_scenarios - 1) };

  while (cell.row + 1 < GS_N_VOLUME_ROWS
         && gs_volume_canvas_cell_area (canvas, cell).y + canvas->line_height <= y)
    cell.row++;
  return cell;
}

graphene_rect_t
gs_volume_canvas_cells_area (const GsVolumeCanvas *canvas)
{
  return GRAPHENE_RECT_INIT ((float) canvas->names_width, (float) canvas->line_height,
                             (float) MAX (0, gtk_widget_get_width (canvas->widget) - canvas->names_width),
                             (float) MAX (0, gtk_widget_get_height (canvas->widget) - canvas->line_height));
}

const char *
gs_volume_problem_at (const GsProject *project, const GPtrArray *problems, GsVolumeCell cell)
{
  GsVolumeRow row = gs_volume_row (cell.row);

  if ((row.section != GS_SECTION_VOLUMES && row.section != GS_SECTION_U_TURNS)
      || gs_volume_cell_get (project, cell) == 0)
    return NULL;
  for (guint i = 0; i < problems->len; i++)
    {
      const GsProblem *problem = problems->pdata[i];

      if (problem->place == GS_PLACE_FLOW && problem->scenario == cell.scenario
          && GS_BIT (problem->movement) == row.movements)
        return problem->message;
    }
  return NULL;
}

static void
fill (const Painter *painter, GsColor color, double opacity, GdkRectangle area)
{
  GdkRGBA rgba = gs_widget_rgba (color, opacity);

  gtk_snapshot_append_color (
      painter->snapshot, &rgba,
      &GRAPHENE_RECT_INIT ((float) area.x, (float) area.y, (float) area.width, (float) area.height));
}

/* Names stand at the left of the widget, and all else at the right of its cell. */
static void
write_text (const Painter *painter, const char *text, gboolean is_bold, GsColor color, GdkRectangle area)
{
  PangoLayout *layout = find_layout (painter->canvas, text, is_bold);
  GdkRGBA rgba = gs_widget_rgba (color, 1);
  gboolean is_name = area.x == 0 && area.width == painter->canvas->names_width;
  int width = 0;

  pango_layout_set_width (layout, (area.width - PADDING_PX - 2) * PANGO_SCALE);
  pango_layout_get_pixel_size (layout, &width, NULL);
  gtk_snapshot_save (painter->snapshot);
  gtk_snapshot_translate (
      painter->snapshot,
      &GRAPHENE_POINT_INIT ((float) (is_name ? PADDING_PX : area.x + area.width - PADDING_PX - width),
                            (float) area.y + LINE_PADDING_PX / 2.0F));
  gtk_snapshot_append_layout (painter->snapshot, layout, &rgba);
  gtk_snapshot_restore (painter->snapshot);
}

static gboolean
starts_section (guint row)
{
  return row == 0 || gs_volume_row (row - 1).section != gs_volume_row (row).section;
}

static void
paint_row_name (const Painter *painter, guint r)
{
  const GsTheme *theme = &painter->theme;
  GsVolumeRow row = gs_volume_row (r);
  GdkRectangle name = gs_volume_canvas_cell_area (painter->canvas, (GsVolumeCell){ r, 0 });
  gboolean starts_approach = row.movements != 0 && row.direction != gs_volume_row (MAX (r, 1) - 1).direction
                             && (row.section == GS_SECTION_VOLUMES || row.section >= GS_SECTION_PHF);

  name.x = 0;
  name.width = painter->canvas->names_width;
  if (row.movements & painter->marks->lit)
    fill (painter, theme->accent, 0.12, (GdkRectangle){ 0, name.y, painter->width, name.height });
  fill (painter, theme->rule, starts_approach ? 1 : 0.35, (GdkRectangle){ 0, name.y, painter->width, 1 });
  write_text (painter, row.label, FALSE,
              gs_volume_row_applies (&row, &painter->project->intersection) ? theme->text : theme->dim_text,
              name);
  if (!starts_section (r))
    return;
  name.y -= name.height;
  fill (painter, theme->text, 0.05, (GdkRectangle){ 0, name.y, painter->width, name.height });
  write_text (painter, gs_volume_section_label (row.section), TRUE, theme->text, name);
}

static void
paint_cell (const Painter *painter, GsVolumeCell cell)
{
  const GsProject *project = painter->project;
  const GsVolumeMarks *marks = painter->marks;
  const GsVolumeRange *selection = &marks->selection;
  GsVolumeRow row = gs_volume_row (cell.row);
  GdkRectangle area = gs_volume_canvas_cell_area (painter->canvas, cell);
  double value = gs_volume_cell_get (project, cell);
  gboolean has_problem = gs_volume_problem_at (project, marks->problems, cell) != NULL;
  gboolean is_idle = gs_value_or (value, 0) == 0;
  g_autofree char *text =
      gs_number_text_format (gs_volume_cell_in_force (project, cell), row.quantity, project->units);

  if (has_problem)
    fill (painter, painter->theme.over_limit, 0.15, area);
  if (cell.row == marks->cursor.row && cell.scenario == marks->cursor.scenario)
    return;
  if (cell.row >= selection->first.row && cell.row <= selection->last.row
      && cell.scenario >= selection->first.scenario && cell.scenario <= selection->last.scenario)
    fill (painter, painter->theme.accent, 0.22, area);
  if (has_problem)
    write_text (painter, text, TRUE, painter->theme.over_limit, area);
  else
    write_text (painter, is_idle && !gs_volume_row_applies (&row, &project->intersection) ? "–" : text, FALSE,
                is_idle ? painter->theme.dim_text : painter->theme.text, area);
}

static void
paint_column (const Painter *painter, guint scenario)
{
  GdkRectangle area = gs_volume_canvas_cell_area (painter->canvas, (GsVolumeCell){ 0, scenario });
  double total_vph = 0;

  for (guint row = 0; row < GS_N_MOVEMENTS; row++)
    total_vph += gs_volume_cell_get (painter->project, (GsVolumeCell){ row, scenario });

  g_autofree char *total = g_strdup_printf ("Σ %.0f", total_vph);

  area.y -= area.height;
  write_text (painter, total, FALSE, painter->theme.dim_text, area);
  for (guint row = painter->in_view.first.row; row <= painter->in_view.last.row; row++)
    paint_cell (painter, (GsVolumeCell){ row, scenario });
}

static void
paint_scenario_name (const Painter *painter, guint scenario)
{
  GdkRectangle area = gs_volume_canvas_cell_area (painter->canvas, (GsVolumeCell){ 0, scenario });
  gboolean is_selected = scenario == painter->marks->cursor.scenario;

  area.y = 0;
  write_text (painter, gs_project_scenario (painter->project, scenario)->name, TRUE,
              is_selected ? painter->theme.accent : painter->theme.text, area);
  fill (painter, painter->theme.rule, 0.6,
        (GdkRectangle){ area.x + area.width - 1, 0, 1, gtk_widget_get_height (painter->canvas->widget) });
  if (is_selected)
    fill (painter, painter->theme.accent, 1, (GdkRectangle){ area.x, area.height - 2, area.width, 2 });
}

void
gs_volume_canvas_paint (GsVolumeCanvas *canvas, GtkSnapshot *snapshot, const GsProject *project,
                        const GsVolumeMarks *marks)
{
  int width = gtk_widget_get_width (canvas->widget);
  int height = gtk_widget_get_height (canvas->widget);
  const GsVolumeRange in_view = { gs_volume_canvas_cell_at (canvas, canvas->names_width, 0,
                                                            project->scenarios->len),
                                  gs_volume_canvas_cell_at (canvas, width, height, project->scenarios->len) };
  const Painter painter = { canvas, snapshot, project, marks, gs_widget_theme (), in_view, width };
  graphene_rect_t cells = gs_volume_canvas_cells_area (canvas);

  gtk_snapshot_push_clip (snapshot,
                          &GRAPHENE_RECT_INIT (0, cells.origin.y, (float) width, cells.size.height));
  for (guint row = in_view.first.row; row <= in_view.last.row; row++)
    paint_row_name (&painter, row);
  gtk_snapshot_push_clip (snapshot, &cells);
  for (guint scenario = in_view.first.scenario; scenario <= in_view.last.scenario; scenario++)
    paint_column (&painter, scenario);
  gtk_snapshot_pop (snapshot);
  gtk_snapshot_pop (snapshot);

  fill (&painter, painter.theme.rule, 1, (GdkRectangle){ 0, canvas->line_height - 1, width, 1 });
  fill (&painter, painter.theme.rule, 0.6, (GdkRectangle){ canvas->names_width - 1, 0, 1, height });
  gtk_snapshot_push_clip (snapshot,
                          &GRAPHENE_RECT_INIT (cells.origin.x, 0, cells.size.width, (float) height));
  for (guint scenario = in_view.first.scenario; scenario <= in_view.last.scenario; scenario++)
    paint_scenario_name (&painter, scenario);
  gtk_snapshot_pop (snapshot);
}
