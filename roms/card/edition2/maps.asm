; Edition 2 of the library "game": maps.

.radix 10
