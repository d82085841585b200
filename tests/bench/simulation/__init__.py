"""The parts of bench-simulation.py."""
