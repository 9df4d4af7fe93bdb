"""A site whose zones exchange heat through steam mains."""
