"""Distillation columns against the pinch."""
