"""Pure functions of a case: all the arithmetic, none of the judgement."""
