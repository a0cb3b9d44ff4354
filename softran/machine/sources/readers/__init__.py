"""What reads the system's tools and files for the tables. Each is imported by the first question that needs it."""
