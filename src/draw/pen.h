/* Plain text, measured and drawn at the same size on every surface. */
#pragma once

#include <cairo.h>
#include <glib.h>
#include <pango/pango.h>

#define GS_SCREEN_FONT_SIZE 13.0
#define GS_SCREEN_FONT_FAMILY "Cantarell,Sans"
/* Not Cantarell: cairo 1.16 cannot embed the bold of a variable font in a PDF. */
#define GS_PAPER_FONT_FAMILY "Roboto,Liberation Sans,Nimbus Sans,Sans"

typedef enum
{
  GS_ALIGN_START,
  GS_ALIGN_CENTER,
  GS_ALIGN_END,
} GsAlign;

typedef struct
{
  double size;
  gboolean bold;
  GsAlign align;   /* within `width`, or without one about x */
  double width;    /* at which lines wrap; 0: none */
  guint max_lines; /* the last ends in an ellipsis; 0: no limit */
} GsTextStyle;

typedef struct
{
  double width;
  double height;
  double baseline; /* of the first line */
} GsTextExtent;

/* Belongs to the thread that made it. */
typedef struct GsPen GsPen;

GsPen *gs_pen_new (gboolean is_paper);
void gs_pen_free (GsPen *pen);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (GsPen, gs_pen_free)

GsTextExtent gs_pen_measure (GsPen *pen, const GsTextStyle *style, const char *text);

/* In the current color, with the top of the first line at y. Never reads markup. */
void gs_pen_show (GsPen *pen, cairo_t *cr, const GsTextStyle *style, double x, double y, const char *text);

/* The same, centered on y. */
void gs_pen_show_middle (GsPen *pen, cairo_t *cr, const GsTextStyle *style, double x, double y,
                         const char *text);

/* Attributes under which no line ends inside "v/c" or "85 s". The caller unrefs them. */
PangoAttrList *gs_keep_units_whole (const char *text);

/* For small print beside text of size `em`; never under the 8 pt that paper needs. */
double gs_small_font_size (double em);
