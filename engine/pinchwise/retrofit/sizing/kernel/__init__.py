"""The inner loop of sizing, in C. docs/development/architecture.md says why."""
