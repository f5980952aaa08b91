meta:
  id: rnc
  title: Rob Northen ProPack file
  file-extension: rnc
  endian: be
doc: |
  LZ in chunks. Method 1 has Huffman codes for each chunk. Method 2 has fixed codes, and is the one known on the
  PlayStation.
  Early versions of the packer wrote a 12-byte header, and two other methods under the same numbers.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: compression
  games: [Demolition Racer, Heart of Darkness, Jonah Lomu Rugby, NBA Jam Tournament Edition, Test Drive 5,
    Test Drive Off-Road 3]
  evidence: tool
  detect:
    magic: {any-of: [[RNC, 1], [RNC, 2]]}
  members:
    offset: 'is_early ? 12 : 18'
    size: len_stream
    codec:
      - {use: propack, if: not is_early, size: len_unpacked, with: {method: method}}
      - {use: early_propack, if: is_early, size: len_unpacked, with: {method: method}}
    checksum:
      - {use: crc16, equals: stream_crc, of: stored}
      - {use: crc16, equals: unpacked_crc}
seq:
  - {id: signature, contents: RNC}
  - {id: method, type: u1, valid: {min: 1, max: 2}}
  - {id: len_unpacked, type: u4}
  - {id: len_stream, type: u4}
  - {id: unpacked_crc, type: u2, if: not is_early}
  - {id: stream_crc, type: u2, if: not is_early}
  - {id: leeway, type: u1, if: not is_early, doc: The extra room that unpacking in place needs.}
  - {id: num_chunks, type: u1, if: not is_early}
  - {id: stream, size: len_stream, doc: 'Heart of Darkness adds zeros and an unknown word, to fill the sector.'}
instances:
  is_early:
    value: len_stream + 12 <= _io.size and len_stream + 18 > _io.size
    doc: Only the size of the file tells.
