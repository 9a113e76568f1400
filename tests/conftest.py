from hypothesis import settings

settings.register_profile("workbook", derandomize=True, max_examples=40, deadline=None, database=None)
settings.load_profile("workbook")
