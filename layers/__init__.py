"""Any table or layer, in and out. It knows nothing of waste."""
