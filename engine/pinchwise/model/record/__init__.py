"""The audit record, one module to a part. Field names are public: add, never rename."""
