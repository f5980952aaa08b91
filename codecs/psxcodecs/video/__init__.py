"""The MDEC picture decoder and the bitstreams that feed it."""
