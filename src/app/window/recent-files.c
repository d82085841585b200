/* Recently used projects. */
#include "app/window/recent-files.h"

#include <adwaita.h>
#include <glib/gi18n.h>
#include <string.h>

#define PROJECT_MIME_TYPE "application/x-greensplit"

void
gs_recent_files_add (const char *path)
{
  char mime_type[] = PROJECT_MIME_TYPE;
  char name[] = "Greensplit";
  char command[] = "greensplit %u";
  GtkRecentData data = { .mime_type = mime_type, .app_name = name, .app_exec = command };
  g_autofree char *uri = g_filename_to_uri (path, NULL, NULL);

  /* GTK warns if it cannot store the list, and does not make the folder on a new account. */
  if (uri != NULL && g_mkdir_with_parents (g_get_user_data_dir (), 0700) == 0)
    gtk_recent_manager_add_full (gtk_recent_manager_get_default (), uri, &data);
}

char *
gs_describe_folder (const char *path)
{
  g_autofree char *folder = g_path_get_dirname (path);
  const char *home = g_get_home_dir ();
  const char *rest = g_str_has_prefix (folder, home) ? folder + strlen (home) : NULL;

  if (rest != NULL && *rest == '\0')
    return g_strdup (_ ("Home"));
  if (rest == NULL || *rest != '/')
    return g_filename_display_name (folder);

  g_autofree char *short_folder = g_strconcat ("~", rest, NULL);

  return g_filename_display_name (short_folder);
}

static int
compare_newest_first (gconstpointer a, gconstpointer b)
{
  return g_date_time_compare (gtk_recent_info_get_modified ((GtkRecentInfo *) b),
                              gtk_recent_info_get_modified ((GtkRecentInfo *) a));
}

static GtkWidget *
row_new (const char *uri, const char *path)
{
  g_autofree char *name = g_filename_display_basename (path);
  g_autofree char *folder = gs_describe_folder (path);
  g_autofree char *title = g_markup_escape_text (name, -1);
  g_autofree char *subtitle = g_markup_escape_text (folder, -1);
  GtkWidget *row = g_object_new (ADW_TYPE_ACTION_ROW, "title", title, "subtitle", subtitle, "title-lines", 1,
                                 "subtitle-lines", 1, "activatable", TRUE, NULL);

  gtk_actionable_set_action_target (GTK_ACTIONABLE (row), "s", uri);
  gtk_actionable_set_action_name (GTK_ACTIONABLE (row), "win.open-recent");
  return row;
}

guint
gs_recent_files_fill (GtkListBox *list, guint max_rows)
{
  g_autolist (GtkRecentInfo) items =
      g_list_sort (gtk_recent_manager_get_items (gtk_recent_manager_get_default ()), compare_newest_first);
  GtkListBoxRow *old_row = NULL;
  guint n_rows = 0;

  while ((old_row = gtk_list_box_get_row_at_index (list, 0)) != NULL)
    gtk_list_box_remove (list, GTK_WIDGET (old_row));
  for (GList *item = items; item != NULL && n_rows < max_rows; item = item->next)
    {
      const char *uri = gtk_recent_info_get_uri (item->data);
      g_autofree char *path = g_filename_from_uri (uri, NULL, NULL);

      if (g_str_equal (gtk_recent_info_get_mime_type (item->data), PROJECT_MIME_TYPE) && path != NULL
          && g_file_test (path, G_FILE_TEST_IS_REGULAR))
        {
          gtk_list_box_append (list, row_new (uri, path));
          n_rows++;
        }
    }
  return n_rows;
}
