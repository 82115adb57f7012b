"""What an answer of the engine means, as figures and sentences."""
