/* A laid-out page. It holds no font and no surface, so any thread can draw it. */
#include "draw/sheet/page.h"

typedef enum
{
  ITEM_TEXT,
  ITEM_FILL,
  ITEM_LINE,
  ITEM_PICTURE,
} ItemKind;

typedef struct
{
  ItemKind kind;
  guint color;
  cairo_rectangle_t box;
  union
  {
    GsTextStyle style;
    double line_width;
    GsPictureFunc paint;
  };
  gpointer data;
  GDestroyNotify destroy;
} Item;

static void
clear_item (gpointer data)
{
  Item *item = data;

  if (item->destroy != NULL)
    item->destroy (item->data);
}

GsSheetPage *
gs_sheet_page_new (const char *subject)
{
  GsSheetPage *page = g_new0 (GsSheetPage, 1);

  page->subject = g_strdup (subject);
  page->items = g_array_new (FALSE, FALSE, sizeof (Item));
  g_array_set_clear_func (page->items, clear_item);
  return page;
}

void
gs_sheet_page_free (GsSheetPage *page)
{
  g_free (page->subject);
  g_array_unref (page->items);
  g_free (page);
}

static void
add_item (GsSheetPage *page, Item item)
{
  g_array_append_val (page->items, item);
}

void
gs_sheet_page_add_text (GsSheetPage *page, const GsTextStyle *style, guint color, double x, double y,
                        const char *text)
{
  if (text[0] != '\0')
    add_item (page, (Item){ ITEM_TEXT, color, { x, y, 0, 0 }, { .style = *style }, g_strdup (text), g_free });
}

void
gs_sheet_page_add_fill (GsSheetPage *page, guint color, cairo_rectangle_t box)
{
  add_item (page, (Item){ .kind = ITEM_FILL, .color = color, .box = box });
}

void
gs_sheet_page_add_line (GsSheetPage *page, guint color, double line_width, cairo_rectangle_t box)
{
  add_item (page, (Item){ .kind = ITEM_LINE, .color = color, .box = box, .line_width = line_width });
}

void
gs_sheet_page_add_picture (GsSheetPage *page, cairo_rectangle_t box, GsPictureFunc paint, gpointer data,
                           GDestroyNotify destroy)
{
  add_item (page, (Item){ ITEM_PICTURE, GS_BLACK, box, { .paint = paint }, data, destroy });
}

static void
draw_line (const Item *item, cairo_t *cr)
{
  const cairo_rectangle_t *box = &item->box;

  if (box->width > 0 && box->height > 0)
    cairo_rectangle (cr, box->x, box->y, box->width, box->height);
  else
    {
      cairo_move_to (cr, box->x, box->y);
      cairo_rel_line_to (cr, box->width, box->height);
    }
  cairo_set_line_width (cr, item->line_width);
  cairo_stroke (cr);
}

void
gs_sheet_page_draw (const GsSheetPage *page, cairo_t *cr)
{
  g_autoptr (GsPen) pen = gs_pen_new (TRUE);
  GsTheme theme = gs_theme_paper ();

  cairo_save (cr);
  for (guint i = 0; i < page->items->len; i++)
    {
      const Item *item = &g_array_index (page->items, Item, i);

      gs_set_color (cr, gs_color (item->color, 1));
      switch (item->kind)
        {
        case ITEM_TEXT:
          gs_pen_show (pen, cr, &item->style, item->box.x, item->box.y, item->data);
          break;
        case ITEM_FILL:
          cairo_rectangle (cr, item->box.x, item->box.y, item->box.width, item->box.height);
          cairo_fill (cr);
          break;
        case ITEM_LINE:
          draw_line (item, cr);
          break;
        case ITEM_PICTURE:
          cairo_save (cr);
          cairo_translate (cr, item->box.x, item->box.y);
          item->paint (cr, &theme, item->box.width, item->box.height, item->data);
          cairo_restore (cr);
          break;
        }
    }
  cairo_restore (cr);
}
