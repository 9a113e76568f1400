"""Measurements of speed and memory. `make bench` runs them; docs/performance.md gives the results and the method."""
