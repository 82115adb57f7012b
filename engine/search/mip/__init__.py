"""A search for any large program whose choices are sites: its LP for a bound and a guide, and CP-SAT on its parts."""
