/* Messages, questions and file choosers. */
#include "app/dialogs/prompts.h"

#include <glib/gi18n.h>

#define MAX_BODY_HEIGHT_PX 320
#define LONG_BODY_CHARACTERS 400

/* The dialog's own body label grows past the screen. */
static GtkWidget *
long_body_new (const char *body)
{
  GtkWidget *label = g_object_new (GTK_TYPE_LABEL, "label", body, "wrap", TRUE, "wrap-mode",
                                   PANGO_WRAP_WORD_CHAR, "xalign", 0.0, "max-width-chars", 60, NULL);

  return g_object_new (GTK_TYPE_SCROLLED_WINDOW, "child", label, "hscrollbar-policy", GTK_POLICY_NEVER,
                       "propagate-natural-width", TRUE, "min-content-height", MAX_BODY_HEIGHT_PX, NULL);
}

static AdwMessageDialog *
dialog_new (GtkWindow *parent, const char *heading, const char *body, const char *close_label)
{
  g_autofree char *text = g_utf8_make_valid (body, -1);
  gboolean is_long = g_utf8_strlen (text, -1) > LONG_BODY_CHARACTERS;
  AdwMessageDialog *dialog =
      ADW_MESSAGE_DIALOG (adw_message_dialog_new (parent, heading, is_long ? NULL : text));

  if (is_long)
    adw_message_dialog_set_extra_child (dialog, long_body_new (text));
  gtk_window_set_title (GTK_WINDOW (dialog), heading);
  adw_message_dialog_add_response (dialog, "close", close_label);
  adw_message_dialog_set_default_response (dialog, "close");
  return dialog;
}

void
gs_show_message (GtkWindow *parent, const char *heading, const char *body)
{
  /* A file named on the command line can fail before its window has been shown. */
  if (!gtk_widget_get_visible (GTK_WIDGET (parent)))
    gtk_window_present (parent);
  gtk_window_present (GTK_WINDOW (dialog_new (parent, heading, body, _ ("_Close"))));
}

AdwMessageDialog *
gs_question_new (GtkWindow *parent, const char *heading, const char *body)
{
  return dialog_new (parent, heading, body, _ ("_Cancel"));
}

void
gs_question_add_answer (AdwMessageDialog *question, const char *id, const char *label,
                        AdwResponseAppearance appearance)
{
  adw_message_dialog_add_response (question, id, label);
  adw_message_dialog_set_response_appearance (question, id, appearance);
  if (appearance == ADW_RESPONSE_SUGGESTED)
    adw_message_dialog_set_default_response (question, id);
}

const char *
gs_require_local_path (GtkWindow *parent, GFile *file)
{
  const char *path = g_file_peek_path (file);

  if (path == NULL)
    {
      g_autofree char *name = g_file_get_parse_name (file);
      g_autofree char *body =
          g_strdup_printf (_ ("“%s” is not on this computer or in a mounted folder."), name);

      gs_show_message (parent, _ ("Could Not Use the File"), body);
    }
  return path;
}

/* A choice in progress. Its parent window owns it. */
typedef struct
{
  GtkWindow *parent;
  GtkFileChooserNative *chooser;
  char *extension; /* with its dot; NULL leaves the name as typed */
  char *path;
  GsFileChosenFunc chosen;
  gpointer user_data;
} Choice;

#define CHOICE_KEY "gs-file-choice"

static void
choice_free (gpointer data)
{
  Choice *choice = data;

  g_signal_handlers_disconnect_by_data (choice->chooser, choice);
  gtk_native_dialog_destroy (GTK_NATIVE_DIALOG (choice->chooser));
  g_object_unref (choice->chooser);
  g_free (choice->extension);
  g_free (choice->path);
  g_free (choice);
}

static void
finish (Choice *choice, const char *path)
{
  g_object_steal_data (G_OBJECT (choice->parent), CHOICE_KEY);
  choice->chosen (path, choice->user_data);
  choice_free (choice);
}

static void
on_replace_answered (AdwMessageDialog *question, const char *answer, gpointer parent)
{
  Choice *choice = g_object_get_data (parent, CHOICE_KEY);

  finish (choice, g_str_equal (answer, "replace") ? choice->path : NULL);
}

/* The chooser has only asked about the name as it was typed. */
static void
finish_with_extension (Choice *choice, const char *typed_path)
{
  choice->path = g_strconcat (typed_path, choice->extension, NULL);
  if (!g_file_test (choice->path, G_FILE_TEST_EXISTS))
    {
      finish (choice, choice->path);
      return;
    }

  g_autofree char *name = g_filename_display_basename (choice->path);
  g_autofree char *body = g_strdup_printf (_ ("A file named “%s” already exists."), name);
  AdwMessageDialog *question = gs_question_new (choice->parent, _ ("Replace the File?"), body);

  gs_question_add_answer (question, "replace", _ ("_Replace"), ADW_RESPONSE_DESTRUCTIVE);
  g_signal_connect_object (question, "response", G_CALLBACK (on_replace_answered), choice->parent, 0);
  gtk_window_present (GTK_WINDOW (question));
}

static void
on_chooser_response (GtkNativeDialog *chooser, int response, gpointer user_data)
{
  Choice *choice = user_data;
  g_autoptr (GFile) file =
      response == GTK_RESPONSE_ACCEPT ? gtk_file_chooser_get_file (GTK_FILE_CHOOSER (chooser)) : NULL;
  const char *path = file != NULL ? gs_require_local_path (choice->parent, file) : NULL;
  g_autofree char *lower_case = path != NULL ? g_ascii_strdown (path, -1) : NULL;

  if (path != NULL && choice->extension != NULL && !g_str_has_suffix (lower_case, choice->extension))
    finish_with_extension (choice, path);
  else
    finish (choice, path);
}

static void
add_filters (GtkFileChooser *chooser, const char *name, char **suffixes)
{
  g_autoptr (GtkFileFilter) matching = gtk_file_filter_new ();
  g_autoptr (GtkFileFilter) all = gtk_file_filter_new ();

  gtk_file_filter_set_name (matching, name);
  for (char **suffix = suffixes; *suffix != NULL; suffix++)
    gtk_file_filter_add_suffix (matching, *suffix);
  gtk_file_chooser_add_filter (chooser, matching);
  gtk_file_filter_set_name (all, _ ("All files"));
  gtk_file_filter_add_pattern (all, "*");
  gtk_file_chooser_add_filter (chooser, all);
}

void
gs_choose_file (GtkWindow *parent, const GsFileRequest *request, GsFileChosenFunc chosen, gpointer user_data)
{
  gboolean saves = request->stem != NULL;
  Choice *choice = g_new (Choice, 1);

  *choice = (Choice){ .parent = parent, .chosen = chosen, .user_data = user_data };
  choice->chooser = gtk_file_chooser_native_new (
      request->title, parent, saves ? GTK_FILE_CHOOSER_ACTION_SAVE : GTK_FILE_CHOOSER_ACTION_OPEN,
      saves ? _ ("_Save") : _ ("_Open"), _ ("_Cancel"));
  g_object_set_data_full (G_OBJECT (parent), CHOICE_KEY, choice, choice_free);

  GtkFileChooser *chooser = GTK_FILE_CHOOSER (choice->chooser);

  if (request->suffixes != NULL)
    {
      g_auto (GStrv) suffixes = g_strsplit (request->suffixes, " ", -1);

      add_filters (chooser, request->filter_name, suffixes);
      choice->extension = saves ? g_strconcat (".", suffixes[0], NULL) : NULL;
    }
  if (request->near_path != NULL)
    {
      g_autoptr (GFile) near = g_file_new_for_path (request->near_path);
      g_autoptr (GFile) folder = g_file_get_parent (near);

      gtk_file_chooser_set_current_folder (chooser, folder, NULL);
    }
  if (saves)
    {
      g_autofree char *name = g_strconcat (request->stem, choice->extension, NULL);

      gtk_file_chooser_set_current_name (chooser, name);
    }
  g_signal_connect (chooser, "response", G_CALLBACK (on_chooser_response), choice);
  gtk_native_dialog_set_modal (GTK_NATIVE_DIALOG (chooser), TRUE);
  gtk_native_dialog_show (GTK_NATIVE_DIALOG (chooser));
}
