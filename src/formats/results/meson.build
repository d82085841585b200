formats_sources += files('json-writer.c', 'records.c', 'result-json.c', 'result-records.c')
