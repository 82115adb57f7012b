"""Single-source capacitated location: sites fill up, and each demand point goes whole to one site."""
