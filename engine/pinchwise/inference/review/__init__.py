"""The checks of a knowledge base that `pinchwise rules check` makes."""
