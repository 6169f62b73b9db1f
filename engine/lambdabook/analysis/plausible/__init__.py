"""The range of the total over plausible values of what was assumed."""
