"""What start.py and the project's maintainers use. None of it is installed."""
