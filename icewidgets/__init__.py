"""The workbook around the solvers: the lab kit, the labs, users' files and the app."""
