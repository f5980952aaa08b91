"""The error codes of CD sectors, and the codecs of disc images."""
