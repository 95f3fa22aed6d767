"""The pieces of a structure, each drawn into a scene."""
