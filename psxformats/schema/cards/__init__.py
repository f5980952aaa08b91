"""The `-psx` block: how a format is recognised, and what its fields mean."""
