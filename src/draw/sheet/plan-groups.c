/* Plans sorted by what there is to say about them. */
#include "draw/sheet/plan-groups.h"

#include <glib/gi18n.h>

GsPlanGroups *
gs_plan_groups_new (void)
{
  GsPlanGroups *groups = g_new (GsPlanGroups, 1);

  groups->texts = g_ptr_array_new_with_free_func (g_free);
  groups->plans = g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref);
  return groups;
}

void
gs_plan_groups_free (GsPlanGroups *groups)
{
  g_ptr_array_unref (groups->texts);
  g_ptr_array_unref (groups->plans);
  g_free (groups);
}

void
gs_plan_groups_add (GsPlanGroups *groups, const char *text, guint plan)
{
  guint index = 0;

  if (!g_ptr_array_find_with_equal_func (groups->texts, text, g_str_equal, &index))
    {
      index = groups->texts->len;
      g_ptr_array_add (groups->texts, g_strdup (text));
      g_ptr_array_add (groups->plans, g_array_new (FALSE, FALSE, sizeof (guint)));
    }
  g_array_append_vals (groups->plans->pdata[index], &plan, 1);
}

char *
gs_name_plans (const GArray *indices)
{
  g_autoptr (GString) numbers = g_string_new (NULL);

  for (guint i = 0; i < indices->len; i++)
    {
      guint first = g_array_index (indices, guint, i);
      guint last = first;

      for (; i + 1 < indices->len && g_array_index (indices, guint, i + 1) == last + 1; i++)
        last++;
      g_string_append_printf (numbers, "%s%u", numbers->len > 0 ? ", " : "", first + 1);
      if (last > first)
        g_string_append_printf (numbers, "%s%u", last > first + 1 ? "–" : ", ", last + 1);
    }
  /* Translators: %s is a number or a list such as "1–3, 5". */
  return g_strdup_printf (ngettext ("Plan %s", "Plans %s", indices->len), numbers->str);
}
