"""The Processing provider: one file a tool."""
