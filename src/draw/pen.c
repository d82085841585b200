/* Plain text, measured and drawn at the same size on every surface. */
#include "draw/pen.h"

#include "model/value.h"

#include <math.h>
#include <pango/pangocairo.h>
#include <string.h>

#define SMALLEST_FONT_SIZE 8.0

struct GsPen
{
  PangoLayout *layout;
  PangoFontDescription *font;
  GHashTable *extents; /* of texts measured without wrapping: a table repeats its figures often */
};

GsPen *
gs_pen_new (gboolean is_paper)
{
  PangoContext *context = pango_font_map_create_context (pango_cairo_font_map_get_default ());
  cairo_font_options_t *options = cairo_font_options_create ();

  /* Hinted widths would differ between measuring, the screen and a printer. */
  cairo_font_options_set_hint_metrics (options, CAIRO_HINT_METRICS_OFF);
  cairo_font_options_set_hint_style (options, is_paper ? CAIRO_HINT_STYLE_NONE : CAIRO_HINT_STYLE_SLIGHT);
  cairo_font_options_set_antialias (options, CAIRO_ANTIALIAS_GRAY);
  pango_cairo_context_set_font_options (context, options);
  cairo_font_options_destroy (options);
  pango_context_set_round_glyph_positions (context, FALSE);

  GsPen *pen = g_new0 (GsPen, 1);

  pen->layout = pango_layout_new (context);
  pango_layout_set_wrap (pen->layout, PANGO_WRAP_WORD_CHAR);
  pango_layout_set_auto_dir (pen->layout, FALSE);
  g_object_unref (context);
  pen->extents = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);
  pen->font = pango_font_description_new ();
  pango_font_description_set_family_static (pen->font,
                                            is_paper ? GS_PAPER_FONT_FAMILY : GS_SCREEN_FONT_FAMILY);
  return pen;
}

void
gs_pen_free (GsPen *pen)
{
  g_object_unref (pen->layout);
  pango_font_description_free (pen->font);
  g_hash_table_unref (pen->extents);
  g_free (pen);
}

PangoAttrList *
gs_keep_units_whole (const char *text)
{
  PangoAttrList *attributes = pango_attr_list_new ();

  for (const char *joint = strpbrk (text, "/ "); joint != NULL; joint = strpbrk (joint + 1, "/ "))
    {
      gboolean follows_number = joint > text && g_ascii_isdigit (joint[-1]);
      gboolean precedes_unit = joint[1] == '%' || (joint[1] == 's' && !g_ascii_isalpha (joint[2]))
                               || g_str_has_prefix (joint + 1, "veh/");

      if (*joint == '/' ? g_ascii_isalpha (joint[1]) : follows_number && precedes_unit)
        {
          PangoAttribute *unbroken = pango_attr_allow_breaks_new (FALSE);

          unbroken->start_index = (guint) (joint - text);
          unbroken->end_index = unbroken->start_index + 2;
          pango_attr_list_insert (attributes, unbroken);
        }
    }
  return attributes;
}

static void
set_text (PangoLayout *layout, const char *text)
{
  g_autofree char *valid = g_utf8_make_valid (text, -1);
  PangoAttrList *attributes = gs_keep_units_whole (valid);

  for (char *at = valid; *at != '\0'; at = g_utf8_next_char (at))
    if (gs_is_noncharacter (g_utf8_get_char (at)))
      memset (at, ' ', g_utf8_next_char (at) - at);

  /* Digits of one width line up, and a search finds words without ligatures. */
  pango_attr_list_insert (attributes, pango_attr_font_features_new ("tnum=1,liga=0"));
  pango_attr_list_insert (attributes, pango_attr_insert_hyphens_new (FALSE));
  pango_layout_set_text (layout, valid, -1);
  pango_layout_set_attributes (layout, attributes);
  pango_attr_list_unref (attributes);
}

static GsTextExtent
lay_out (GsPen *pen, const GsTextStyle *style, const char *text)
{
  static const PangoAlignment alignments[] = { PANGO_ALIGN_LEFT, PANGO_ALIGN_CENTER, PANGO_ALIGN_RIGHT };
  PangoRectangle box;

  pango_font_description_set_absolute_size (pen->font, style->size * PANGO_SCALE);
  pango_font_description_set_weight (pen->font, style->bold ? PANGO_WEIGHT_BOLD : PANGO_WEIGHT_NORMAL);
  pango_layout_set_font_description (pen->layout, pen->font);
  pango_layout_set_alignment (pen->layout, alignments[style->align]);
  pango_layout_set_width (pen->layout, style->width > 0 ? (int) ceil (style->width * PANGO_SCALE) : -1);
  pango_layout_set_ellipsize (pen->layout, style->max_lines > 0 ? PANGO_ELLIPSIZE_END : PANGO_ELLIPSIZE_NONE);
  pango_layout_set_height (pen->layout, -(int) MAX (style->max_lines, 1));
  set_text (pen->layout, text);
  pango_layout_get_extents (pen->layout, NULL, &box);
  return (GsTextExtent){ pango_units_to_double (box.width), pango_units_to_double (box.height),
                         pango_units_to_double (pango_layout_get_baseline (pen->layout)) };
}

GsTextExtent
gs_pen_measure (GsPen *pen, const GsTextStyle *style, const char *text)
{
  g_autofree char *key = g_strdup_printf ("%ld %d %s", lround (style->size * PANGO_SCALE), style->bold, text);
  const GsTextExtent *natural = g_hash_table_lookup (pen->extents, key);

  if (natural == NULL)
    {
      GsTextExtent extent = lay_out (pen, &(GsTextStyle){ .size = style->size, .bold = style->bold }, text);
      GsTextExtent *kept = g_memdup2 (&extent, sizeof extent);

      g_hash_table_insert (pen->extents, g_steal_pointer (&key), kept);
      natural = kept;
    }
  return style->width <= 0 || natural->width <= style->width ? *natural : lay_out (pen, style, text);
}

static void
show_measured (GsPen *pen, cairo_t *cr, const GsTextStyle *style, double x, double y, double text_width)
{
  if (style->width <= 0 && style->align != GS_ALIGN_START)
    x -= style->align == GS_ALIGN_CENTER ? text_width / 2 : text_width;
  cairo_move_to (cr, x, y);
  pango_cairo_show_layout (cr, pen->layout);
  cairo_new_path (cr);
}

void
gs_pen_show (GsPen *pen, cairo_t *cr, const GsTextStyle *style, double x, double y, const char *text)
{
  show_measured (pen, cr, style, x, y, lay_out (pen, style, text).width);
}

void
gs_pen_show_middle (GsPen *pen, cairo_t *cr, const GsTextStyle *style, double x, double y, const char *text)
{
  GsTextExtent extent = lay_out (pen, style, text);

  show_measured (pen, cr, style, x, y - extent.height / 2, extent.width);
}

double
gs_small_font_size (double em)
{
  return fmax (0.87 * em, fmin (em, SMALLEST_FONT_SIZE));
}
