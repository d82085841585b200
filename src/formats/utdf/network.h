/* A UTDF file's cells, indexed by node and record. Private to this folder and to checks of it. */
#pragma once

#include "formats/counts/cells/cells.h"
#include "formats/utdf/utdf.h"
#include "formats/utdf/vocabulary.h"

/* Where a section's columns are. Places count from 1; 0 is a column that the file lacks. */
typedef struct
{
  guint16 record_place;
  guint16 id_place;
  guint16 places[GS_N_COLUMNS];
  guint16 width;
  guint n_fields; /* with the blank cells at its end */
} GsUtdfHeader;

typedef struct
{
  guint32 row;
  guint32 header; /* from 1; 0: the node lacks the record */
} GsUtdfRow;

typedef struct GsUtdfNode GsUtdfNode;

struct GsUtdfNode
{
  char *id;
  GsUtdfRow rows[GS_UTDF_N_RECORDS];
  const GsUtdfNode *controller; /* the node that holds the timing; may be NULL */
  gboolean shares_controller;
  char *fault; /* the first row that cannot be trusted, as "NAME:LINE: cause"; may be NULL */
};

struct GsUtdf
{
  char *name;
  GsCells *cells;
  gboolean has_code_page; /* the text is not in Unicode */
  guint volumes_line;     /* of a section of counts, which is not read; 0: none */
  GArray *headers;        /* of GsUtdfHeader */
  GsUtdfNode settings;    /* the records of [Network] */
  GHashTable *nodes;      /* INTID to GsUtdfNode */
  GPtrArray *signals;     /* of GsUtdfNode, borrowed */
};

/* Fills `headers`, `settings` and `nodes` from `cells`. */
gboolean gs_utdf_index (GsUtdf *utdf, GCancellable *cancellable, GError **error);

/* The cell's text; "" where there is none, or `node` is NULL. */
const char *gs_utdf_text (const GsUtdf *utdf, const GsUtdfNode *node, GsUtdfRecord record, guint column);

/* The cell's number, without the star of an override; unset where it holds none. */
double gs_utdf_peek_number (const GsUtdf *utdf, const GsUtdfNode *node, GsUtdfRecord record, guint column);

/* A name, without the apostrophe that keeps a spreadsheet from taking it for a formula. */
const char *gs_utdf_name (const GsUtdf *utdf, const GsUtdfNode *node, GsUtdfRecord record, guint column);

/* The one spelling of an INTID, so that "12", "012" and "12.0" are the same node. The caller frees it. */
char *gs_utdf_canonical_id (const GsUtdf *utdf, const char *text);

/* NULL for a node that has no row of its own. */
GsUtdfNode *gs_utdf_find_node (const GsUtdf *utdf, const char *id);
