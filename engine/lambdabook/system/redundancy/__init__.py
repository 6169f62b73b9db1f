"""How assemblies are joined, and the reliability of the whole."""
