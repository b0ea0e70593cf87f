"""Reading XLSX workbooks. Imported only when a memo reads one, since openpyxl loads slowly."""
