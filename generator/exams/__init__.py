"""An exam file and its students become papers, schemes and the key."""
