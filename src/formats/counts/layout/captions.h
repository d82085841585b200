/* Captions that name the class of the table above them, where a title would name that of the one below. */
#pragma once

#include "formats/counts/layout/titles.h"

typedef enum
{
  GS_CAPTIONS_ABOVE,
  GS_CAPTIONS_BELOW,
  GS_CAPTIONS_UNCLEAR,
} GsCaptions;

/* Judges a sheet by its first table, which ends before `row` and may have a class from its titles. */
GsCaptions gs_captions_find (const GsView *view, guint row, gboolean has_class);

/* Where captions stand below, gives the table that ends before `row` the class of its own. Fails where they
 * are unclear. */
gboolean gs_captions_apply (GsCaptions captions, const GsView *view, guint row, const char *file_name,
                            GsTitles *titles, GError **error);
