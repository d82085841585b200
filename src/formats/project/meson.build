formats_sources += files(
  'attribute.c',
  'builder.c',
  'reader.c',
  'saved-plan.c',
  'schema.c',
  'writer.c',
  'xml-encoding.c',
  'xml-stream.c',
)
