"""A small disc of the project's own making."""
