/* One XML attribute and the struct field that it stands for: reading, checking and writing its value. */
#pragma once

#include "model/quantity.h"

typedef enum
{
  GS_ATTRIBUTE_TEXT,        /* GsText */
  GS_ATTRIBUTE_FINGERPRINT, /* GS_FINGERPRINT_LENGTH characters */
  GS_ATTRIBUTE_QUANTITY,    /* double, in the range of `quantity` */
  GS_ATTRIBUTE_RESOLUTION,  /* double: 0, 0.1, 0.5 or 1 */
  GS_ATTRIBUTE_SECONDS,     /* double, from 0 to `max` */
  GS_ATTRIBUTE_CLOCK,       /* double: the minute of the day, written "06:30" */
  GS_ATTRIBUTE_ORDINAL,     /* guint, from 1 to `max` */
  GS_ATTRIBUTE_BOOLEAN,     /* gboolean */
  GS_ATTRIBUTE_KEYWORD,     /* an enum */
  GS_ATTRIBUTE_KEYWORD_SET, /* GS_BIT of each member, written with spaces between */
} GsAttributeType;

typedef enum
{
  GS_PRESENCE_OPTIONAL, /* written unless it has its default */
  GS_PRESENCE_EXPLICIT, /* always written */
  GS_PRESENCE_REQUIRED,
} GsPresence;

typedef struct
{
  const char *name; /* NULL ends a list */
  gsize offset;
  GsAttributeType type;
  GsPresence presence;
  GsQuantity quantity;
  guint max;                            /* for keywords, their number */
  const char *(*keyword) (guint value); /* empty for a value that no file may give */
} GsAttribute;

/* Stores `text` in its field of `record`. The error says what is allowed, as the end of a message. */
gboolean gs_attribute_parse (const GsAttribute *attribute, const char *text, GsUnits units, gpointer record,
                             GError **error);

/* The shortest text that parses back to the field's value. The caller frees it. */
char *gs_attribute_format (const GsAttribute *attribute, GsUnits units, gconstpointer record);

gboolean gs_attribute_equal (const GsAttribute *attribute, gconstpointer record, gconstpointer other);
