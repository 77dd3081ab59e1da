"""What a submission says, and what a check of it returns."""
