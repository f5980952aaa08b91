meta:
  id: gran_turismo_2_zip
  title: Gran Turismo 2 GT-ZIP file
  endian: le
doc: |
  A GT-ZIP stream after a signature and its size.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: compression
  games: [Gran Turismo 2]
  evidence: spec
  members: {body: stream, codec: {use: gt_zip, size: len_unpacked}}
seq:
  - {id: signature, contents: ['@(#)GT-ZIP', 0, 0]}
  - {id: len_unpacked, type: u4}
  - {id: stream, size-eos: true, doc: 'Padded to a multiple of 4 bytes.'}
