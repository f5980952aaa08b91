meta:
  id: blues_clues_lz
  title: Blue's Clues packed chunk
  endian: le
doc: |
  A VRAM or FRAM chunk of a TXD file: a texture, palettes or a frame of animation, in LZ with runs.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: compression
  games: [Blue's Clues - Blue's Big Musical]
  evidence: spec
  detect:
    magic: {any-of: [VRAM, FRAM]}
    require: is_packed == 1 and len_chunk > 0x18 and len_chunk + 0x800 > _io.size
  length: len_chunk
  members: {body: stream, codec: {use: blues_lz, size: len_unpacked}}
seq:
  - {id: signature, type: str, size: 4, encoding: ASCII}
  - {id: len_chunk, type: u4, doc: With this header.}
  - {id: is_packed, type: u4, valid: 1}
  - {id: shape, size: 8, type: {switch-on: signature, cases: {'"VRAM"': rectangle, '"FRAM"': frame}}}
  - {id: len_unpacked, type: u4}
  - {id: stream, size-eos: true}
types:
  rectangle:
    seq:
      - {id: left, type: u2}
      - {id: top, type: u2}
      - {id: width, type: u2, doc: In halfwords.}
      - {id: height, type: u2}
  frame:
    seq:
      - {id: width, type: u1, doc: In bytes.}
      - {id: height, type: u1}
      - {id: unknown, type: s2, repeat: expr, repeat-expr: 3, doc: Perhaps a position.}
