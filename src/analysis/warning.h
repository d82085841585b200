/* What an engineer should know about a plan before signing it. */
#pragma once

#include "model/movement.h"

typedef enum
{
  GS_SEVERITY_ADVICE,
  GS_SEVERITY_BROKEN_LIMIT, /* v/c, minimum green, pedestrian time or cycle range */
  GS_SEVERITY_UNSAFE,       /* conflicting greens or a yellow trap; only ever in a given timing */
} GsSeverity;

typedef struct
{
  GsSeverity severity;
  GsMovementSet movements; /* those concerned; may be empty */
  char *text;              /* translated sentences */
} GsWarning;

/* An array of GsWarning that frees them. */
GPtrArray *gs_warnings_new (void);
void gs_warnings_add (GPtrArray *warnings, GsSeverity severity, GsMovementSet movements, const char *format,
                      ...) G_GNUC_PRINTF (4, 5);

/* Whether any is at least this severe. */
gboolean gs_warnings_reach (const GPtrArray *warnings, GsSeverity severity);

/* Adds a translated sentence to a paragraph. */
void gs_append_sentence (GString *text, const char *format, ...) G_GNUC_PRINTF (2, 3);
