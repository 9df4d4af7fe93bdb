"""Forward chaining over declared facts, with a trace. Knows no thermodynamics."""
