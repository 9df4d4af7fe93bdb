"""Changes to the process, by the plus/minus principle."""
