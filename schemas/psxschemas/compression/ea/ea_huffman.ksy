meta:
  id: ea_huffman
  title: Electronic Arts Huffman stream
  imports: [shared/ea_header]
doc: |
  Huffman codes for bytes, with an escape for runs. 32FBh codes the differences between bytes, and 34FBh the
  differences between those.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: compression
  games: [Need for Speed III]
  evidence: real
  detect:
    magic: {any-of: [[0x30, 0xfb], [0x31, 0xfb], [0x32, 0xfb], [0x33, 0xfb], [0x34, 0xfb], [0x35, 0xfb]]}
    require: header.method >= 0x18 and header.method <= 0x1a
  members:
    body: stream
    codec:
      use: ea_huffman_runs
      size: header.len_unpacked.value
      with: {deltas: header.method - 0x18}
seq:
  - {id: header, type: ea_header}
  - {id: stream, size-eos: true, doc: 'The escape, the number of codes of each width, their bytes, and the data.'}
