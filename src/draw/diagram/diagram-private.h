/* The diagram's layout, shared by the files that make it and draw it. */
#pragma once

#include "draw/diagram/arrows.h"
#include "draw/diagram/diagram.h"
#include "draw/diagram/intervals.h"
#include "draw/phasing.h"

/* Sizes in units of the font size. A bar is a card for its label above a band of intervals. */
#define GS_CARD_EM 2.9
#define GS_BAND_EM 0.75
#define GS_STRIP_EM 1.05
#define GS_STRIP_GAP_EM 0.2
#define GS_OVERLAP_BAND_EM 1.25
#define GS_OVERLAP_EM 1.45
#define GS_AXIS_EM 1.75

typedef struct
{
  cairo_rectangle_t bar;
  GsArrows arrows;
  cairo_rectangle_t arrows_box;
  cairo_rectangle_t text_box; /* number over split; above the bar, side by side */
  gboolean is_text_above;
  gboolean are_arrows_above;
} GsPhaseLayout;

struct GsDiagram
{
  GsPlan plan;
  gboolean is_paper;
  gboolean is_single_ring;
  double em;
  double width;
  double height;
  double left; /* of time 0 */
  double scale_s;
  double px_per_s;

  guint n_rings;
  double ring_top[GS_MAX_RINGS]; /* of its bars */
  double rings_bottom;
  GsPhaseLayout phases[GS_MAX_PHASES];
  guint n_overlaps;
  GsOverlap overlaps[GS_N_MOVEMENTS];
  double axis_top;
  double note_middle;
  double legend_top;
  GsLegend legend;
};

char *gs_diagram_ring_name (guint ring);
const char *gs_diagram_single_ring_note (void);
