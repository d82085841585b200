/* A modal dialog of rows with Cancel and Apply. Enter applies and Escape cancels. */
#pragma once

#include "model/value.h"

#include <adwaita.h>

#define GS_TYPE_FORM (gs_form_get_type ())
G_DECLARE_FINAL_TYPE (GsForm, gs_form, GS, FORM, AdwWindow)

/* Returns FALSE, after gs_form_reject(), to keep the form open. */
typedef gboolean (*GsFormApplyFunc) (GsForm *form, gpointer data);

/* The form owns `data`. The caller adds rows and presents it. */
GsForm *gs_form_new (GtkWindow *parent, const char *title, GsFormApplyFunc apply, gpointer data,
                     GDestroyNotify free_data);

/* Rows go into the group added last. Either text may be NULL. */
void gs_form_add_group (GsForm *self, const char *title, const char *description);
void gs_form_add_row (GsForm *self, GtkWidget *row);
GtkEditable *gs_form_add_entry (GsForm *self, const char *title, const char *text);

/* Copies an entry's text without the spaces around it, or rejects it as too long. */
gboolean gs_form_read_entry (GsForm *self, GtkEditable *entry, GsText text);

/* Marks the entry, moves the focus there and says why. Returns FALSE. */
gboolean gs_form_reject (GsForm *self, GtkEditable *entry, const char *reason);
