/* Printing the timing sheet. */
#include "app/dialogs/printing.h"

#include "app/dialogs/print-preview.h"
#include "app/dialogs/prompts.h"

#include <glib/gi18n.h>

/* On the parent window: the printer and options of its last print. */
#define SETTINGS_KEY "gs-print-settings"

typedef struct
{
  GsSheet *sheet;
  GsPaper paper;
} Pages;

static void
pages_free (gpointer data, GClosure *closure)
{
  gs_sheet_free (((Pages *) data)->sheet);
  g_free (data);
}

/* On other paper than the sheet was laid out for, a page is scaled to fit and centered. */
static void
on_draw_page (GtkPrintOperation *operation, GtkPrintContext *context, int page, gpointer user_data)
{
  const Pages *pages = user_data;
  cairo_t *cr = gtk_print_context_get_cairo_context (context);
  double paper_width_pt = gtk_print_context_get_width (context);
  double paper_height_pt = gtk_print_context_get_height (context);
  double width_pt = 0;
  double height_pt = 0;

  gs_paper_size (pages->paper, &width_pt, &height_pt);

  double scale = MIN (paper_width_pt / width_pt, paper_height_pt / height_pt);

  cairo_translate (cr, (paper_width_pt - scale * width_pt) / 2, (paper_height_pt - scale * height_pt) / 2);
  cairo_scale (cr, scale, scale);
  gs_sheet_draw_page (pages->sheet, (guint) page, cr);
}

/* GTK's own preview needs Evince, which many desktops lack. */
static gboolean
on_preview (GtkPrintOperation *operation, GtkPrintOperationPreview *preview, GtkPrintContext *context,
            GtkWindow *parent, gpointer user_data)
{
  gs_print_preview_present (parent, operation, context);
  return TRUE;
}

static void
on_done (GtkPrintOperation *operation, GtkPrintOperationResult result, gpointer parent)
{
  g_autoptr (GError) error = NULL;
  GtkPrintSettings *settings = gtk_print_operation_get_print_settings (operation);

  if (result == GTK_PRINT_OPERATION_RESULT_APPLY && settings != NULL)
    g_object_set_data_full (parent, SETTINGS_KEY, gtk_print_settings_copy (settings), g_object_unref);
  if (result == GTK_PRINT_OPERATION_RESULT_ERROR)
    gtk_print_operation_get_error (operation, &error);
  if (error != NULL)
    gs_show_message (parent, _ ("Could Not Print"), error->message);
}

static void
set_up_paper_and_printer (GtkPrintOperation *operation, GtkWindow *parent, GsPaper paper,
                          const char *job_name)
{
  GtkPrintSettings *last = g_object_get_data (G_OBJECT (parent), SETTINGS_KEY);
  g_autoptr (GtkPrintSettings) settings =
      last != NULL ? gtk_print_settings_copy (last) : gtk_print_settings_new ();
  g_autoptr (GtkPageSetup) setup = gtk_page_setup_new ();
  g_autoptr (GtkPaperSize) size =
      gtk_paper_size_new (paper == GS_PAPER_A4 ? GTK_PAPER_NAME_A4 : GTK_PAPER_NAME_LETTER);

  gtk_page_setup_set_paper_size (setup, size);
  gtk_print_operation_set_default_page_setup (operation, setup);
  gtk_print_settings_set_paper_size (settings, size);
  gtk_print_settings_set_print_pages (settings, GTK_PRINT_PAGES_ALL);
  gtk_print_settings_set (settings, GTK_PRINT_SETTINGS_OUTPUT_BASENAME, job_name);
  gtk_print_operation_set_print_settings (operation, settings);
}

void
gs_print_sheet (GtkWindow *parent, GsSheet *sheet, GsPaper paper, const char *job_name, gboolean is_preview)
{
  g_autoptr (GtkPrintOperation) operation =
      g_object_new (GTK_TYPE_PRINT_OPERATION, "job-name", job_name, "n-pages",
                    (int) gs_sheet_count_pages (sheet), "use-full-page", TRUE, "unit", GTK_UNIT_POINTS,
                    "embed-page-setup", TRUE, "allow-async", TRUE, "show-progress", !is_preview, NULL);
  Pages *pages = g_new (Pages, 1);

  *pages = (Pages){ sheet, paper };
  set_up_paper_and_printer (operation, parent, paper, job_name);
  g_signal_connect_data (operation, "draw-page", G_CALLBACK (on_draw_page), pages, pages_free, 0);
  g_signal_connect (operation, "preview", G_CALLBACK (on_preview), NULL);
  g_signal_connect_object (operation, "done", G_CALLBACK (on_done), parent, 0);
  gtk_print_operation_run (
      operation, is_preview ? GTK_PRINT_OPERATION_ACTION_PREVIEW : GTK_PRINT_OPERATION_ACTION_PRINT_DIALOG,
      parent, NULL);
}
