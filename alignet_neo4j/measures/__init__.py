"""The measures of an alignment, on arrays.

An alignment is `mate`: for each protein of the first network, its partner's position, or -1.
"""
