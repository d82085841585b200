/* The grids in which a phase or a crosswalk gets values of its own. */
#include "app/pages/overrides.h"

#include "app/pages/field-grid.h"
#include "app/pages/labels.h"
#include "app/pages/pointing.h"

#include <glib/gi18n.h>

static const GsFieldColumn phase_columns[] = {
  { N_ ("Number"), N_ ("Phase number"), GS_QUANTITY_PHASE_NUMBER },
  { N_ ("Min green"), N_ ("Minimum green"), GS_QUANTITY_MIN_GREEN },
  { N_ ("Yellow"), N_ ("Yellow"), GS_QUANTITY_YELLOW },
  { N_ ("Red"), N_ ("Red clearance"), GS_QUANTITY_RED },
  { N_ ("Clearing"), N_ ("Distance from the stop line to the far side"), GS_QUANTITY_CROSSING },
  { N_ ("Max v/c"), N_ ("v/c limit"), GS_QUANTITY_MAX_VC },
  { N_ ("Locked split"), N_ ("Locked split in this scenario"), GS_QUANTITY_SPLIT },
};

static const GsFieldColumn crosswalk_columns[] = {
  { N_ ("Walk"), N_ ("Walk"), GS_QUANTITY_WALK },
  { N_ ("Flashing don’t walk"), N_ ("Flashing don’t walk"), GS_QUANTITY_FLASHING_DONT_WALK },
  { N_ ("Leading interval"), N_ ("Leading pedestrian interval"), GS_QUANTITY_LEADING_INTERVAL },
};

static int
phase_row (GsDirection direction, GsRole role)
{
  return (int) (1 + direction * GS_N_ROLES + role);
}

typedef struct
{
  const char *short_name;
  const char *name;
  GsHighlight highlight;
  const double *fields[G_N_ELEMENTS (phase_columns)]; /* one for each column, then NULL */
} Row;

static void
build_row (GtkGrid *grid, int index, const GsFieldColumn *columns, const Row *row, GsBinder *binder,
           GsDocument *document)
{
  gs_field_grid_add_name (grid, index, row->short_name);
  for (gsize c = 0; c < G_N_ELEMENTS (row->fields) && row->fields[c] != NULL; c++)
    {
      GsNumberField *field = gs_field_grid_add_field (grid, (int) c + 1, index);

      gs_field_grid_name_field (field, row->name, &columns[c]);
      gs_binder_add_number (binder, field, row->fields[c]);
      gs_pointing_set (GTK_WIDGET (field), document, row->highlight);
    }
}

void
gs_overrides_build (const GsOverrideGrids *grids, GsBinder *binder, GsDocument *document)
{
  const GsProject *project = gs_document_get_project (document);
  const GsScenario *scenario = gs_project_scenario (project, gs_document_get_scenario (document));

  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    {
      const GsApproach *approach = &project->intersection.approaches[d];
      const GsCrosswalk *crosswalk = &approach->crosswalk;
      const Row crossing = { gs_leg_heading (d),
                             gs_leg_heading (d),
                             { .crosswalks = GS_BIT (d) },
                             { &crosswalk->walk_s, &crosswalk->flashing_dont_walk_s,
                               &crosswalk->leading_interval_s } };

      for (GsRole role = GS_ROLE_LEFT; role < GS_N_ROLES; role++)
        {
          GsMovement movement = gs_movement (d, role == GS_ROLE_LEFT ? GS_LEFT : GS_THROUGH);
          const GsPhaseOverrides *own = &approach->phases[role];
          const Row phase = { gs_movement_code (movement),
                              gs_movement_label (movement),
                              { .movements = GS_BIT (movement) },
                              { &own->number, &own->min_green_s, &own->yellow_s, &own->red_s,
                                &own->clearing_ft, &own->max_vc, &scenario->locked_split_s[d][role] } };

          build_row (grids->phases, phase_row (d, role), phase_columns, &phase, binder, document);
        }
      build_row (grids->crosswalks, (int) d + 1, crosswalk_columns, &crossing, binder, document);
    }
}

static void
show_defaults (GtkGrid *grid, int row, const double *defaults, gsize n_defaults)
{
  for (gsize c = 0; c < n_defaults; c++)
    gs_number_field_set_optional (GS_NUMBER_FIELD (gtk_grid_get_child_at (grid, (int) c + 1, row)),
                                  defaults[c], "–");
}

static void
show_phase (GtkGrid *grid, const GsProject *project, const GsSite *site, GsDirection d, GsRole role)
{
  const GsDesign *design = &project->design;
  const GsApproach *approach = &project->intersection.approaches[d];
  const GsPhaseTimes *times = site != NULL ? &site->approaches[d].phases[role] : NULL;
  gboolean has_numbers = design->rings == GS_RINGS_DUAL;
  const double defaults[] = {
    times != NULL && times->number > 0 ? times->number : GS_UNSET,
    design->min_green_s[role],
    gs_value_or (design->yellow_s, times != NULL ? times->computed_yellow_s : GS_UNSET),
    gs_value_or (design->red_s, times != NULL ? times->computed_red_s : GS_UNSET),
    times != NULL ? round (times->clearing_ft) : GS_UNSET,
    design->max_vc[role],
    GS_UNSET,
  };
  gboolean has_phase =
      role == GS_ROLE_LEFT
          ? gs_intersection_count_lanes (&project->intersection, gs_movement (d, GS_LEFT)) > 0
          : approach->present && approach->n_lanes > 0;

  show_defaults (grid, phase_row (d, role), defaults, G_N_ELEMENTS (defaults));
  gs_field_grid_show_row (grid, phase_row (d, role), has_phase);
  /* A number that is set stays within reach, since it can be the cause of a problem. */
  gtk_widget_set_sensitive (gtk_grid_get_child_at (grid, 1, phase_row (d, role)),
                            has_numbers || gs_is_set (approach->phases[role].number));
}

static void
show_crosswalk (GtkGrid *grid, const GsApproach *approach, const GsSite *site, GsDirection leg)
{
  const GsCrosswalkTimes *times = site != NULL ? &site->approaches[leg].crosswalk : NULL;
  gboolean knows_flashing = times != NULL && !gs_is_set (approach->crosswalk.flashing_dont_walk_s);
  const double defaults[] = { times != NULL ? times->computed_walk_s : GS_UNSET,
                              knows_flashing ? times->flashing_dont_walk_s : GS_UNSET };

  show_defaults (grid, (int) leg + 1, defaults, G_N_ELEMENTS (defaults));
  gs_field_grid_show_row (grid, (int) leg + 1, approach->present && approach->crosswalk.present);
}

static void
show_headings (GtkGrid *grid, const GsFieldColumn *columns, gsize n_columns, GsUnits units)
{
  for (gsize c = 0; c < n_columns; c++)
    gs_field_grid_show_heading (grid, (int) c + 1, &columns[c], units);
}

void
gs_overrides_show (const GsOverrideGrids *grids, const GsProject *project, const GsSite *site)
{
  show_headings (grids->phases, phase_columns, G_N_ELEMENTS (phase_columns), project->units);
  show_headings (grids->crosswalks, crosswalk_columns, G_N_ELEMENTS (crosswalk_columns), project->units);
  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    {
      const GsApproach *approach = &project->intersection.approaches[d];

      for (GsRole role = GS_ROLE_LEFT; role < GS_N_ROLES; role++)
        show_phase (grids->phases, project, site, d, role);
      show_crosswalk (grids->crosswalks, approach, site, d);
    }
}
