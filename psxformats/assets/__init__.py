"""What formats become: a few kinds of asset, which are all that exporters know."""
