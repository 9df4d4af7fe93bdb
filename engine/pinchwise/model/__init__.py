"""What a plant and an audit are. Units: °C, K, kW, kW/K, m², kW/(m² K)."""
