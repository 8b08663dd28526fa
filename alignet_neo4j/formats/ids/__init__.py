"""Find the protein that an id means, however it is spelt."""
