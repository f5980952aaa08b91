"""The heavy lifting behind psxformats: arrays in, arrays out. Not a public interface."""
