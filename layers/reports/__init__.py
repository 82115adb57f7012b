"""What is printed: reports, sheets, spreadsheets and print layouts."""
