"""A liquid as a fluid file for CoolProp."""
