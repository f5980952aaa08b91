"""The main job: opens everything, all the way down, and writes what it finds."""
