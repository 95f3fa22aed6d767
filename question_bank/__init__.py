"""The questions that ship with Unitload, in folders by topic."""
