/* An entry for one GsQuantity, with its unit inside and its range in the tooltip. Values are the
 * model's (feet, miles per hour) whatever units are shown.
 *
 * Typed text is accepted on Enter and when the focus leaves. Up and Down step the value, and Escape
 * drops what was typed. A bad value stays in the field, marked and with the allowed range under it, and
 * the last good value holds.
 *
 * Signals, without arguments and never emitted by a setter:
 *   "value-changed"  the user gave another good value
 *   "activate"       Enter was pressed on a good value, after any "value-changed" */
#pragma once

#include "model/quantity.h"

#include <gtk/gtk.h>

/* The CSS class of any entry whose text was refused, so that the project does not hold what it shows. */
#define GS_REFUSED_TEXT_CLASS "refused-text"

#define GS_TYPE_NUMBER_FIELD (gs_number_field_get_type ())
G_DECLARE_FINAL_TYPE (GsNumberField, gs_number_field, GS, NUMBER_FIELD, GtkWidget)

/* `label` is the accessible name and opens the tooltip; the field does not show it. */
GtkWidget *gs_number_field_new (GsQuantity quantity, const char *label);

/* For a field made by a template, or one that changes its meaning. */
void gs_number_field_set_quantity (GsNumberField *self, GsQuantity quantity, const char *label);
void gs_number_field_set_units (GsNumberField *self, GsUnits units);

/* Lets the field be empty, which reads as GS_UNSET. It then shows `default_value`, if that is set, or
 * else `placeholder` (may be NULL). Call it again whenever the default changes. */
void gs_number_field_set_optional (GsNumberField *self, double default_value, const char *placeholder);

/* Narrow and without the unit, for a cell of a table. */
void gs_number_field_set_compact (GsNumberField *self, gboolean is_compact);

/* Setting the value that it already holds leaves alone what is being typed, so a view may set all its
 * fields on every change of the document. */
void gs_number_field_set_value (GsNumberField *self, double value);
double gs_number_field_get_value (GsNumberField *self);

/* Accepts what is typed now. FALSE if it is bad, and then it is marked. */
gboolean gs_number_field_accept (GsNumberField *self);

/* During "value-changed": whether Up or Down caused it, so that a run of steps can be one undo step. */
gboolean gs_number_field_is_stepping (GsNumberField *self);

/* Drops what is typed, and any mark. */
void gs_number_field_revert (GsNumberField *self);

/* The entry inside. It belongs to the field. */
GtkEntry *gs_number_field_get_entry (GsNumberField *self);
