; Edition 2 of the library "game": drawing.

.radix 10
