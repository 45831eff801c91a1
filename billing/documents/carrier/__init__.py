"""A carrier's invoice as tables, which the page, the PDF and the workbook all show."""
