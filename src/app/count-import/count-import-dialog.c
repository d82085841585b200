/* Import Counts: from a turning-movement count to scenarios of the open project. */
#include "app/count-import/count-import-dialog.h"

#include "app/count-import/day-chooser.h"
#include "app/count-import/mapping-view.h"
#include "app/count-import/peak-card.h"
#include "app/count-import/volume-plot.h"
#include "formats/counts/scenarios.h"

#include <glib/gi18n.h>

#define PULSE_MS 100

#define GS_TYPE_COUNT_IMPORT_DIALOG (gs_count_import_dialog_get_type ())
G_DECLARE_FINAL_TYPE (GsCountImportDialog, gs_count_import_dialog, GS, COUNT_IMPORT_DIALOG, AdwWindow)

struct _GsCountImportDialog
{
  AdwWindow parent_instance;
  GtkWidget *import_button;
  GtkWidget *switcher;
  GtkStack *states;
  GtkProgressBar *progress;
  AdwStatusPage *failure;
  GtkLabel *source;
  GsDayChooser *day_chooser;
  GtkWidget *problem_bar;
  GtkLabel *problem;
  AdwViewStack *pages;
  GtkWidget *peaks_page;
  GsVolumePlot *plot;
  GtkBox *card_box;
  GtkCheckButton *replace;
  GtkBox *remarks;
  GsMappingView *mapping_view;
  GsPeakCard *cards[GS_N_PERIODS];

  GsDocument *document;
  GCancellable *cancellable;
  guint pulse_source;
  char *path;
  GsCountFile *file;
  GsCountMapping *mapping;
  GsCount *count; /* NULL while the day cannot be read */
  GArray *peaks;  /* of GsPeak */
};

G_DEFINE_FINAL_TYPE (GsCountImportDialog, gs_count_import_dialog, ADW_TYPE_WINDOW)

/* The dialog already names the file, and the message its cell. */
static const char *
cause_of (const GsCountImportDialog *self, const GError *error)
{
  g_autofree char *name = g_filename_display_name (self->path);
  const char *rest = error->message + (g_str_has_prefix (error->message, name) ? strlen (name) : 0);
  gsize place_length = strspn (rest, ":0123456789");

  return rest != error->message && rest[place_length] == ' ' ? rest + place_length + 1 : error->message;
}

static void
add_remark (GsCountImportDialog *self, const char *text, gboolean is_warning)
{
  GtkWidget *row = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 8);
  GtkWidget *icon =
      gtk_image_new_from_icon_name (is_warning ? "dialog-warning-symbolic" : "dialog-information-symbolic");

  gtk_widget_add_css_class (icon, is_warning ? "warning" : "dim-label");
  gtk_widget_set_valign (icon, GTK_ALIGN_START);
  gtk_accessible_update_property (GTK_ACCESSIBLE (icon), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  is_warning ? _ ("Warning") : _ ("Note"), -1);
  gtk_box_append (GTK_BOX (row), icon);
  gtk_box_append (GTK_BOX (row), g_object_new (GTK_TYPE_LABEL, "label", text, "wrap", TRUE, "wrap-mode",
                                               PANGO_WRAP_WORD_CHAR, "xalign", 0.0, NULL));
  gtk_box_append (self->remarks, row);
}

static void
show_remarks (GsCountImportDialog *self, const GsPeak *all_chosen)
{
  g_autofree char *unserved =
      gs_peak_list_unserved (all_chosen, &gs_document_get_project (self->document)->intersection);

  for (GtkWidget *row; (row = gtk_widget_get_first_child (GTK_WIDGET (self->remarks))) != NULL;)
    gtk_box_remove (self->remarks, row);
  if (unserved != NULL)
    {
      g_autofree char *text = g_strdup_printf (
          _ ("No lane or exit serves %s. That traffic is imported and marked on the drawing, and there is no plan until it has a lane."),
          unserved);

      add_remark (self, text, TRUE);
    }
  for (guint i = 0; i < self->count->warnings->len; i++)
    add_remark (self, self->count->warnings->pdata[i], TRUE);
  for (guint i = 0; i < self->count->notes->len; i++)
    add_remark (self, self->count->notes->pdata[i], FALSE);
}

static void
show_peaks (GsCountImportDialog *self)
{
  const GsProject *project = gs_document_get_project (self->document);
  GsPeak all_chosen = { .first_bin = 0 };
  gboolean is_any_chosen = FALSE;
  gboolean is_name_taken = FALSE;
  guint index = 0;

  for (guint i = 0; i < GS_N_PERIODS; i++)
    gtk_widget_set_visible (GTK_WIDGET (self->cards[i]), i < self->peaks->len);
  for (guint i = 0; i < self->peaks->len; i++)
    {
      const GsPeak *peak = &g_array_index (self->peaks, GsPeak, i);

      gs_peak_card_show (self->cards[i], self->count, peak);
      if (!gs_peak_card_is_chosen (self->cards[i]))
        continue;
      is_any_chosen = TRUE;
      is_name_taken |= gs_project_find_scenario (project, gs_period_label (peak->period), &index);
      gs_traffic_add (&all_chosen.traffic, &peak->traffic);
    }
  gtk_widget_set_visible (GTK_WIDGET (self->replace), is_name_taken);
  gtk_widget_set_sensitive (self->import_button, is_any_chosen);
  show_remarks (self, &all_chosen);
}

static void
show_problem (GsCountImportDialog *self, const char *text)
{
  gtk_label_set_text (self->problem, text != NULL ? text : "");
  gtk_widget_set_visible (self->problem_bar, text != NULL);
}

static void
read_day (GsCountImportDialog *self)
{
  g_autoptr (GError) error = NULL;

  gs_volume_plot_show (self->plot, NULL, NULL);
  g_clear_pointer (&self->count, gs_count_free);
  g_clear_pointer (&self->peaks, g_array_unref);
  self->count =
      gs_count_file_read_day (self->file, gs_day_chooser_get_day (self->day_chooser), self->mapping, &error);
  show_problem (self, error != NULL ? cause_of (self, error) : NULL);
  gtk_widget_set_visible (self->peaks_page, self->count != NULL);
  gtk_widget_set_sensitive (self->import_button, FALSE);
  if (self->count == NULL)
    {
      adw_view_stack_set_visible_child_name (self->pages, "columns");
      return;
    }
  self->peaks = gs_count_find_peaks (self->count);
  gs_volume_plot_show (self->plot, self->count, self->peaks);
  show_peaks (self);
}

static void
on_day_changed (GsCountImportDialog *self)
{
  guint day = gs_day_chooser_get_day (self->day_chooser);
  g_autofree char *name = g_filename_display_basename (self->path);
  g_autofree char *date = gs_count_file_date (self->file, day);
  const char *const parts[] = { gs_count_file_site (self->file, day), date };
  g_autoptr (GString) source = g_string_new (name);

  for (gsize i = 0; i < G_N_ELEMENTS (parts) && gs_count_file_n_days (self->file) == 1; i++)
    if (*parts[i] != '\0')
      g_string_append_printf (source, " · %s", parts[i]);
  gtk_label_set_text (self->source, source->str);
  gs_mapping_view_show (self->mapping_view, self->file, day, self->mapping);
  read_day (self);
}

static void
on_step (GsPeakCard *card, int step, GsCountImportDialog *self)
{
  for (guint i = 0; i < self->peaks->len; i++)
    if (self->cards[i] == card)
      gs_volume_plot_step (self->plot, i, step);
}

/* The one scenario of a new project, before anything was put in it. */
static gboolean
is_placeholder (const GsProject *project)
{
  const GsScenario *scenario = gs_project_scenario (project, 0);
  double traffic = 0;

  for (GsMovement m = GS_EBL; m < GS_N_MOVEMENTS; m++)
    traffic += gs_scenario_volume_vph (scenario, m) + scenario->pedestrians_per_h[gs_movement_direction (m)];
  return project->scenarios->len == 1 && traffic == 0 && scenario->existing.n_phases == 0;
}

/* A mere site code is no name. */
static void
name_untitled (GsIntersection *intersection, const char *site)
{
  gboolean is_named = intersection->name[0] != '\0';

  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    is_named |= intersection->approaches[d].street[0] != '\0';
  if (!is_named && site[strspn (site, "0123456789")] != '\0')
    gs_text_set (intersection->name, site);
}

static void
on_import (GsCountImportDialog *self)
{
  g_autoptr (GsProject) project = gs_project_copy (gs_document_get_project (self->document));
  g_autoptr (GError) error = NULL;
  gboolean fills_placeholder = is_placeholder (project);
  guint first_index = G_MAXUINT;
  guint periods = 0;

  for (guint i = 0; i < self->peaks->len; i++)
    {
      const GsPeak *peak = &g_array_index (self->peaks, GsPeak, i);
      gboolean replaces =
          (gtk_check_button_get_active (self->replace) && (periods & GS_BIT (peak->period)) == 0)
          || (fills_placeholder && periods == 0);
      guint index = 0;

      if (!gs_peak_card_is_chosen (self->cards[i]))
        continue;
      if (fills_placeholder && periods == 0)
        gs_text_set (gs_project_scenario (project, 0)->name, gs_period_label (peak->period));
      if (!gs_project_add_peak (project, self->count, peak,
                                replaces ? GS_SAME_NAME_REPLACE : GS_SAME_NAME_KEEP, &index, &error))
        {
          show_problem (self, error->message);
          return;
        }
      first_index = periods == 0 ? index : first_index;
      periods |= GS_BIT (peak->period);
    }
  name_untitled (&project->intersection, self->count->site);
  gs_document_commit (self->document, g_steal_pointer (&project), NULL);
  gs_document_select_scenario (self->document, first_index);
  gtk_window_close (GTK_WINDOW (self));
}

static void
read_in_thread (GTask *task, gpointer source, gpointer path, GCancellable *cancellable)
{
  GError *error = NULL;
  GsCountFile *file = gs_count_file_load (path, cancellable, &error);

  if (file != NULL)
    g_task_return_pointer (task, file, (GDestroyNotify) gs_count_file_free);
  else
    g_task_return_error (task, error);
}

static void
on_read (GObject *source, GAsyncResult *result, gpointer data)
{
  g_autoptr (GError) error = NULL;
  GsCountFile *file = g_task_propagate_pointer (G_TASK (result), &error);

  /* Only the dialog's end cancels, and then `data` is gone. */
  if (g_error_matches (error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
    return;

  GsCountImportDialog *self = data;

  g_clear_handle_id (&self->pulse_source, g_source_remove);
  if (file == NULL)
    {
      g_autofree char *markup = g_markup_escape_text (error->message, -1);

      adw_status_page_set_description (self->failure, markup);
      gtk_stack_set_visible_child_name (self->states, "failed");
      return;
    }
  self->file = file;
  gs_day_chooser_show (self->day_chooser, file);
  on_day_changed (self);
  gtk_widget_set_visible (self->switcher, TRUE);
  gtk_stack_set_visible_child_name (self->states, "ready");
  if (self->count != NULL)
    gtk_widget_grab_focus (GTK_WIDGET (self->plot));
}

static gboolean
pulse (gpointer progress)
{
  gtk_progress_bar_pulse (progress);
  return G_SOURCE_CONTINUE;
}

GtkWindow *
gs_count_import_dialog_present (GtkWindow *parent, GsDocument *document, GFile *file)
{
  GsCountImportDialog *self = g_object_new (GS_TYPE_COUNT_IMPORT_DIALOG, "transient-for", parent, NULL);
  g_autoptr (GTask) task = g_task_new (NULL, self->cancellable, on_read, self);

  self->document = g_object_ref (document);
  self->path = g_file_is_native (file) ? g_file_get_path (file) : g_file_get_uri (file);
  self->pulse_source = g_timeout_add (PULSE_MS, pulse, self->progress);
  g_task_set_task_data (task, g_strdup (self->path), g_free);
  g_task_run_in_thread (task, read_in_thread);
  gtk_window_present (GTK_WINDOW (self));
  return GTK_WINDOW (self);
}

static void
dispose (GObject *object)
{
  GsCountImportDialog *self = GS_COUNT_IMPORT_DIALOG (object);

  g_cancellable_cancel (self->cancellable);
  g_clear_handle_id (&self->pulse_source, g_source_remove);
  G_OBJECT_CLASS (gs_count_import_dialog_parent_class)->dispose (object);
}

static void
finalize (GObject *object)
{
  GsCountImportDialog *self = GS_COUNT_IMPORT_DIALOG (object);

  g_clear_object (&self->document);
  g_object_unref (self->cancellable);
  g_free (self->path);
  g_clear_pointer (&self->file, gs_count_file_free);
  gs_count_mapping_free (self->mapping);
  g_clear_pointer (&self->count, gs_count_free);
  g_clear_pointer (&self->peaks, g_array_unref);
  G_OBJECT_CLASS (gs_count_import_dialog_parent_class)->finalize (object);
}

static void
gs_count_import_dialog_class_init (GsCountImportDialogClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  G_OBJECT_CLASS (class)->dispose = dispose;
  G_OBJECT_CLASS (class)->finalize = finalize;
  g_type_ensure (GS_TYPE_DAY_CHOOSER);
  g_type_ensure (GS_TYPE_MAPPING_VIEW);
  g_type_ensure (GS_TYPE_VOLUME_PLOT);
  gtk_widget_class_set_template_from_resource (
      widget_class, "/org/greensplit/Greensplit/count-import/count-import-dialog.ui");
  gtk_widget_class_bind_template_child (widget_class, GsCountImportDialog, import_button);
  gtk_widget_class_bind_template_child (widget_class, GsCountImportDialog, switcher);
  gtk_widget_class_bind_template_child (widget_class, GsCountImportDialog, states);
  gtk_widget_class_bind_template_child (widget_class, GsCountImportDialog, progress);
  gtk_widget_class_bind_template_child (widget_class, GsCountImportDialog, failure);
  gtk_widget_class_bind_template_child (widget_class, GsCountImportDialog, source);
  gtk_widget_class_bind_template_child (widget_class, GsCountImportDialog, day_chooser);
  gtk_widget_class_bind_template_child (widget_class, GsCountImportDialog, problem_bar);
  gtk_widget_class_bind_template_child (widget_class, GsCountImportDialog, problem);
  gtk_widget_class_bind_template_child (widget_class, GsCountImportDialog, pages);
  gtk_widget_class_bind_template_child (widget_class, GsCountImportDialog, peaks_page);
  gtk_widget_class_bind_template_child (widget_class, GsCountImportDialog, plot);
  gtk_widget_class_bind_template_child (widget_class, GsCountImportDialog, card_box);
  gtk_widget_class_bind_template_child (widget_class, GsCountImportDialog, replace);
  gtk_widget_class_bind_template_child (widget_class, GsCountImportDialog, remarks);
  gtk_widget_class_bind_template_child (widget_class, GsCountImportDialog, mapping_view);
  gtk_widget_class_bind_template_callback (widget_class, on_day_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_import);
  gtk_widget_class_bind_template_callback (widget_class, read_day);
  gtk_widget_class_bind_template_callback (widget_class, show_peaks);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
}

static void
gs_count_import_dialog_init (GsCountImportDialog *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  self->cancellable = g_cancellable_new ();
  self->mapping = gs_count_mapping_new ();
  for (guint i = 0; i < GS_N_PERIODS; i++)
    {
      self->cards[i] = g_object_new (GS_TYPE_PEAK_CARD, NULL);
      g_signal_connect_swapped (self->cards[i], "toggled", G_CALLBACK (show_peaks), self);
      g_signal_connect (self->cards[i], "step", G_CALLBACK (on_step), self);
      gtk_box_append (self->card_box, GTK_WIDGET (self->cards[i]));
    }
}
