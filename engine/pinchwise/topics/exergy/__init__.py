"""The exergy that is lost at the target, and in each unit today."""
