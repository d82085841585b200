/* The dialog for a scenario's name, days, start time and count note. */
#include "app/dialogs/details.h"

#include "app/dialogs/form.h"
#include "app/scenario-edit.h"

#include <glib/gi18n.h>

typedef struct
{
  GsDocument *document;
  GtkEditable *name;
  GtkEditable *days;
  GtkEditable *start;
  GtkEditable *count_note;
} Details;

static void
details_free (gpointer data)
{
  g_object_unref (((Details *) data)->document);
  g_free (data);
}

static gboolean
apply (GsForm *form, gpointer data)
{
  const Details *details = data;
  const GsProject *before = gs_document_get_project (details->document);
  g_autoptr (GsProject) project = gs_project_copy (before);
  guint index = gs_document_get_scenario (details->document);
  GsScenario *scenario = gs_project_scenario (project, index);
  guint namesake = 0;

  if (!gs_form_read_entry (form, details->name, scenario->name)
      || !gs_form_read_entry (form, details->days, scenario->days)
      || !gs_form_read_entry (form, details->count_note, scenario->count_note))
    return FALSE;
  if (scenario->name[0] == '\0')
    return gs_form_reject (form, details->name, _ ("A scenario needs a name."));
  if (gs_project_find_scenario (before, scenario->name, &namesake) && namesake != index)
    return gs_form_reject (form, details->name, _ ("Another scenario has this name."));
  if (!gs_start_time_parse (gtk_editable_get_text (details->start), &scenario->start_minute))
    return gs_form_reject (form, details->start, _ ("Give a time of day, such as 06:30, 15:00 or 3 pm."));
  gs_document_commit (details->document, g_steal_pointer (&project), NULL);
  return TRUE;
}

void
gs_scenario_details_present (GtkWindow *parent, GsDocument *document)
{
  const GsScenario *scenario =
      gs_project_scenario (gs_document_get_project (document), gs_document_get_scenario (document));
  g_autofree char *start = gs_start_time_format (scenario->start_minute);
  Details *details = g_new0 (Details, 1);
  GsForm *form = gs_form_new (parent, _ ("Scenario"), apply, details, details_free);

  details->document = g_object_ref (document);
  gs_form_add_group (form, NULL, NULL);
  details->name = gs_form_add_entry (form, _ ("Name"), scenario->name);
  gs_form_add_group (form, _ ("When the Plan Runs"), NULL);
  details->days = gs_form_add_entry (form, _ ("Days, such as Mon–Fri"), scenario->days);
  details->start = gs_form_add_entry (form, _ ("Start time, such as 06:30"), start);
  gs_form_add_group (form, _ ("Count"), NULL);
  details->count_note = gs_form_add_entry (form, _ ("Date, hour and source"), scenario->count_note);
  gtk_window_present (GTK_WINDOW (form));
}
