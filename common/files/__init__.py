"""Reading tables, and writing spreadsheets and PDFs."""
