/* The dialog for the intersection's name and the title block. */
#include "app/dialogs/details.h"

#include "app/dialogs/form.h"
#include "app/dialogs/logo-row.h"

#include <glib/gi18n.h>

static const struct
{
  const char *label;
  gsize offset;      /* of a GsText in GsProject */
  const char *group; /* that begins here */
} fields[] = {
  { N_ ("Intersection name"), offsetof (GsProject, intersection.name), N_ ("Signal") },
  { N_ ("Signal number"), offsetof (GsProject, title_block.signal_number), NULL },
  { N_ ("Controller"), offsetof (GsProject, title_block.controller), NULL },
  { N_ ("Effective date"), offsetof (GsProject, title_block.effective_date), N_ ("Timing Sheet") },
  { N_ ("Revision"), offsetof (GsProject, title_block.revision), NULL },
  { N_ ("Prepared by"), offsetof (GsProject, title_block.prepared_by), NULL },
  { N_ ("Checked by"), offsetof (GsProject, title_block.checked_by), NULL },
  { N_ ("Approved by"), offsetof (GsProject, title_block.approved_by), NULL },
  { N_ ("Notes"), offsetof (GsProject, title_block.notes), NULL },
  { N_ ("Agency name"), offsetof (GsProject, title_block.agency), N_ ("Agency") },
};

typedef struct
{
  GsDocument *document;
  GtkEditable *entries[G_N_ELEMENTS (fields)];
  GsLogoRow *logo_row;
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
  g_autoptr (GsProject) project = gs_project_copy (gs_document_get_project (details->document));
  GBytes *logo = gs_logo_row_get_png (details->logo_row);

  for (gsize i = 0; i < G_N_ELEMENTS (fields); i++)
    if (!gs_form_read_entry (form, details->entries[i], (char *) project + fields[i].offset))
      return FALSE;
  g_bytes_unref (project->logo_png);
  project->logo_png = logo != NULL ? g_bytes_ref (logo) : NULL;
  gs_document_commit (details->document, g_steal_pointer (&project), NULL);
  return TRUE;
}

void
gs_project_details_present (GtkWindow *parent, GsDocument *document)
{
  const GsProject *project = gs_document_get_project (document);
  Details *details = g_new0 (Details, 1);
  GsForm *form = gs_form_new (parent, _ ("Title Block"), apply, details, details_free);

  details->document = g_object_ref (document);
  for (gsize i = 0; i < G_N_ELEMENTS (fields); i++)
    {
      if (fields[i].group != NULL)
        gs_form_add_group (
            form, _ (fields[i].group),
            i == 0 ? _ (
                "Without a name, the streets name the intersection. Other empty fields print as lines to write on.")
                   : NULL);
      details->entries[i] =
          gs_form_add_entry (form, _ (fields[i].label), (const char *) project + fields[i].offset);
    }
  details->logo_row = g_object_new (GS_TYPE_LOGO_ROW, NULL);
  gs_logo_row_set_png (details->logo_row, project->logo_png);
  gs_form_add_row (form, GTK_WIDGET (details->logo_row));
  gtk_window_present (GTK_WINDOW (form));
}
