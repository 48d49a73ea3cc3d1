"""The claims of a paper file, and the file as a whole."""
