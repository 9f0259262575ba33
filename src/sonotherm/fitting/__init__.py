"""The general fitter: forms, the error model and outliers. It knows no physics."""
