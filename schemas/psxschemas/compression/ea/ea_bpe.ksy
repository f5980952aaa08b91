meta:
  id: ea_bpe
  title: Electronic Arts byte-pair stream
  imports: [shared/ea_header]
doc: |
  One table of pairs for the whole file. The bytes that it takes over are written after an escape. The PlayStation
  games can unpack it, but none is known to use it.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: compression
  evidence: real
  detect:
    magic: {any-of: [[0x46, 0xfb], [0x47, 0xfb]]}
    require: header.method == 0x23
  members:
    body: stream
    codec:
      use: byte_pairs
      size: header.len_unpacked.value
      with: {blocks: escaped}
seq:
  - {id: header, type: ea_header}
  - {id: stream, size-eos: true, doc: 'The escape, a count, that many bytes with their pairs, and the data.'}
