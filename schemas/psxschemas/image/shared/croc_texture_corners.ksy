meta:
  id: croc_texture_corners
  title: Croc texture coordinates
  endian: le
doc: The corners of a rectangle in a texture page, in reading order. Which of each pair is x is not certain.
seq:
  - {id: corners, type: corner, repeat: expr, repeat-expr: 4}
types:
  corner:
    seq:
      - {id: u, type: u1}
      - {id: v, type: u1}
