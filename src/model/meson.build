model_sources = files(
  'design.c',
  'intersection.c',
  'movement.c',
  'plan-edit.c',
  'plan.c',
  'project.c',
  'quantity.c',
  'scenario.c',
  'validate.c',
  'value.c',
)
