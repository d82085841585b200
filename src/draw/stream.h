/* Collects what a cairo surface writes. Its own files report success on a full disk. */
#pragma once

#include <cairo.h>
#include <glib.h>

/* A cairo_write_func_t for a GByteArray. */
cairo_status_t gs_stream_append (void *bytes, const unsigned char *data, unsigned int length);

/* Finishes and destroys the context and its surface. Fails with GS_ERROR_INTERNAL if drawing did. */
gboolean gs_stream_finish (cairo_t *cr, GError **error);
