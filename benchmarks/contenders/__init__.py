"""Programs that solve one case each: `python -m … CASE` reads CASE.json and CASE.npz, and prints its answer as JSON."""
