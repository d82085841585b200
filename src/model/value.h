/* What the model's fields are made of: optional numbers, bounded text, and errors about them. */
#pragma once

#include <glib.h>
#include <math.h>

/* A number that the user has not given; a default or a computed value stands in. */
#define GS_UNSET ((double) NAN)

static inline gboolean
gs_is_set (double value)
{
  return !isnan (value);
}

static inline double
gs_value_or (double value, double fallback)
{
  return gs_is_set (value) ? value : fallback;
}

/* Text lives inside the structs, so that assignment copies them. */
#define GS_MAX_TEXT_BYTES 1000
typedef char GsText[GS_MAX_TEXT_BYTES + 1];

/* Valid in UTF-8, but cairo fails a whole PDF over one, and XML cannot hold U+FFFE and U+FFFF. */
gboolean gs_is_noncharacter (gunichar character);

/* Stores `value` as valid UTF-8 on one line: control characters become spaces. Returns FALSE
 * if it had to be cut at GS_MAX_TEXT_BYTES. */
gboolean gs_text_set (GsText text, const char *value);

#define GS_ERROR (gs_error_quark ())
GQuark gs_error_quark (void);

typedef enum
{
  GS_ERROR_INPUT,     /* malformed, out of range or inconsistent */
  GS_ERROR_AMBIGUOUS, /* needs a choice from the user */
  GS_ERROR_TOO_LARGE, /* past a stated limit */
  GS_ERROR_INTERNAL,  /* a plan failed its own checks and was withheld */
} GsError;
