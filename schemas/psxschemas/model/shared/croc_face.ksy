meta:
  id: croc_face
  title: Croc face
  endian: le
  imports: [croc_vector]
seq:
  - {id: normal, type: croc_vector}
  - {id: corners, type: u2, repeat: expr, repeat-expr: 4}
  - {id: color, type: u1, repeat: expr, repeat-expr: 3, doc: 'Red, green and blue, or the number of a texture.'}
  - {id: flags, type: u1}
instances:
  num_corners:
    value: 'corners[3] == 0 and flags & 8 == 0 ? 3 : 4'
    doc: A guess. A fourth corner that repeats another makes a triangle too.
