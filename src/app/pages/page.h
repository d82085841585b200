/* The frame of every page: it makes the content when first shown, and refreshes it only while shown. */
#pragma once

#include "app/document.h"

#include <gtk/gtk.h>

#define GS_PAGES_RESOURCE(name) "/org/greensplit/Greensplit/pages/" name

typedef struct
{
  /* The frame keeps the document alive for as long as the content lasts. */
  GtkWidget *(*build) (GsDocument *document);

  /* Brings the content up to date: once for any burst of the document's signals, before the next frame. */
  void (*refresh) (GtkWidget *content);
} GsPageKind;

#define GS_TYPE_PAGE (gs_page_get_type ())
G_DECLARE_FINAL_TYPE (GsPage, gs_page, GS, PAGE, GtkWidget)

GtkWidget *gs_page_new (GsDocument *document, const GsPageKind *kind);
