/* Reading and writing whole files. */
#include "formats/file-io.h"

#include "model/value.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <linux/limits.h>
#include <stdio.h>
#include <string.h>
#include <sys/xattr.h>
#include <unistd.h>

#define CHUNK_BYTES 65536
#define MAX_LINKS 40 /* as many as Linux follows */

static void
set_system_error (GError **error, const char *path, const char *action, int code)
{
  g_autofree char *name = g_filename_display_name (path);

  g_set_error (error, G_IO_ERROR, (int) g_io_error_from_errno (code), "%s: %s: %s", name, action,
               g_strerror (code));
}

GBytes *
gs_file_read (const char *path, gsize max_bytes, GError **error)
{
  FILE *file = g_fopen (path, "rbe");

  if (file == NULL)
    {
      set_system_error (error, path, _ ("cannot be read"), errno);
      return NULL;
    }

  g_autoptr (GByteArray) contents = g_byte_array_new ();
  guint8 chunk[CHUNK_BYTES];
  gsize n_read = 0;

  while (contents->len <= max_bytes && (n_read = fread (chunk, 1, sizeof chunk, file)) > 0)
    g_byte_array_append (contents, chunk, (guint) n_read);

  int code = ferror (file) ? errno : 0;

  (void) fclose (file);
  if (code != 0)
    {
      set_system_error (error, path, _ ("cannot be read"), code);
      return NULL;
    }
  if (contents->len > max_bytes)
    {
      g_autofree char *name = g_filename_display_name (path);
      g_autofree char *limit = g_format_size_full (max_bytes, G_FORMAT_SIZE_IEC_UNITS);

      g_set_error (error, GS_ERROR, GS_ERROR_TOO_LARGE, _ ("%s: the file is larger than the limit of %s"),
                   name, limit);
      return NULL;
    }
  return g_byte_array_free_to_bytes (g_steal_pointer (&contents));
}

/* Returns 0 or an errno value, and closes `descriptor` either way. */
static int
write_and_close (int descriptor, GBytes *contents, gboolean to_disk)
{
  gsize remaining = 0;
  const char *at = g_bytes_get_data (contents, &remaining);
  int code = 0;

  while (remaining > 0 && code == 0)
    {
      gssize written = write (descriptor, at, remaining);

      if (written >= 0)
        {
          at += written;
          remaining -= (gsize) written;
        }
      else if (errno != EINTR)
        code = errno;
    }
  if (code == 0 && to_disk && fsync (descriptor) != 0)
    code = errno;
  if (close (descriptor) != 0 && code == 0)
    code = errno;
  return code;
}

/* Access lists are "system." attributes. The "security." ones are the system's to give. */
static void
copy_attributes (const char *path, int descriptor)
{
  g_autofree char *names = g_malloc (XATTR_LIST_MAX);
  g_autofree char *value = g_malloc (XATTR_SIZE_MAX);
  gssize length = listxattr (path, names, XATTR_LIST_MAX);

  for (const char *name = names; name - names < length; name += strlen (name) + 1)
    if (g_str_has_prefix (name, "system.") || g_str_has_prefix (name, "user."))
      {
        gssize size = getxattr (path, name, value, XATTR_SIZE_MAX);

        if (size >= 0)
          (void) fsetxattr (descriptor, name, value, (gsize) size, 0);
      }
}

/* So that a save in a shared folder locks no colleague out. Only root may keep another's ownership, and some
 * file systems keep none of this: neither is a reason to refuse the save. */
static void
copy_access (const char *path, const GStatBuf *old, int descriptor)
{
  G_GNUC_UNUSED gboolean has_group =
      fchown (descriptor, old->st_uid, old->st_gid) == 0 || fchown (descriptor, (uid_t) -1, old->st_gid) == 0;

  (void) fchmod (descriptor, old->st_mode & 0777);
  copy_attributes (path, descriptor);
}

/* GIO's replace falls back to overwriting in place when the folder takes no new file. */
static int
replace_file (const char *path, const GStatBuf *old, GBytes *contents)
{
  g_autofree char *folder = g_path_get_dirname (path);
  g_autofree char *temporary = g_build_filename (folder, ".greensplit-XXXXXX", NULL);
  int descriptor = g_mkstemp_full (temporary, O_WRONLY | O_CLOEXEC, 0666);

  if (descriptor < 0)
    return errno;
  if (old != NULL)
    copy_access (path, old, descriptor);

  int code = write_and_close (descriptor, contents, TRUE);

  if (code == 0 && g_rename (temporary, path) != 0)
    code = errno;
  if (code != 0)
    g_unlink (temporary);
  return code;
}

/* Unlike realpath(), this also leads to a file that does not exist yet. */
static char *
follow_links (const char *path)
{
  char *target = g_strdup (path);

  for (guint i = 0; i < MAX_LINKS; i++)
    {
      g_autofree char *link = g_file_read_link (target, NULL);

      if (link == NULL)
        break;

      g_autofree char *folder = g_path_get_dirname (target);

      g_free (target);
      target = g_path_is_absolute (link) ? g_steal_pointer (&link) : g_build_filename (folder, link, NULL);
    }
  return target;
}

static int
write_file (const char *path, GBytes *contents)
{
  g_autofree char *target = follow_links (path);
  GStatBuf old;

  if (g_stat (path, &old) != 0)
    return errno == ENOENT ? replace_file (target, NULL, contents) : errno;

  /* A device or a pipe cannot be replaced. */
  if (!S_ISREG (old.st_mode))
    {
      int descriptor = g_open (path, O_WRONLY | O_CLOEXEC, 0);

      return descriptor < 0 ? errno : write_and_close (descriptor, contents, FALSE);
    }
  return g_access (target, W_OK) != 0 ? errno : replace_file (target, &old, contents);
}

gboolean
gs_file_write (const char *path, GBytes *contents, GError **error)
{
  int code = write_file (path, contents);

  if (code != 0)
    set_system_error (error, path, _ ("cannot be written"), code);
  return code == 0;
}
