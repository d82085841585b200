/* Sentences under a title, such as warnings or remedies. It hides while it has none.
 *
 * Property "title". Signal "activated" (guint index): the button of that note was pressed. */
#pragma once

#include "app/document.h"

#include <gtk/gtk.h>

typedef enum
{
  GS_NOTE_PLAIN,
  GS_NOTE_WARNING,
  GS_NOTE_ERROR,
} GsNoteKind;

typedef struct
{
  GsNoteKind kind;
  const char *text;
  GsMovementSet movements; /* lit while it is pointed at */
  const char *button;      /* may be NULL */
} GsNote;

#define GS_TYPE_NOTE_LIST (gs_note_list_get_type ())
G_DECLARE_FINAL_TYPE (GsNoteList, gs_note_list, GS, NOTE_LIST, GtkBox)

/* The notes added between a begin and its end replace those before, in the same widgets. */
void gs_note_list_begin (GsNoteList *self);
void gs_note_list_add (GsNoteList *self, GsDocument *document, GsNote note);
void gs_note_list_end (GsNoteList *self);

/* Adds each GsWarning. */
void gs_note_list_add_warnings (GsNoteList *self, GsDocument *document, const GPtrArray *warnings);

/* Shows why the selected scenario cannot be solved, and returns whether there is such a cause. */
gboolean gs_note_list_show_problems (GsNoteList *self, GsDocument *document);
