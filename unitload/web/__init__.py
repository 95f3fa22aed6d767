"""Practice in the browser. Every page works without scripts; they only make it smoother."""
