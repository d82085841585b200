analysis_sources = []
