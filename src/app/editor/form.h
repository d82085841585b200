/* Rows of inputs, each bound to a field of the project. A change is committed as soon as it is made. */
#pragma once

#include "app/document.h"
#include "app/editor/spot.h"

#include <gtk/gtk.h>

typedef enum
{
  GS_ROW_NUMBER,          /* a double */
  GS_ROW_OPTIONAL_NUMBER, /* a double that may be unset */
  GS_ROW_SWITCH,          /* a gboolean */
  GS_ROW_CHOICE,          /* an enum that counts from 0 */
  GS_ROW_STREET_NAME,
} GsRowKind;

/* What a row's offset counts from. */
typedef enum
{
  GS_OWNER_APPROACH,
  GS_OWNER_APPROACH_BY_TURN, /* the offset is that of an array of doubles */
  GS_OWNER_LANE,
  GS_OWNER_FLOW,
  GS_OWNER_SCENARIO_BY_LEG, /* likewise */
} GsRowOwner;

typedef struct
{
  const GsProject *project;
  const GsScenario *scenario;
  const GsApproach *approach;
  GsSpot spot;
} GsRowContext;

/* Texts are marked with N_() and translated when shown. */
typedef struct
{
  GsRowKind kind;
  const char *label;
  GsRowOwner owner;
  gsize offset;
  GsQuantity quantity;
  const char *placeholder; /* of an optional number without a default */
  double (*find_default) (const GsRowContext *context);
  const char *(*choice_label) (guint choice);        /* translated; NULL after the last */
  gboolean (*applies) (const GsRowContext *context); /* else the row is insensitive; NULL: always */
} GsRow;

typedef struct GsSpotForm GsSpotForm;

/* For the parts of a form that are no rows. */
typedef void (*GsSpotFormRefreshFunc) (GtkWidget *widget, const GsRowContext *context);

/* `on_enter` runs when Enter is pressed in a field. */
GsSpotForm *gs_spot_form_new (GsDocument *document, GsSpot spot, GCallback on_enter, gpointer data);

/* Commits nothing more, whatever becomes of the widgets. */
void gs_spot_form_free (GsSpotForm *form);

GsRowContext gs_spot_form_get_context (const GsSpotForm *form);
guint gs_spot_form_get_scenario (const GsSpotForm *form);

/* The control alone, bound to the row at `spot`. The row must be static. */
GtkWidget *gs_spot_form_bind (GsSpotForm *form, const GsRow *row, GsSpot spot, const char *accessible_name);

/* Appends a line with a label and the control, and returns the line. */
GtkWidget *gs_spot_form_append_line (GtkWidget *box, const char *label, GtkWidget *control);

/* Appends a line for each row, at the form's own spot. */
void gs_spot_form_append_rows (GsSpotForm *form, GtkWidget *box, const GsRow *rows, gsize n_rows);

void gs_spot_form_watch (GsSpotForm *form, GtkWidget *widget, GsSpotFormRefreshFunc refresh);

/* Shows the project's present values. */
void gs_spot_form_refresh (GsSpotForm *form);

/* Commits what is typed. Returns the first field that holds a bad value, or NULL. */
GtkWidget *gs_spot_form_accept (GsSpotForm *form);

/* Drops what is typed. */
void gs_spot_form_revert (GsSpotForm *form);
