"""Data files as grids of text: CSV, workbooks, and the exports of analysis programs."""
