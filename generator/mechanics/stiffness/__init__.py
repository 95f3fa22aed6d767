"""The second solver: direct stiffness. It shares only the structure with the first."""
