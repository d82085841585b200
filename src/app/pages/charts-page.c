/* Sensitivity charts for one parameter over a range, found in the background. */
#include "app/number-field.h"
#include "app/pages/chart-view.h"
#include "app/pages/explore-page.h"
#include "app/pages/job.h"
#include "app/pages/note-list.h"
#include "app/pages/page.h"
#include "app/pages/widgets.h"
#include "draw/chart/sweep-charts.h"

#include <adwaita.h>
#include <glib/gi18n.h>

#define PROGRESS_INTERVAL_MS 150

#define GS_TYPE_CHARTS_PAGE (gs_charts_page_get_type ())
G_DECLARE_FINAL_TYPE (GsChartsPage, gs_charts_page, GS, CHARTS_PAGE, AdwBin)

struct _GsChartsPage
{
  AdwBin parent_instance;

  GsDocument *document;
  GsJob job;
  GsSweep sweep;
  gboolean has_own_range; /* else the range follows the project */
  gboolean is_stopped;    /* by Cancel */
  gboolean is_showing;    /* the controls' signals are then not the user's doing */
  guint progress_source;

  GsNoteList *problems;
  GtkDropDown *parameter;
  GsNumberField *from;
  GsNumberField *to;
  GtkSpinButton *step;
  GtkSwitch *on_sheet;
  GtkWidget *running;
  GtkProgressBar *progress;
  GtkWidget *resume;
  GtkLabel *fault;
  GtkFlowBox *charts;
};

G_DEFINE_FINAL_TYPE (GsChartsPage, gs_charts_page, ADW_TYPE_BIN)

static void
show_sweep (GsChartsPage *self)
{
  GsQuantity quantity = gs_sweep_parameter_quantity (self->sweep.parameter);
  GsRange range = gs_quantity_range (quantity, GS_UNITS_US);
  double least_step = pow (10, -(double) range.digits);
  /* Translators: two numbers and their unit, which may be empty. */
  g_autofree char *tooltip = g_strdup_printf (_ ("Step: %g to %g %s"), least_step, range.max,
                                              gs_quantity_unit (quantity, GS_UNITS_US));

  self->is_showing = TRUE;
  gs_number_field_set_quantity (self->from, quantity, _ ("From"));
  gs_number_field_set_quantity (self->to, quantity, _ ("To"));
  gs_number_field_set_value (self->from, self->sweep.from);
  gs_number_field_set_value (self->to, self->sweep.to);
  gtk_spin_button_set_digits (self->step, range.digits);
  gtk_spin_button_set_range (self->step, least_step, range.max);
  gtk_spin_button_set_increments (self->step, range.step, range.step);
  gtk_spin_button_set_value (self->step, self->sweep.step);
  gtk_widget_set_tooltip_text (GTK_WIDGET (self->step), tooltip);
  gtk_switch_set_active (self->on_sheet,
                         gs_document_get_sheet_sweep (self->document, self->sweep.parameter) != NULL);
  self->is_showing = FALSE;
}

static void
show_fault (GsChartsPage *self, const GError *error)
{
  gtk_label_set_text (self->fault, error != NULL ? error->message : "");
  gtk_widget_set_visible (GTK_WIDGET (self->fault), error != NULL);
}

/* Quick sweeps end before the first call, and show no progress at all. */
static gboolean
show_progress (gpointer data)
{
  GsChartsPage *self = data;

  gtk_widget_show (self->running);
  if (gs_job_is_running (&self->job))
    gtk_progress_bar_set_fraction (self->progress, gs_job_progress (&self->job));
  return G_SOURCE_CONTINUE;
}

static void
end_progress (GsChartsPage *self)
{
  g_clear_handle_id (&self->progress_source, g_source_remove);
  gtk_widget_hide (self->running);
}

static void
stop (GsChartsPage *self)
{
  gs_job_drop (&self->job);
  end_progress (self);
  gs_widget_set_stale (GTK_WIDGET (self->charts), TRUE);
}

static GPtrArray *
find (const GsJobInput *input, GError **error)
{
  return gs_sweep_charts (input->project, input->scenario, &input->sweep, input->progress_permille,
                          input->cancellable, error);
}

static void
on_found (gpointer page, GPtrArray *charts, const GError *error)
{
  GsChartsPage *self = page;

  end_progress (self);
  show_fault (self, error);
  if (charts == NULL)
    return;
  for (guint i = 0; i < charts->len; i++)
    {
      if (gtk_flow_box_get_child_at_index (self->charts, (int) i) == NULL)
        gtk_flow_box_append (self->charts, g_object_new (GTK_TYPE_FLOW_BOX_CHILD, "focusable", FALSE, "child",
                                                         g_object_new (GS_TYPE_CHART_VIEW, NULL), NULL));
      gs_chart_view_show (GS_CHART_VIEW (gtk_flow_box_child_get_child (
                              gtk_flow_box_get_child_at_index (self->charts, (int) i))),
                          charts, i);
    }
  gs_widget_set_stale (GTK_WIDGET (self->charts), FALSE);
  g_ptr_array_unref (charts);
}

/* What goes on the sheet is what is on screen. */
static void
update_sheet (GsChartsPage *self)
{
  if (self->is_showing)
    return;
  if (!gtk_switch_get_active (self->on_sheet))
    gs_document_set_sheet_sweep (self->document, self->sweep.parameter, NULL);
  else if (gs_sweep_check (&self->sweep, NULL))
    gs_document_set_sheet_sweep (self->document, self->sweep.parameter, &self->sweep);
}

static void
refresh (GtkWidget *content)
{
  GsChartsPage *self = GS_CHARTS_PAGE (content);
  g_autoptr (GError) error = NULL;

  gtk_widget_set_visible (GTK_WIDGET (self->charts),
                          !gs_note_list_show_problems (self->problems, self->document));
  gtk_widget_set_visible (self->resume, self->is_stopped);
  if (gs_job_is_current (&self->job))
    return;
  stop (self);
  if (!self->has_own_range)
    {
      self->sweep = gs_sweep_default (gs_document_get_project (self->document), self->sweep.parameter);
      show_sweep (self);
    }
  update_sheet (self);
  gs_sweep_check (&self->sweep, &error);
  show_fault (self, error);
  if (error != NULL || self->is_stopped || gs_document_get_result (self->document) == NULL)
    return;
  gs_job_start (&self->job, self->document, find, &self->sweep, on_found, self);
  self->progress_source = g_timeout_add (PROGRESS_INTERVAL_MS, show_progress, self);
}

static void
restart (GsChartsPage *self)
{
  self->is_stopped = FALSE;
  gs_job_drop (&self->job);
  refresh (GTK_WIDGET (self));
}

static void
on_parameter_chosen (GsChartsPage *self)
{
  if (self->document == NULL || gtk_drop_down_get_selected (self->parameter) == GTK_INVALID_LIST_POSITION)
    return;

  GsSweepParameter parameter = gtk_drop_down_get_selected (self->parameter);
  const GsSweep *on_sheet = gs_document_get_sheet_sweep (self->document, parameter);

  self->has_own_range = on_sheet != NULL;
  self->sweep =
      on_sheet != NULL ? *on_sheet : gs_sweep_default (gs_document_get_project (self->document), parameter);
  show_sweep (self);
  restart (self);
}

static void
on_range_changed (GsChartsPage *self)
{
  if (self->is_showing)
    return;
  self->has_own_range = TRUE;
  self->sweep.from = gs_number_field_get_value (self->from);
  self->sweep.to = gs_number_field_get_value (self->to);
  self->sweep.step = gtk_spin_button_get_value (self->step);
  restart (self);
}

static void
on_cancel (GsChartsPage *self)
{
  self->is_stopped = TRUE;
  stop (self);
  gtk_widget_show (self->resume);
}

static void
on_unmap (GsChartsPage *self)
{
  if (gs_job_is_running (&self->job))
    stop (self);
}

static void
gs_charts_page_finalize (GObject *object)
{
  gs_job_drop (&GS_CHARTS_PAGE (object)->job);
  g_clear_handle_id (&GS_CHARTS_PAGE (object)->progress_source, g_source_remove);
  G_OBJECT_CLASS (gs_charts_page_parent_class)->finalize (object);
}

static void
gs_charts_page_class_init (GsChartsPageClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = gs_charts_page_finalize;
  g_type_ensure (GS_TYPE_NOTE_LIST);
  g_type_ensure (GS_TYPE_NUMBER_FIELD);
  gtk_widget_class_set_template_from_resource (widget_class, GS_PAGES_RESOURCE ("charts-page.ui"));
  gtk_widget_class_bind_template_child (widget_class, GsChartsPage, problems);
  gtk_widget_class_bind_template_child (widget_class, GsChartsPage, parameter);
  gtk_widget_class_bind_template_child (widget_class, GsChartsPage, from);
  gtk_widget_class_bind_template_child (widget_class, GsChartsPage, to);
  gtk_widget_class_bind_template_child (widget_class, GsChartsPage, step);
  gtk_widget_class_bind_template_child (widget_class, GsChartsPage, on_sheet);
  gtk_widget_class_bind_template_child (widget_class, GsChartsPage, running);
  gtk_widget_class_bind_template_child (widget_class, GsChartsPage, progress);
  gtk_widget_class_bind_template_child (widget_class, GsChartsPage, resume);
  gtk_widget_class_bind_template_child (widget_class, GsChartsPage, fault);
  gtk_widget_class_bind_template_child (widget_class, GsChartsPage, charts);
  gtk_widget_class_bind_template_callback (widget_class, on_parameter_chosen);
  gtk_widget_class_bind_template_callback (widget_class, on_range_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_cancel);
  gtk_widget_class_bind_template_callback (widget_class, on_unmap);
  gtk_widget_class_bind_template_callback (widget_class, restart);
  gtk_widget_class_bind_template_callback (widget_class, update_sheet);
}

static void
gs_charts_page_init (GsChartsPage *self)
{
  g_autoptr (GtkStringList) parameters = gtk_string_list_new (NULL);

  gtk_widget_init_template (GTK_WIDGET (self));
  for (GsSweepParameter parameter = GS_SWEEP_CYCLE; parameter < GS_N_SWEEP_PARAMETERS; parameter++)
    gtk_string_list_append (parameters, gs_sweep_parameter_label (parameter));
  gtk_drop_down_set_model (self->parameter, G_LIST_MODEL (parameters));
}

static GtkWidget *
build (GsDocument *document)
{
  GsChartsPage *self = g_object_new (GS_TYPE_CHARTS_PAGE, NULL);

  self->document = document;
  return GTK_WIDGET (self);
}

GtkWidget *
gs_charts_page_new (GsDocument *document)
{
  static const GsPageKind kind = { build, refresh };

  return gs_page_new (document, &kind);
}
