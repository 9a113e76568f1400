"""The `ice-workbook` command and the Voila server behind it."""
