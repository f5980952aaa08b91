meta:
  id: croc_trigger
  title: Croc animation trigger
  endian: le
seq:
  - {id: frame, type: u1}
  - {id: id, type: u1}
