meta:
  id: running_wild_z
  title: Running Wild Z file
  file-extension: z
  endian: le
doc: |
  LZ in Huffman codes. Each block starts with its decoding tables: one for the first nine bits, and a tree for longer
  codes.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: compression
  games: [Running Wild]
  evidence: spec
  detect:
    require: >-
      len_unpacked > 0 and len_unpacked <= _io.size * 182 and len_unpacked * 9 / 8 + 0x500 >= len_filled
      and first_entries.all(_ >= 0xc000 and _ < 0xc200 or _ >= 0x400 and _ < 0x2800 and _ & 0x3ff <= 0x140)
  members: {body: stream, codec: {use: running_wild_huffman, size: len_unpacked}}
seq:
  - {id: len_unpacked, type: u4}
  - {id: stream, size-eos: true}
instances:
  len_filled: {value: '_io.size % 0x800 == 0 ? _io.size - 0x800 : _io.size', doc: The size without any padded sector.}
  first_entries:
    pos: 4
    type: u2
    repeat: expr
    repeat-expr: 2
    doc: The width of a code times 400h plus its symbol, or C000h plus a node of the tree.
