/* Paints the streets, in layers so that figures can lie between them. */
#pragma once

#include "draw/intersection/palette.h"
#include "draw/intersection/streets.h"

/* Sidewalks, asphalt and curbs. */
void gs_paint_pavement (cairo_t *cr, const GsStreets *streets, const GsPalette *palette);

/* Lines, medians, crosswalks, islands, parking and bus stops. */
void gs_paint_markings (cairo_t *cr, const GsStreets *streets, const GsIntersection *intersection,
                        const GsPalette *palette);

void gs_paint_pavement_arrows (cairo_t *cr, const GsStreets *streets, const GsIntersection *intersection,
                               const GsPalette *palette);

/* From curb to curb. */
GsQuad gs_crosswalk_quad (const GsStreets *streets, GsDirection leg);
