"""HTML pages that work offline, and their plots."""

from .pages import write_comparison, write_report, write_sweep

__all__ = ["write_comparison", "write_report", "write_sweep"]
