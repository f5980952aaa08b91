meta:
  id: croc_vector
  title: Croc vector
  endian: le
seq:
  - {id: xyz, type: s2, repeat: expr, repeat-expr: 3}
  - {id: unused, type: s2}
