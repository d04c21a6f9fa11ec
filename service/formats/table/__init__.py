"""Tables in text files and workbooks.

`rows`, `delimited`, `workbook`, `headings` and `source` know nothing of chromatography: they turn bytes into
rows of cells and find a header by a vocabulary. The other modules make peaks and traces of the rows.
"""
