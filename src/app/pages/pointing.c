/* Widgets that set the document's highlight while the pointer or the focus is on them. */
#include "app/pages/pointing.h"

#include <string.h>

#define TARGET_KEY "gs-pointing-target"

typedef struct
{
  GsDocument *document;
  GsHighlight highlight;
  gboolean is_entered;
} Target;

static void
target_free (gpointer data)
{
  g_object_unref (((Target *) data)->document);
  g_free (data);
}

static gboolean
holds_highlight (const Target *target)
{
  GsHighlight highlight = gs_document_get_highlight (target->document);

  return target->is_entered && memcmp (&highlight, &target->highlight, sizeof highlight) == 0;
}

static void
enter (Target *target)
{
  target->is_entered = TRUE;
  gs_document_set_highlight (target->document, target->highlight);
}

static void
leave (Target *target)
{
  gboolean held = holds_highlight (target);

  target->is_entered = FALSE;
  if (held)
    gs_document_set_highlight (target->document, (GsHighlight){ 0 });
}

static Target *
attach (GtkWidget *widget, GsDocument *document)
{
  GtkEventController *controllers[] = { gtk_event_controller_motion_new (),
                                        gtk_event_controller_focus_new () };
  Target *target = g_new0 (Target, 1);

  target->document = g_object_ref (document);
  g_object_set_data_full (G_OBJECT (widget), TARGET_KEY, target, target_free);
  for (gsize i = 0; i < G_N_ELEMENTS (controllers); i++)
    {
      g_signal_connect_swapped (controllers[i], "enter", G_CALLBACK (enter), target);
      g_signal_connect_swapped (controllers[i], "leave", G_CALLBACK (leave), target);
      gtk_widget_add_controller (widget, controllers[i]);
    }
  g_signal_connect_swapped (widget, "unmap", G_CALLBACK (leave), target);
  return target;
}

void
gs_pointing_set (GtkWidget *widget, GsDocument *document, GsHighlight highlight)
{
  Target *target = g_object_get_data (G_OBJECT (widget), TARGET_KEY);

  if (target == NULL)
    target = attach (widget, document);

  gboolean held = holds_highlight (target);

  target->highlight = highlight;
  if (held)
    enter (target);
}

GsHighlight
gs_highlight_for_phase (const GsPhase *phase)
{
  return (GsHighlight){ .movements = gs_phase_movements (phase),
                        .phase_number = phase->number,
                        .permitted = phase->permitted_movements,
                        .crosswalks = phase->crosswalks };
}
