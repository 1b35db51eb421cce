; Edition 2 of the library "game": players and keys.

.radix 10
