"""What several tests and benchmarks share: plants, independent checks and helpers."""
