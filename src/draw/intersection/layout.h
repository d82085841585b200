/* A drawing laid out once, to be painted and hit-tested. */
#pragma once

#include "draw/intersection/drawing.h"
#include "draw/intersection/streets.h"

#include <pango/pangocairo.h>

typedef enum
{
  GS_LABEL_FIGURE, /* index: the movement */
  GS_LABEL_STREET, /* index: the leg, for this and the next two */
  GS_LABEL_NOTE,
  GS_LABEL_HANDLE,  /* room kept for the editor's button that adds a lane or the leg */
  GS_LABEL_BAY,     /* on the pavement; index: the lane */
  GS_LABEL_PROBLEM, /* index: into the problems */
  GS_LABEL_NORTH,
  GS_LABEL_LEGEND,
} GsLabelKind;

/* Labels lie inside the area and never overlap. One that finds no room is left out. */
typedef struct
{
  GsLabelKind kind;
  guint index;
  GsPoint center;
  double width;
  double height;
  double angle_rad;
  gboolean covers_pavement;
  PangoLayout *text;   /* may be NULL */
  PangoLayout *detail; /* under the text; may be NULL */
} GsLabel;

typedef struct
{
  GsDrawingOptions options;
  cairo_rectangle_t area;
  double font_size;
  double bar_reach; /* the figure whose bar is as long as the shortest leg; 0: no bars */
  GsStreets streets;
  PangoContext *context;
  GArray *labels; /* of GsLabel */
} GsDrawing;

/* What the options point to must outlive the drawing. */
GsDrawing *gs_drawing_new (const GsDrawingOptions *options, cairo_rectangle_t area);
void gs_drawing_free (GsDrawing *drawing);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (GsDrawing, gs_drawing_free)

/* NULL if there is none. */
const GsLabel *gs_drawing_find_label (const GsDrawing *drawing, GsLabelKind kind, guint index);
GsQuad gs_label_quad (const GsLabel *label);

typedef enum
{
  GS_PART_NONE,
  GS_PART_MOVEMENT,
  GS_PART_LANE,
  GS_PART_LEG,
  GS_PART_CROSSWALK,
} GsPart;

/* Every part has a leg; a lane also has the movement whose arrow is nearest. */
typedef struct
{
  GsPart part;
  GsDirection leg;
  GsMovement movement;
  guint lane;
} GsSpot;

GsSpot gs_drawing_hit (const GsDrawing *drawing, GsPoint point);

/* Where a problem is marked. FALSE if it has no place on the plan. */
gboolean gs_drawing_locate_problem (const GsDrawing *drawing, const GsProblem *problem, GsQuad *place);

/* What is lit up. A movement outside a phase is dashed if it never has the right of way. */
typedef struct
{
  GsMovementSet movements;
  GsMovementSet permitted;
  GsLegSet crosswalks;
  gboolean is_phase;
  GsSpot spot; /* outlined */
} GsEmphasis;

/* `emphasis` may be NULL. */
void gs_drawing_paint (const GsDrawing *drawing, cairo_t *cr, const GsTheme *theme,
                       const GsEmphasis *emphasis);
