"""Which layer and which features a parameter's value stands for."""
