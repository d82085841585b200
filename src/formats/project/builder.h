/* Fills a project from the elements of its file, and remembers the line of each part. */
#pragma once

#include "formats/project/schema.h"
#include "model/validate.h"

typedef struct GsBuilder GsBuilder;

GsBuilder *gs_builder_new (void);
void gs_builder_free (GsBuilder *builder);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (GsBuilder, gs_builder_free)

GsProject *gs_builder_project (const GsBuilder *builder);
GsProject *gs_builder_steal_project (GsBuilder *builder);

/* The struct that the element's attributes go into, holding their defaults. It lasts until the element
 * ends. NULL with an error where there is no room for another. */
gpointer gs_builder_begin (GsBuilder *builder, GsElementId id, GError **error);

/* Takes the struct into the project. `line` is where the element began, and `text` its content. */
gboolean gs_builder_end (GsBuilder *builder, GsElementId id, guint line, const char *text, GError **error);

guint gs_builder_problem_line (const GsBuilder *builder, const GsProblem *problem);
