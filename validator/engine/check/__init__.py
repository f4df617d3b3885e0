"""Run the rules over one file, and describe what they find."""
