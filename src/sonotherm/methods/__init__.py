"""The methods that turn measurements into coefficient sets, and the plan that says which of them a subject gets."""
