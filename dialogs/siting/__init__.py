"""The pages that show plans."""
