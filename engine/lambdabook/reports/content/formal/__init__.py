"""The calculation as a document for signing: its chapters, formulas and rows of factors."""
