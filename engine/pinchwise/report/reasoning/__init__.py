"""Rules and the trace, laid out for the report and for `explain`."""
