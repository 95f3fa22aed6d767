"""The results folder: marks, the review list, and the decisions that outlive every run."""
