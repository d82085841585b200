/* The ring-barrier diagram of a plan. One layout serves screen, paper, SVG and hit-testing.
 * Coordinates are pixels or points from the diagram's top left corner. */
#pragma once

#include "draw/theme.h"
#include "model/design.h"
#include "model/plan.h"

#define GS_NO_PHASE (-1)

/* Zero is a good default for every field but the width. */
typedef struct
{
  double width;
  double scale_s;   /* the time across the width: give stacked diagrams their longest cycle */
  double font_size; /* all heights follow from it; 0: the screen's 13 px */
  GsRings rings;    /* of the design; a single-ring plan is marked as such */
  gboolean hide_legend;
  gboolean is_paper;                  /* picks the typeface */
  const GsIntersection *intersection; /* turns the arrows to the legs' bearings; may be NULL */
} GsDiagramOptions;

typedef struct
{
  GsMovementSet movements; /* lights these arrows and the phases that serve them */
  guint phases;            /* GS_BIT (index into the plan's phases) */
  guint boundaries;        /* GS_BIT (index) for a handle at the end of that phase */
} GsDiagramHighlight;

typedef struct GsDiagram GsDiagram;

/* Keeps its own copy of the plan, rounded for display. Cheap enough to make on every resize or drag. */
GsDiagram *gs_diagram_new (const GsPlan *plan, const GsDiagramOptions *options);
void gs_diagram_free (GsDiagram *diagram);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (GsDiagram, gs_diagram_free)

double gs_diagram_height (const GsDiagram *diagram);

/* Paints no background. `highlight` may be NULL. */
void gs_diagram_draw (const GsDiagram *diagram, cairo_t *cr, const GsTheme *theme,
                      const GsDiagramHighlight *highlight);

/* The index of the phase whose bar or label is at the point, or GS_NO_PHASE. */
int gs_diagram_phase_at (const GsDiagram *diagram, double x, double y);

/* The index of the phase whose end is within reach of the point, or GS_NO_PHASE. */
int gs_diagram_boundary_at (const GsDiagram *diagram, double x, double y);

/* The bar of a phase, to place a focusable widget or a popover. */
cairo_rectangle_t gs_diagram_phase_bar (const GsDiagram *diagram, guint phase);

/* Neither is clamped to the cycle. */
double gs_diagram_time_s (const GsDiagram *diagram, double x);
double gs_diagram_x (const GsDiagram *diagram, double time_s);

/* A phase in words, for a tooltip or an accessible name. The caller frees it. */
char *gs_diagram_describe_phase (const GsDiagram *diagram, guint phase);
