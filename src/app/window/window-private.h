/* What the files of the main window share. */
#pragma once

#include "app/document.h"
#include "app/draft.h"
#include "app/export.h"
#include "app/window/job-bar.h"
#include "app/window/window.h"
#include "app/window/workspace.h"

struct _GsWindow
{
  AdwApplicationWindow parent_instance;

  AdwWindowTitle *title;
  GtkWidget *open_button;
  GtkWidget *edit_buttons;
  GtkWidget *output_buttons;
  GtkPopover *recent_popover;
  GtkListBox *recent_list;
  GtkWidget *recovery_notice;
  GtkLabel *recovery_label;
  GtkWidget *changed_notice;
  AdwToastOverlay *toasts;
  AdwBin *content;
  GsJobBar *jobs;

  GSettings *settings;
  GsDocument *document;   /* NULL on the start page */
  GsWorkspace *workspace; /* likewise */
  GsOrigin origin;
  GsDraft *draft;
  GsDraft *orphan;                     /* on offer in the recovery notice */
  AdwToast *toast;                     /* the one on show */
  const GsExportFormat *export_format; /* for which a file is being chosen */
  gboolean is_asking_to_close;
  gboolean closes_when_idle;
  gboolean has_reported_draft_failure;
};

/* window.c */

/* Takes the project, and shows it in place of whatever the window had. */
void gs_window_set_project (GsWindow *self, GsProject *project, const GsOrigin *origin);

/* This window if it has no project, else a new one. */
GsWindow *gs_window_for_new_project (GsWindow *self);

/* The window that has this file open, or NULL. */
GsWindow *gs_window_find (GsWindow *self, const char *path);

/* A newer toast replaces an older one. The toast returned belongs to the window. */
AdwToast *gs_window_toast (GsWindow *self, const char *format, ...) G_GNUC_PRINTF (2, 3);

/* Commits what is being typed, before the project is written or printed. If a field holds a bad value, points
 * it out, keeps the window open and returns FALSE. */
gboolean gs_window_accept_typing (GsWindow *self);

/* Says why a job failed, unless the user canceled it, and keeps the window open. */
void gs_window_report_failure (GsWindow *self, const char *heading, const GError *error);

/* window-actions.c */
void gs_window_add_actions (GsWindow *self);
void gs_window_update_actions (GsWindow *self);

/* window-open.c */
void gs_window_add_open_actions (GsWindow *self);

/* window-save.c */
void gs_window_add_save_actions (GsWindow *self);

/* Whether the window has to stay open for now. If so, it closes once its work is safe. */
gboolean gs_window_delay_closing (GsWindow *self);

/* window-export.c */
void gs_window_add_export_actions (GsWindow *self);

/* window-recovery.c */
void gs_window_add_recovery_actions (GsWindow *self);
void gs_window_offer_recovery (GsWindow *self);
void gs_window_update_draft (GsWindow *self);
