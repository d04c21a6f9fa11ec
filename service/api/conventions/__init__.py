"""What every route shares: strict input, problem documents, paging, CSV and the OpenAPI description."""
