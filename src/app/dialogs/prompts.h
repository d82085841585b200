/* Small modal dialogs: messages, questions and file choosers. All texts are plain and translated. */
#pragma once

#include <adwaita.h>

void gs_show_message (GtkWindow *parent, const char *heading, const char *body);

/* A question with a Cancel button, for the caller to add answers to and present. */
AdwMessageDialog *gs_question_new (GtkWindow *parent, const char *heading, const char *body);
void gs_question_add_answer (AdwMessageDialog *question, const char *id, const char *label,
                             AdwResponseAppearance appearance);

typedef struct
{
  const char *title;
  const char *filter_name;
  const char *suffixes;  /* such as "csv xls"; the first completes a name typed without it. May be NULL. */
  const char *stem;      /* the name to suggest for saving; NULL chooses an existing file */
  const char *near_path; /* a file whose folder to start in; may be NULL */
} GsFileRequest;

/* `path` is NULL if nothing was chosen. Not called once the parent is gone. */
typedef void (*GsFileChosenFunc) (const char *path, gpointer user_data);

/* A path to save to is new, or the user has agreed to replace it. */
void gs_choose_file (GtkWindow *parent, const GsFileRequest *request, GsFileChosenFunc chosen,
                     gpointer user_data);

/* The file's path, or NULL after telling the user that it has none. It belongs to the file. */
const char *gs_require_local_path (GtkWindow *parent, GFile *file);
