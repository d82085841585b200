model_sources = files(
  'design.c',
  'intersection.c',
  'layouts.c',
  'movement.c',
  'plan-edit.c',
  'plan.c',
  'project.c',
  'quantity.c',
  'scenario.c',
  'street-edit.c',
  'validate.c',
  'value.c',
)
