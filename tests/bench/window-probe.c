/* Greensplit with a stopwatch on its frames. Says "shown" when the plan of the file is on screen. With
 * GS_PROBE_EDITS set, it goes on to time edits and redraws, in milliseconds, and ends. */
#include "window-probe.h"

#include "app/application.h"
#include "app/window/window-private.h"

#include <locale.h>

#define N_ROUNDS 40

/* Between two trials, as between a person's actions, earlier work comes to an end. */
#define PAUSE_MS 120

typedef enum
{
  TRIAL_START,
  TRIAL_EDIT,
  TRIAL_POINTING,
  TRIAL_REDRAW,
  TRIAL_NONE,
} Trial;

typedef struct
{
  GsWindow *window;
  Trial trial;
  guint n_trials;
  gint64 trial_began_us;
  gint64 frame_began_us;
} Probe;

static void
queue_draw_all (GtkWidget *widget)
{
  gtk_widget_queue_draw (widget);
  for (GtkWidget *child = gtk_widget_get_first_child (widget); child != NULL;
       child = gtk_widget_get_next_sibling (child))
    queue_draw_all (child);
}

static void
start_trial (gpointer user_data)
{
  Probe *probe = user_data;
  GsDocument *document = probe->window->document;
  guint round = probe->n_trials / 3;

  if (round == N_ROUNDS)
    {
      gs_document_mark_saved (document, gs_document_get_snapshot (document));
      gtk_window_destroy (GTK_WINDOW (probe->window));
      return;
    }
  probe->trial = (Trial) (TRIAL_EDIT + probe->n_trials++ % 3);
  probe->trial_began_us = g_get_monotonic_time ();
  if (probe->trial == TRIAL_EDIT)
    {
      GsProject *project = gs_project_copy (gs_document_get_project (document));

      gs_project_scenario (project, 0)->flows[GS_SBL].volume_vph = 199 - 3.0 * round;
      gs_document_commit (document, project, NULL);
    }
  else if (probe->trial == TRIAL_POINTING)
    gs_document_set_highlight (document,
                               (GsHighlight){ .movements = GS_BIT (round % 2 == 0 ? GS_WBL : GS_NBT) });
  else
    queue_draw_all (GTK_WIDGET (probe->window));
}

static void
on_frame_begun (GdkFrameClock *clock, Probe *probe)
{
  probe->frame_began_us = g_get_monotonic_time ();
}

static void
on_painted (GdkFrameClock *clock, Probe *probe)
{
  static const char *const names[] = { "shown", "edit", "pointing", "redraw" };

  if (probe->trial == TRIAL_NONE || gs_document_get_result (probe->window->document) == NULL)
    return;
  await_display ();

  gint64 began_us = probe->trial == TRIAL_EDIT ? probe->trial_began_us : probe->frame_began_us;

  say (names[probe->trial], (double) (g_get_monotonic_time () - began_us) / G_TIME_SPAN_MILLISECOND);
  probe->trial = TRIAL_NONE;
  if (g_getenv ("GS_PROBE_EDITS") != NULL)
    g_timeout_add_once (PAUSE_MS, start_trial, probe);
}

static void
on_realized (GtkWidget *window, Probe *probe)
{
  probe->window = GS_WINDOW (window);
  g_signal_connect (gtk_widget_get_frame_clock (window), "before-paint", G_CALLBACK (on_frame_begun), probe);
  g_signal_connect (gtk_widget_get_frame_clock (window), "after-paint", G_CALLBACK (on_painted), probe);
}

static void
on_window_added (GtkApplication *application, GtkWindow *window, Probe *probe)
{
  g_signal_connect (window, "realize", G_CALLBACK (on_realized), probe);
}

int
main (int argc, char **argv)
{
  (void) setlocale (LC_ALL, "");

  g_autoptr (GsApplication) application = gs_application_new ();
  Probe probe = { .trial = TRIAL_START };

  g_signal_connect (application, "window-added", G_CALLBACK (on_window_added), &probe);
  return g_application_run (G_APPLICATION (application), argc, argv);
}
