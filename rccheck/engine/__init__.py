"""Rule files: their schema, the compiler of their expressions, and their evaluation on members."""
