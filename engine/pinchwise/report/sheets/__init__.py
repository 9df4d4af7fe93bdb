"""The rows of audit.xlsx, one module to a group of sheets."""
