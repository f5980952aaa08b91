"""The catalogue: one schema for each format, in a folder for each family."""

from pathlib import Path

FOLDER = Path(__file__).resolve().parent
