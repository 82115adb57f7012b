"""Pages, maps, charts, workbooks and layouts. It knows nothing of waste."""
