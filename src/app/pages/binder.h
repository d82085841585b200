/* Ties controls to fields of the project, so that each shows its field and commits a change to it.
 *
 * A field is named by its address in the document's present project, or in its selected scenario: the
 * control then follows whichever scenario is selected. */
#pragma once

#include "app/document.h"
#include "app/number-field.h"

typedef struct GsBinder GsBinder;

/* It must outlive its controls. */
GsBinder *gs_binder_new (GsDocument *document);
void gs_binder_free (GsBinder *binder);

void gs_binder_add_number (GsBinder *binder, GsNumberField *control, const double *field);
void gs_binder_add_switch (GsBinder *binder, GtkSwitch *control, const gboolean *field);

/* For a control with a "selected" property: an enum whose values are the positions in its list, or a
 * number that is one of `values`, which must outlive the binder. */
void gs_binder_add_choice (GsBinder *binder, GtkWidget *control, const void *field);
void gs_binder_add_values (GsBinder *binder, GtkWidget *control, const double *field, const double *values,
                           guint n_values);

/* Sets every control from the project. */
void gs_binder_show (GsBinder *binder);
