meta:
  id: bs_sentient
  title: Sentient frame
  endian: le
  bit-endian: le
doc: A version 1 picture of 4000h bytes, with its last codes in place of a header, and a footer.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: movie
  games: [Sentient]
  evidence: spec
  detect:
    require: _io.size == 0x4000 and signature == 0x38 and num_lines > 0
    weak: true
  bitstream: {data: 'joined(data, data_end)', version: 1, scale: scale}
seq:
  - {id: data_end, size: 8}
  - {id: data, size: 0x3ff0}
  - {id: scale, type: b5}
  - {id: num_lines, type: b11, doc: The size of the MDEC codes in units of 80h bytes.}
  - {id: unknown, type: u1}
  - {id: signature, type: u1, doc: 38h.}
  - {id: frame, type: u2, doc: From 0.}
  - {id: next_sector, type: u2, doc: Where the next frame starts.}
