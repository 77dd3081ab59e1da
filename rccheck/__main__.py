"""`python -m rccheck`."""

from rccheck.cli import main

main()
