/* Exporting and printing. Each works on a snapshot, so later edits cannot get mixed in. */
#include "app/window/window-private.h"

#include "app/dialogs/printing.h"
#include "app/dialogs/prompts.h"
#include "app/export.h"
#include "app/settings.h"

#include <glib/gi18n.h>

typedef struct
{
  GsWindow *window;
  GsExport export;
  const GsExportFormat *format; /* NULL for the printer */
  gboolean is_preview;
  char *path;
  char *stem;
  char *project_path;
  GsSheet *sheet;
} Output;

static Output *
output_new (GsWindow *window, const GsExportFormat *format)
{
  GsDocument *document = window->document;
  Output *output = g_new0 (Output, 1);
  GsExport *export = &output->export;

  output->window = window;
  output->format = format;
  output->stem = gs_origin_suggest_stem (&window->origin, gs_document_get_project (document));
  output->project_path = g_strdup (window->origin.path);
  export->snapshot = gs_snapshot_ref (gs_document_get_snapshot (document));
  export->scenario = gs_document_get_scenario (document);
  export->stem = output->stem;
  export->notes = g_ptr_array_new_with_free_func (g_free);
  export->sheet.paper = gs_settings_get_paper (window->settings);
  export->sheet.file_name = output->project_path;
  export->sheet.sweep_scenario = export->scenario;
  for (int parameter = 0; parameter < GS_N_SWEEP_PARAMETERS; parameter++)
    {
      const GsSweep *sweep = gs_document_get_sheet_sweep (document, (GsSweepParameter) parameter);

      if (sweep != NULL)
        export->sheet.sweeps[export->sheet.n_sweeps++] = *sweep;
    }
  return output;
}

static void
output_free (gpointer data)
{
  Output *output = data;

  gs_snapshot_unref (output->export.snapshot);
  g_ptr_array_unref (output->export.notes);
  g_clear_pointer (&output->sheet, gs_sheet_free);
  g_free (output->path);
  g_free (output->stem);
  g_free (output->project_path);
  g_free (output);
}

static gboolean
output_run (gpointer data, GsProgress *progress, GError **error)
{
  Output *output = data;
  GsExport *export = &output->export;
  gboolean has_all = output->format == NULL || output->format->has_all_scenarios;
  guint n_scenarios = gs_snapshot_project (export->snapshot)->scenarios->len;

  export->cancellable = gs_progress_get_cancellable (progress);
  for (guint i = 0; i < n_scenarios; i++)
    if (has_all || i == export->scenario)
      {
        if (gs_snapshot_solve (export->snapshot, i, export->cancellable, error) == NULL)
          return FALSE;
        gs_progress_set (progress, has_all ? i + 1 : n_scenarios, n_scenarios);
      }
  if (output->format != NULL)
    return output->format->write (export, error);
  output->sheet = gs_export_sheet (export, error);
  return output->sheet != NULL;
}

static void
announce_export (const Output *output)
{
  g_autofree char *name = g_filename_display_basename (output->path);
  const GPtrArray *notes = output->export.notes;

  if (notes->len == 0)
    {
      AdwToast *toast = gs_window_toast (output->window, _ ("Exported “%s”"), name);

      adw_toast_set_button_label (toast, _ ("_Open"));
      adw_toast_set_action_target_value (toast, g_variant_new_bytestring (output->path));
      adw_toast_set_action_name (toast, "win.show-export");
      return;
    }

  g_autoptr (GString) body = g_string_new (NULL);

  g_string_printf (body, _ ("Before you use “%s”:"), name);
  for (guint i = 0; i < notes->len; i++)
    g_string_append_printf (body, "\n\n%s", (const char *) notes->pdata[i]);
  output->window->closes_when_idle = FALSE;
  gs_show_message (GTK_WINDOW (output->window), _ ("Exported with Notes"), body->str);
}

static void
output_end (gpointer data, const GError *error)
{
  Output *output = data;

  if (error != NULL)
    gs_window_report_failure (output->window,
                              output->format != NULL ? _ ("Could Not Export") : _ ("Could Not Print"), error);
  else if (output->format != NULL)
    announce_export (output);
  else if (!output->window->closes_when_idle)
    gs_print_sheet (GTK_WINDOW (output->window), g_steal_pointer (&output->sheet), output->export.sheet.paper,
                    output->stem, output->is_preview);
}

static const GsJobKind output_kind = { NULL, output_run, output_end, output_free };

/* If a scenario that is needed has a problem, goes there, says what it is and returns FALSE. */
static gboolean
check_solvable (GsWindow *self, gboolean needs_all)
{
  if (!gs_window_accept_typing (self))
    return FALSE;

  const GsProject *project = gs_document_get_project (self->document);

  for (guint i = 0;
       needs_all && i < project->scenarios->len && gs_document_get_problems (self->document)->len == 0; i++)
    {
      g_autoptr (GPtrArray) problems = gs_validate_scenario (project, i);

      if (problems->len > 0)
        gs_document_select_scenario (self->document, i);
    }

  const GPtrArray *problems = gs_document_get_problems (self->document);

  if (problems->len == 0)
    return TRUE;

  /* Translators: a scenario's name, then a sentence with the cause. */
  g_autofree char *body =
      g_strdup_printf (_ ("The scenario “%s” has no plan yet.\n\n%s"),
                       gs_project_scenario (project, gs_document_get_scenario (self->document))->name,
                       ((GsProblem *) problems->pdata[0])->message);

  gs_show_message (GTK_WINDOW (self), _ ("Fix the Project First"), body);
  return FALSE;
}

static void
on_path_chosen (const char *path, gpointer window)
{
  GsWindow *self = window;

  if (path == NULL)
    return;

  Output *output = output_new (self, self->export_format);

  output->path = g_strdup (path);
  output->export.path = output->path;
  gs_job_bar_add (self->jobs, _ ("Exporting…"), &output_kind, output);
}

/* Such as "main-street-PM-diagram". */
static char *
suggest_stem (GsWindow *self, const GsExportFormat *format)
{
  const GsProject *project = gs_document_get_project (self->document);
  g_autofree char *project_stem = gs_origin_suggest_stem (&self->origin, project);
  GString *stem = g_string_new (project_stem);

  if (!format->has_all_scenarios && project->scenarios->len > 1)
    {
      g_autofree char *scenario = gs_file_name_from_text (
          gs_project_scenario (project, gs_document_get_scenario (self->document))->name);

      g_string_append_printf (stem, "-%s", scenario);
    }
  if (format->qualifier != NULL)
    g_string_append_printf (stem, "-%s", format->qualifier);
  return g_string_free (stem, FALSE);
}

static void export(GSimpleAction *action, GVariant *parameter, gpointer window)
{
  GsWindow *self = window;
  const GsExportFormat *format = gs_export_format_find (g_variant_get_string (parameter, NULL));

  if (format == NULL || !check_solvable (self, format->has_all_scenarios))
    return;

  g_autofree char *stem = suggest_stem (self, format);
  g_autofree char *filter_name = format->extension != NULL ? g_ascii_strup (format->extension, -1) : NULL;
  GsFileRequest request = { _ (format->title), filter_name, format->extension, stem, self->origin.path };

  self->export_format = format;
  gs_choose_file (GTK_WINDOW (self), &request, on_path_chosen, self);
}

static void
print (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  GsWindow *self = window;

  if (!check_solvable (self, TRUE))
    return;

  Output *output = output_new (self, NULL);

  output->is_preview = g_str_equal (g_action_get_name (G_ACTION (action)), "print-preview");
  gs_job_bar_add (self->jobs, _ ("Laying out the timing sheet…"), &output_kind, output);
}

static void
show_export (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  g_autofree char *uri = g_filename_to_uri (g_variant_get_bytestring (parameter), NULL, NULL);

  if (uri != NULL)
    gtk_show_uri (window, uri, GDK_CURRENT_TIME);
}

void
gs_window_add_export_actions (GsWindow *self)
{
  static const GActionEntry actions[] = {
    { .name = "export", .activate = export, .parameter_type = "s" },
    { .name = "show-export", .activate = show_export, .parameter_type = "ay" },
    { .name = "print", .activate = print },
    { .name = "print-preview", .activate = print },
  };

  g_action_map_add_action_entries (G_ACTION_MAP (self), actions, G_N_ELEMENTS (actions), self);
}
