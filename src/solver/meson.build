solver_sources = []
