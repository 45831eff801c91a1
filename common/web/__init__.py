"""What every app's pages, forms, API routes and admin are made of."""
