meta:
  id: cel_cell
  title: Cell of a background
  endian: le
  bit-endian: le
doc: Where a tile's pixels and palette lie in video memory.
seq:
  - {id: u, type: u1}
  - {id: v, type: u1}
  - {id: clut, type: b15, doc: "Its palette's x, in units of 16, and above bit 5 its y."}
  - {id: is_translucent, type: b1, doc: From version 3.}
  - {id: flip_y, type: b1, doc: Not in version 1.}
  - {id: flip_x, type: b1, doc: Not in version 1.}
  - {id: unused, type: b14}
  - {id: page_number, type: b5}
  - {id: blending, type: b2}
  - {id: depth, type: b2, doc: '0 to 2: 4, 8 or 16 bits.'}
  - {id: color_set, type: b4, doc: For the editor.}
  - {id: reserved, type: b1}
  - {id: tim_bank, type: b2, doc: For the editor.}
instances:
  page: {value: page_number | depth << 7}
