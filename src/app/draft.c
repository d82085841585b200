/* Drafts of unsaved work. */
#include "app/draft.h"

#include "formats/file-io.h"
#include "formats/project/project-file.h"

#include <fcntl.h>
#include <glib/gstdio.h>
#include <string.h>
#include <sys/file.h>

#define PROJECT_FILE "project.greensplit"
#define ORIGIN_FILE "origin.ini"
#define ORIGIN_GROUP "origin"

/* A drag makes dozens of edits a second, and each write waits for the disk. */
#define KEEP_DELAY_MS 200

typedef struct
{
  GsSnapshot *snapshot; /* NULL: remove the draft */
  GsOrigin origin;
} Order;

struct GsDraft
{
  char *folder;
  int lock; /* the open folder, or -1 while it does not exist; the writer's once there is one */
  int has_failed;
  GThreadPool *writer;
  Order *waiting;
  guint timer;
};

static char *
drafts_folder (void)
{
  return g_build_filename (g_get_user_state_dir (), "greensplit", "drafts", NULL);
}

static void
order_free (Order *order)
{
  g_clear_pointer (&order->snapshot, gs_snapshot_unref);
  gs_origin_clear (&order->origin);
  g_free (order);
}

static GsDraft *
draft_new_in (const char *name)
{
  g_autofree char *drafts = drafts_folder ();
  GsDraft *draft = g_new0 (GsDraft, 1);

  draft->folder = g_build_filename (drafts, name, NULL);
  draft->lock = -1;
  return draft;
}

static void
unlock (GsDraft *draft)
{
  if (draft->lock >= 0)
    g_close (draft->lock, NULL);
  draft->lock = -1;
}

static gboolean
lock (GsDraft *draft)
{
  if (draft->lock < 0)
    draft->lock = g_open (draft->folder, O_RDONLY | O_DIRECTORY | O_CLOEXEC, 0);
  if (draft->lock >= 0 && flock (draft->lock, LOCK_EX | LOCK_NB) != 0)
    unlock (draft);
  return draft->lock >= 0;
}

static gboolean
write_part (const GsDraft *draft, const char *name, GBytes *contents)
{
  g_autofree char *path = g_build_filename (draft->folder, name, NULL);

  return gs_file_write (path, contents, NULL);
}

static GBytes *
serialize_origin (const GsOrigin *origin)
{
  g_autoptr (GKeyFile) keys = g_key_file_new ();

  /* A URI holds a path in any encoding. */
  g_autofree char *uri = origin->path != NULL ? g_filename_to_uri (origin->path, NULL, NULL) : NULL;

  if (uri != NULL)
    g_key_file_set_string (keys, ORIGIN_GROUP, "uri", uri);
  if (origin->checksum != NULL)
    g_key_file_set_string (keys, ORIGIN_GROUP, "checksum", origin->checksum);
  if (origin->save_name != NULL)
    g_key_file_set_string (keys, ORIGIN_GROUP, "save-name", origin->save_name);

  char *text = g_key_file_to_data (keys, NULL, NULL);

  return g_bytes_new_take (text, strlen (text));
}

static gboolean
write_draft (GsDraft *draft, const Order *order)
{
  g_autoptr (GBytes) origin = serialize_origin (&order->origin);
  g_autoptr (GBytes) xml = gs_project_serialize (gs_snapshot_project (order->snapshot));

  return g_mkdir_with_parents (draft->folder, 0700) == 0 && lock (draft)
         && write_part (draft, ORIGIN_FILE, origin) && write_part (draft, PROJECT_FILE, xml);
}

static void
remove_draft (GsDraft *draft)
{
  g_autoptr (GDir) folder = g_dir_open (draft->folder, 0, NULL);
  const char *name = NULL;

  while (folder != NULL && (name = g_dir_read_name (folder)) != NULL)
    {
      g_autofree char *path = g_build_filename (draft->folder, name, NULL);

      g_unlink (path);
    }
  g_rmdir (draft->folder);
  unlock (draft);
}

static void
carry_out (gpointer data, gpointer user_data)
{
  Order *order = data;
  GsDraft *draft = user_data;

  if (order->snapshot != NULL)
    g_atomic_int_set (&draft->has_failed, !write_draft (draft, order));
  else
    remove_draft (draft);
  order_free (order);
}

static void
send_waiting (GsDraft *draft)
{
  g_clear_handle_id (&draft->timer, g_source_remove);
  if (draft->waiting == NULL)
    return;
  if (draft->writer == NULL)
    draft->writer = g_thread_pool_new (carry_out, draft, 1, FALSE, NULL);
  g_thread_pool_push (draft->writer, g_steal_pointer (&draft->waiting), NULL);
}

static void
on_delay_over (gpointer user_data)
{
  GsDraft *draft = user_data;

  draft->timer = 0;
  send_waiting (draft);
}

GsDraft *
gs_draft_new (void)
{
  g_autofree char *name = g_uuid_string_random ();

  return draft_new_in (name);
}

void
gs_draft_free (GsDraft *draft)
{
  send_waiting (draft);
  if (draft->writer != NULL)
    g_thread_pool_free (draft->writer, FALSE, TRUE);
  unlock (draft);
  g_free (draft->folder);
  g_free (draft);
}

void
gs_draft_keep (GsDraft *draft, GsSnapshot *snapshot, const GsOrigin *origin)
{
  g_clear_pointer (&draft->waiting, order_free);
  draft->waiting = g_new (Order, 1);
  *draft->waiting = (Order){ gs_snapshot_ref (snapshot), gs_origin_copy (origin) };
  if (draft->timer == 0)
    draft->timer = g_timeout_add_once (KEEP_DELAY_MS, on_delay_over, draft);
}

void
gs_draft_discard (GsDraft *draft)
{
  g_clear_pointer (&draft->waiting, order_free);
  if (draft->writer != NULL || draft->lock >= 0)
    draft->waiting = g_new0 (Order, 1);
  send_waiting (draft);
}

gboolean
gs_draft_has_failed (GsDraft *draft)
{
  return g_atomic_int_get (&draft->has_failed);
}

/* In seconds since 1970, or 0 if the draft holds no project. */
static gint64
written_at (const GsDraft *draft)
{
  g_autofree char *path = g_build_filename (draft->folder, PROJECT_FILE, NULL);
  GStatBuf status;

  return g_stat (path, &status) == 0 ? status.st_mtime : 0;
}

GsDraft *
gs_draft_claim_orphan (void)
{
  g_autofree char *drafts = drafts_folder ();
  g_autoptr (GDir) folder = g_dir_open (drafts, 0, NULL);
  GsDraft *newest = NULL;
  const char *name = NULL;

  while (folder != NULL && (name = g_dir_read_name (folder)) != NULL)
    {
      g_autoptr (GsDraft) draft = draft_new_in (name);

      if (written_at (draft) > (newest != NULL ? written_at (newest) : 0) && lock (draft))
        {
          g_clear_pointer (&newest, gs_draft_free);
          newest = g_steal_pointer (&draft);
        }
    }
  return newest;
}

GsProject *
gs_draft_load (const GsDraft *draft, GsOrigin *origin, GError **error)
{
  g_autofree char *project_path = g_build_filename (draft->folder, PROJECT_FILE, NULL);
  g_autofree char *origin_path = g_build_filename (draft->folder, ORIGIN_FILE, NULL);
  g_autoptr (GKeyFile) keys = g_key_file_new ();
  GsProject *project = gs_project_load (project_path, GS_READ_WITH_PROBLEMS, error);

  if (project != NULL && g_key_file_load_from_file (keys, origin_path, G_KEY_FILE_NONE, NULL))
    {
      g_autofree char *uri = g_key_file_get_string (keys, ORIGIN_GROUP, "uri", NULL);

      origin->path = uri != NULL ? g_filename_from_uri (uri, NULL, NULL) : NULL;
      if (origin->path != NULL)
        origin->checksum = g_key_file_get_string (keys, ORIGIN_GROUP, "checksum", NULL);
      origin->save_name = g_key_file_get_string (keys, ORIGIN_GROUP, "save-name", NULL);
    }
  return project;
}

GDateTime *
gs_draft_get_time (const GsDraft *draft)
{
  return g_date_time_new_from_unix_local (written_at (draft));
}
