meta:
  id: attribute_flags
  title: Flags of a cell table or map
  bit-endian: le
seq:
  - {id: reserved, type: b14}
  - {id: is_wide, type: b1, doc: Whether attributes have 16 bits rather than 8.}
  - {id: has_attributes, type: b1}
instances:
  len_attribute: {value: 'has_attributes ? (is_wide ? 2 : 1) : 0'}
