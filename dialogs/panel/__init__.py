"""The planner panel. It fills in and runs the Processing tools, and holds no model logic."""
