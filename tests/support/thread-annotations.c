/* Tells ThreadSanitizer how GLib orders threads, which it cannot see: GLib uses futexes and is built
 * without it. Only the threads build links this, ahead of GLib, so that these wrap GLib's functions. */
#include <dlfcn.h>
#include <gio/gio.h>

#define IN_GLIB(function) ((__typeof__ (&(function))) dlsym (RTLD_NEXT, #function))
#define FUNCTION_KEY "annotated-thread-function"

void __tsan_acquire (void *address);
void __tsan_release (void *address);

/* Stands for everything that a worker hands to the main loop. */
static char main_loop;

void
g_mutex_lock (GMutex *mutex)
{
  IN_GLIB (g_mutex_lock) (mutex);
  __tsan_acquire (mutex);
}

void
g_mutex_unlock (GMutex *mutex)
{
  __tsan_release (mutex);
  IN_GLIB (g_mutex_unlock) (mutex);
}

void
g_cond_wait (GCond *condition, GMutex *mutex)
{
  __tsan_release (mutex);
  IN_GLIB (g_cond_wait) (condition, mutex);
  __tsan_acquire (mutex);
}

/* The parentheses keep GLib's macros of the same names from expanding. */
gboolean (g_once_init_enter) (volatile void *location)
{
  gboolean is_first = IN_GLIB (g_once_init_enter) (location);

  __tsan_acquire ((void *) location);
  return is_first;
}

void (g_once_init_leave) (volatile void *location, gsize result)
{
  __tsan_release ((void *) location);
  IN_GLIB (g_once_init_leave) (location, result);
}

static void
run_task (GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  GTaskThreadFunc function = (GTaskThreadFunc) g_object_get_data (G_OBJECT (task), FUNCTION_KEY);

  __tsan_acquire (task);
  function (task, source, data, cancellable);
  __tsan_release (&main_loop);
}

void
g_task_run_in_thread (GTask *task, GTaskThreadFunc function)
{
  g_object_set_data (G_OBJECT (task), FUNCTION_KEY, (gpointer) function);
  __tsan_release (task);
  IN_GLIB (g_task_run_in_thread) (task, run_task);
}

/* A task calls this just before its callback. */
void
g_main_context_push_thread_default (GMainContext *context)
{
  __tsan_acquire (&main_loop);
  IN_GLIB (g_main_context_push_thread_default) (context);
}

typedef struct
{
  GFunc function;
  gpointer user_data;
} PoolWork;

static void
run_pool_item (gpointer item, gpointer user_data)
{
  PoolWork *work = user_data;

  __tsan_acquire (item);
  work->function (item, work->user_data);
  __tsan_release (work);
}

/* A pool of one thread runs its items in turn, though not always on the same thread. */
static void
run_serial_pool_item (gpointer item, gpointer user_data)
{
  __tsan_acquire (user_data);
  run_pool_item (item, user_data);
}

GThreadPool *
g_thread_pool_new (GFunc function, gpointer user_data, gint max_threads, gboolean exclusive, GError **error)
{
  PoolWork *work = g_new (PoolWork, 1);

  *work = (PoolWork){ function, user_data };
  return IN_GLIB (g_thread_pool_new) (max_threads == 1 ? run_serial_pool_item : run_pool_item, work,
                                      max_threads, exclusive, error);
}

gboolean
g_thread_pool_push (GThreadPool *pool, gpointer item, GError **error)
{
  __tsan_release (item);
  return IN_GLIB (g_thread_pool_push) (pool, item, error);
}

void
g_thread_pool_free (GThreadPool *pool, gboolean immediate, gboolean waits)
{
  PoolWork *work = pool->user_data;

  IN_GLIB (g_thread_pool_free) (pool, immediate, waits);
  if (waits)
    __tsan_acquire (work);
}

/* Only the last owner of a box sees what the others did. */
static _Thread_local GDestroyNotify clear_box;

static void
clear_box_last (gpointer box)
{
  __tsan_acquire (box);
  if (clear_box != NULL)
    clear_box (box);
}

void
g_atomic_rc_box_release_full (gpointer box, GDestroyNotify clear)
{
  clear_box = clear;
  __tsan_release (box);
  IN_GLIB (g_atomic_rc_box_release_full) (box, clear_box_last);
}
