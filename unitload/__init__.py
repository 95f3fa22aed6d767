"""Unitload."""
