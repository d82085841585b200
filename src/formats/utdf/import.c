/* One signal of a UTDF file as a project. */
#include "formats/utdf/signal.h"

#include "model/validate.h"

#include <glib/gi18n.h>

static void
read_settings (GsUtdfSignal *self)
{
  GsProject *project = self->project;
  double metric =
      gs_utdf_strict_number (self, GS_UTDF_METRIC, GS_COLUMN_DATA, (GsRange){ .max = 1, .whole = TRUE });

  project->units = metric == 1 ? GS_UNITS_METRIC : GS_UNITS_US;
  if (!gs_is_set (metric))
    gs_utdf_note (self, _ ("The file does not name its units; feet and miles per hour are assumed."));
  project->intersection.base_saturation_vph =
      gs_value_or (gs_utdf_positive (self, GS_UTDF_DEFAULT_FLOW, GS_COLUMN_DATA, GS_QUANTITY_SATURATION_FLOW),
                   project->intersection.base_saturation_vph);
  project->design.walking_speed_fps =
      gs_value_or (gs_utdf_positive (self, GS_UTDF_WALKING_SPEED, GS_COLUMN_DATA, GS_QUANTITY_WALKING_SPEED),
                   project->design.walking_speed_fps);
}

static void
note_rights_on_red (GsUtdfSignal *self)
{
  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    for (GsUtdfSlot slot = GS_SLOT_R; slot < GS_N_SLOTS; slot++)
      {
        const GsUtdfColumn *column = &self->legs[d].columns[slot];

        if (column->volume_vph > 0 && gs_utdf_number (self, GS_UTDF_ALLOW_RIGHT_ON_RED, column->index) > 0)
          gs_utdf_note (
              self,
              _ ("Right turns on red are allowed, but the file does not count them, so none are deducted."));
      }
}

static void
check_project (GsUtdfSignal *self)
{
  g_autoptr (GPtrArray) problems = gs_validate_project (self->project);

  if (problems->len > 0)
    gs_utdf_skip (self, "%s", ((const GsProblem *) problems->pdata[0])->message);
}

GsProject *
gs_utdf_import (const GsUtdf *utdf, guint index, GError **error)
{
  static void (*const steps[]) (GsUtdfSignal *) = {
    read_settings,           gs_utdf_read_legs,   gs_utdf_read_lanes,    gs_utdf_read_approaches,
    gs_utdf_read_demand,     gs_utdf_read_phases, gs_utdf_read_services, gs_utdf_read_crosswalks,
    gs_utdf_read_treatments, check_project,       gs_utdf_read_timing,   note_rights_on_red,
    gs_utdf_read_names,
  };
  const GsUtdfNode *node = utdf->signals->pdata[index];
  const char *fault = node->fault == NULL && node->controller != NULL ? node->controller->fault : node->fault;
  g_autoptr (GsProject) project = gs_project_new ();
  GsUtdfSignal self = { .utdf = utdf,
                        .node = node,
                        .project = project,
                        .scenario = gs_project_add_scenario (project, _ ("Peak hour")) };

  if (fault != NULL)
    self.error = g_error_new_literal (GS_ERROR, GS_ERROR_INPUT, fault);
  for (guint i = 0; i < G_N_ELEMENTS (steps) && self.error == NULL; i++)
    steps[i](&self);
  if (self.error == NULL)
    return g_steal_pointer (&project);
  g_propagate_error (error, self.error);
  return NULL;
}
