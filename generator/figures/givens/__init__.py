"""What a figure may say about a question, and in what words."""
