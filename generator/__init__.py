"""Questions in; variants, working, figures and papers out."""
