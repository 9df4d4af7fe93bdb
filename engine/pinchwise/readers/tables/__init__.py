"""Tables as people keep them, to and from the document that a YAML case would be."""
