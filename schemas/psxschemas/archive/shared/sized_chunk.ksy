meta:
  id: sized_chunk
  title: Data after its size
  endian: le
doc: A 32-bit size that does not count itself, and that many bytes.
seq:
  - {id: len_body, type: u4}
  - {id: body, size: len_body}
