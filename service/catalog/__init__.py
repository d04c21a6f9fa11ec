"""The reference catalog: compounds, phases, indices and factors; their queries, search and seeding."""
