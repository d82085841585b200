/* greensplit-cli import-utdf: a project for each signal of a Synchro network. */
#include "cli/command.h"

#include "formats/project/project-file.h"
#include "formats/results/json-writer.h"
#include "formats/results/records.h"
#include "formats/utdf/utdf.h"

#include <errno.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>

/* Writing a project is mostly waiting for the disk, which several threads can do at once. */
#define WRITER_THREADS 8

typedef enum
{
  OUTCOME_IMPORTED,
  OUTCOME_SKIPPED,
  OUTCOME_FAILED,
  N_OUTCOMES
} Outcome;

static const char *const outcome_codes[N_OUTCOMES] = { "imported", "skipped", "failed" };

typedef struct
{
  const GsUtdf *utdf;
  const char *folder;
  gboolean force;
  GAsyncQueue *finished;
} Import;

typedef struct
{
  guint index;
  const char *id;
  Outcome outcome;
  char *title;
  char *path;   /* NULL unless imported */
  char *reason; /* NULL if imported */
  GPtrArray *notes;
} Job;

static void
job_clear (gpointer data)
{
  Job *job = data;

  g_free (job->title);
  g_free (job->path);
  g_free (job->reason);
  g_clear_pointer (&job->notes, g_ptr_array_unref);
}

static gboolean
save (const Import *import, const GsProject *project, const char *path, GError **error)
{
  GStatBuf status;

  if (import->force || g_lstat (path, &status) != 0)
    return gs_project_save (project, path, error);

  g_autofree char *name = g_filename_display_name (path);

  g_set_error (error, G_IO_ERROR, G_IO_ERROR_EXISTS, _ ("%s: already exists; use --force to replace it"),
               name);
  return FALSE;
}

static void
run_job (gpointer data, gpointer user_data)
{
  Job *job = data;
  const Import *import = user_data;
  g_autoptr (GError) error = NULL;
  g_autoptr (GsProject) project = gs_utdf_import (import->utdf, job->index, &error);
  g_autofree char *name = gs_utdf_signal_file_name (import->utdf, job->index);
  g_autofree char *path = g_build_filename (import->folder, name, NULL);

  job->title = project != NULL ? gs_intersection_title (&project->intersection)
                               : gs_utdf_signal_title (import->utdf, job->index);
  if (project != NULL && save (import, project, path, &error))
    {
      job->path = g_filename_display_name (path);
      job->notes = g_ptr_array_ref (project->import_notes);
    }
  else
    {
      gboolean is_skipped = project == NULL && g_error_matches (error, G_IO_ERROR, G_IO_ERROR_NOT_SUPPORTED);

      job->outcome = is_skipped ? OUTCOME_SKIPPED : OUTCOME_FAILED;
      job->reason = g_strdup (error->message);
      job->notes = g_ptr_array_new ();
    }
  g_async_queue_push (import->finished, job);
}

static void
run_jobs (Import *import, GArray *jobs)
{
  g_autoptr (GAsyncQueue) finished = g_async_queue_new ();
  GThreadPool *pool = g_thread_pool_new (run_job, import, WRITER_THREADS, FALSE, NULL);

  import->finished = finished;
  for (guint i = 0; i < jobs->len; i++)
    g_thread_pool_push (pool, &g_array_index (jobs, Job, i), NULL);
  for (guint i = 0; i < jobs->len; i++)
    {
      g_async_queue_pop (finished);
      gs_cli_progress (i + 1, jobs->len);
    }
  g_thread_pool_free (pool, FALSE, TRUE);
}

static void
print_text (const Job *job)
{
  GsText id;

  gs_text_set (id, job->id);
  if (job->outcome == OUTCOME_IMPORTED)
    /* Translators: a signal's number, its name, and the file written for it. */
    gs_cli_print (_ ("Signal %s, %s: wrote %s\n"), id, job->title, job->path);
  else if (job->outcome == OUTCOME_SKIPPED)
    /* Translators: a signal's number, its name, and a sentence with the reason. */
    gs_cli_print (_ ("Signal %s, %s: skipped. %s\n"), id, job->title, job->reason);
  else
    gs_cli_print (_ ("Signal %s, %s: not written\n"), id, job->title);
  for (guint i = 0; i < job->notes->len; i++)
    gs_cli_print ("  - %s\n", (const char *) job->notes->pdata[i]);
}

static void
print_json (const Job *job)
{
  g_autoptr (GString) json = g_string_new (NULL);

  gs_json_begin_object (json, NULL);
  gs_json_add_text (json, "intid", job->id);
  gs_json_add_text (json, "name", job->title);
  gs_json_add_text (json, "status", outcome_codes[job->outcome]);
  gs_json_add_text (json, "file", job->path);
  gs_json_add_text (json, "reason", job->reason);
  gs_json_begin_array (json, "notes");
  for (guint i = 0; i < job->notes->len; i++)
    gs_json_add_text (json, NULL, job->notes->pdata[i]);
  gs_json_end_array (json);
  gs_json_end_object (json);
  gs_cli_print ("%s\n", json->str);
}

static void
print_csv (const GArray *jobs)
{
  g_autoptr (GsRecords) records = gs_records_new ("intid", "name", "status", "file", "reason", "notes", NULL);

  for (guint i = 0; i < jobs->len; i++)
    {
      const Job *job = &g_array_index (jobs, Job, i);
      g_autoptr (GString) notes = g_string_new (NULL);

      for (guint n = 0; n < job->notes->len; n++)
        g_string_append_printf (notes, "%s%s", n > 0 ? " " : "", (const char *) job->notes->pdata[n]);
      gs_records_add_row (records);
      gs_records_add_text (records, job->id);
      gs_records_add_text (records, job->title);
      gs_records_add_text (records, outcome_codes[job->outcome]);
      gs_records_add_text (records, job->path != NULL ? job->path : "");
      gs_records_add_text (records, job->reason != NULL ? job->reason : "");
      gs_records_add_text (records, notes->str);
    }

  g_autofree char *csv = gs_records_to_csv (records, TRUE);

  gs_cli_print ("%s", csv);
}

static GsExit
report (const GArray *jobs, GsFormat format)
{
  guint counts[N_OUTCOMES] = { 0 };

  for (guint i = 0; i < jobs->len; i++)
    {
      const Job *job = &g_array_index (jobs, Job, i);

      counts[job->outcome]++;
      if (job->outcome == OUTCOME_FAILED)
        gs_cli_note ("%s", job->reason);
      if (format == GS_FORMAT_TEXT)
        print_text (job);
      else if (format == GS_FORMAT_JSON)
        print_json (job);
    }
  if (format == GS_FORMAT_CSV)
    print_csv (jobs);
  if (format == GS_FORMAT_TEXT)
    gs_cli_print (ngettext ("Imported %u of %u signal.\n", "Imported %u of %u signals.\n", jobs->len),
                  counts[OUTCOME_IMPORTED], jobs->len);
  return counts[OUTCOME_FAILED] > 0 ? GS_EXIT_FAILED : GS_EXIT_DONE;
}

/* NULL, after saying so, if the file lacks a signal that was asked for. */
static GArray *
choose_jobs (const GsUtdf *utdf, const char *file, const char *const *wanted)
{
  g_autoptr (GArray) jobs = g_array_new (FALSE, TRUE, sizeof (Job));
  g_autoptr (GHashTable) ids = g_hash_table_new (g_str_hash, g_str_equal);

  g_array_set_clear_func (jobs, job_clear);
  for (guint i = 0; i < gs_utdf_n_signals (utdf); i++)
    {
      Job job = { .index = i, .id = gs_utdf_signal_id (utdf, i) };

      g_hash_table_add (ids, (gpointer) job.id);
      if (wanted == NULL || g_strv_contains (wanted, job.id))
        g_array_append_val (jobs, job);
    }
  for (; wanted != NULL && *wanted != NULL; wanted++)
    if (!g_hash_table_contains (ids, *wanted))
      {
        g_autofree char *name = g_filename_display_name (file);

        gs_cli_note (_ ("%s: no signal has the INTID %s"), name, *wanted);
        return NULL;
      }
  return g_steal_pointer (&jobs);
}

static GsExit
import_file (const char *file, Import *import, const char *const *wanted, GsFormat format)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GsUtdf) utdf = gs_utdf_load (file, &error);

  if (utdf == NULL)
    return gs_cli_fail (error);

  g_autoptr (GArray) jobs = choose_jobs (utdf, file, wanted);

  if (jobs == NULL)
    return GS_EXIT_FAILED;
  if (g_mkdir_with_parents (import->folder, 0777) != 0)
    {
      const char *cause = g_strerror (errno);
      g_autofree char *name = g_filename_display_name (import->folder);

      gs_cli_note (_ ("%s: the folder cannot be made: %s"), name, cause);
      return GS_EXIT_FAILED;
    }
  import->utdf = utdf;
  run_jobs (import, jobs);
  return report (jobs, format);
}

static GsExit
run (char **arguments)
{
  g_autofree char *folder = NULL;
  g_auto (GStrv) wanted = NULL;
  Import import = { 0 };
  GsFormat format = GS_FORMAT_TEXT;
  const GOptionEntry options[] = {
    { "output-dir", 'o', 0, G_OPTION_ARG_FILENAME, &folder, N_ ("The folder for the projects"), N_ ("DIR") },
    { "signal", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &wanted, N_ ("Import only this signal; may be repeated"),
      "INTID" },
    { "force", 0, 0, G_OPTION_ARG_NONE, &import.force, N_ ("Replace projects that already exist"), NULL },
    G_OPTION_ENTRY_NULL,
  };
  g_auto (GStrv) files = gs_cli_parse (&gs_command_import_utdf, arguments, options, &format);

  if (files == NULL)
    return GS_EXIT_USAGE;
  if (folder == NULL || folder[0] == '\0')
    return gs_cli_usage_error (&gs_command_import_utdf,
                               _ ("Name the folder for the projects with --output-dir."));
  import.folder = folder;
  return import_file (files[0], &import, (const char *const *) wanted, format);
}

const GsCommand gs_command_import_utdf = {
  .name = "import-utdf",
  .operands = N_ ("FILE --output-dir DIR"),
  .summary = N_ ("Make a project of each signal in a Synchro UTDF file"),
  .details = N_ (
      "Writes INTID.greensplit for each signal and lists what was approximated or left out.\nA signal that cannot be represented is skipped with the reason."),
  .run = run,
};
