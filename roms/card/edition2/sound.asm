; Edition 2 of the library "game": samples.

.radix 10
