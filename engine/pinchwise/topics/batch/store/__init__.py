"""One hot-water store that several vessels, reactions and streams share."""
