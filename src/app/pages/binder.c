/* Ties controls to fields of the project. */
#include "app/pages/binder.h"

#include <stdint.h>

G_STATIC_ASSERT (sizeof (GsTreatment) == sizeof (guint));

typedef enum
{
  KIND_NUMBER,
  KIND_SWITCH,
  KIND_CHOICE,
  KIND_VALUES,
} Kind;

typedef struct
{
  GsBinder *binder;
  Kind kind;
  gpointer control;
  gboolean in_scenario;
  gsize offset;
  const double *values;
  guint n_values;
} Binding;

struct GsBinder
{
  GsDocument *document;
  GPtrArray *bindings;
  gboolean is_showing; /* the controls' signals are then not the user's doing */
};

GsBinder *
gs_binder_new (GsDocument *document)
{
  GsBinder *binder = g_new0 (GsBinder, 1);

  binder->document = document;
  binder->bindings = g_ptr_array_new_with_free_func (g_free);
  return binder;
}

void
gs_binder_free (GsBinder *binder)
{
  g_ptr_array_unref (binder->bindings);
  g_free (binder);
}

static gpointer
locate (const Binding *binding, const GsProject *project)
{
  guint scenario = gs_document_get_scenario (binding->binder->document);
  const void *base = binding->in_scenario ? (const void *) gs_project_scenario (project, scenario) : project;

  return G_STRUCT_MEMBER_P (base, binding->offset);
}

static guint
get_selected (gpointer control)
{
  guint selected = 0;

  g_object_get (control, "selected", &selected, NULL);
  return selected;
}

static void
commit (Binding *binding)
{
  GsDocument *document = binding->binder->document;
  gboolean is_list = binding->kind == KIND_CHOICE || binding->kind == KIND_VALUES;

  if (binding->binder->is_showing
      || (is_list && get_selected (binding->control) == GTK_INVALID_LIST_POSITION))
    return;

  GsProject *edited = gs_project_copy (gs_document_get_project (document));
  gpointer field = locate (binding, edited);
  g_autofree char *merge_key = g_strdup_printf ("binder-%d-%zu", binding->in_scenario, binding->offset);

  switch (binding->kind)
    {
    case KIND_NUMBER:
      *(double *) field = gs_number_field_get_value (binding->control);
      break;
    case KIND_SWITCH:
      *(gboolean *) field = gtk_switch_get_active (binding->control);
      break;
    case KIND_CHOICE:
      *(guint *) field = get_selected (binding->control);
      break;
    case KIND_VALUES:
      *(double *) field = binding->values[get_selected (binding->control)];
      break;
    }
  gs_document_commit (document, edited, binding->kind == KIND_NUMBER ? merge_key : NULL);
}

static Binding *
add_binding (GsBinder *binder, Kind kind, gpointer control, const void *field, const char *signal_name)
{
  const GsProject *project = gs_document_get_project (binder->document);
  const GsScenario *scenario = gs_project_scenario (project, gs_document_get_scenario (binder->document));
  gboolean in_scenario = (uintptr_t) field - (uintptr_t) scenario < sizeof (GsScenario);
  Binding *binding = g_new (Binding, 1);

  *binding = (Binding){ .binder = binder, .kind = kind, .control = control, .in_scenario = in_scenario };
  binding->offset = (uintptr_t) field - (in_scenario ? (uintptr_t) scenario : (uintptr_t) project);
  g_assert (in_scenario || binding->offset < sizeof (GsProject));
  g_ptr_array_add (binder->bindings, binding);
  g_signal_connect_swapped (control, signal_name, G_CALLBACK (commit), binding);
  return binding;
}

void
gs_binder_add_number (GsBinder *binder, GsNumberField *control, const double *field)
{
  add_binding (binder, KIND_NUMBER, control, field, "value-changed");
}

void
gs_binder_add_switch (GsBinder *binder, GtkSwitch *control, const gboolean *field)
{
  add_binding (binder, KIND_SWITCH, control, field, "notify::active");
}

void
gs_binder_add_choice (GsBinder *binder, GtkWidget *control, const void *field)
{
  add_binding (binder, KIND_CHOICE, control, field, "notify::selected");
}

void
gs_binder_add_values (GsBinder *binder, GtkWidget *control, const double *field, const double *values,
                      guint n_values)
{
  Binding *binding = add_binding (binder, KIND_VALUES, control, field, "notify::selected");

  binding->values = values;
  binding->n_values = n_values;
}

static void
show_binding (const Binding *binding, const GsProject *project)
{
  const void *field = locate (binding, project);

  switch (binding->kind)
    {
    case KIND_NUMBER:
      gs_number_field_set_units (binding->control, project->units);
      gs_number_field_set_value (binding->control, *(const double *) field);
      break;
    case KIND_SWITCH:
      gtk_switch_set_active (binding->control, *(const gboolean *) field);
      break;
    case KIND_CHOICE:
      g_object_set (binding->control, "selected", *(const guint *) field, NULL);
      break;
    case KIND_VALUES:
      for (guint i = 0; i < binding->n_values; i++)
        if (binding->values[i] == *(const double *) field)
          g_object_set (binding->control, "selected", i, NULL);
      break;
    }
}

void
gs_binder_show (GsBinder *binder)
{
  binder->is_showing = TRUE;
  for (guint i = 0; i < binder->bindings->len; i++)
    show_binding (binder->bindings->pdata[i], gs_document_get_project (binder->document));
  binder->is_showing = FALSE;
}
