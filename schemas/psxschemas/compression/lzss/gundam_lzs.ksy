meta:
  id: gundam_lzs
  title: Gundam Battle Assault 2 LZS file
  endian: le
doc: |
  LZSS whose header gives the width of its flags and of its lengths.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: compression
  games: [Gundam Battle Assault 2]
  evidence: spec
  detect:
    require: version == 1 and method == 3
  members:
    body: stream
    codec:
      use: lzss
      size: len_unpacked
      with: {flag-bits: flag_bits, length-bits: length_bits}
seq:
  - {id: signature, contents: [lzs, 0]}
  - {id: reserved, type: u4}
  - {id: version, type: u4, doc: Always 1; its meaning is a guess.}
  - {id: padding, size: 0x14}
  - {id: method, type: u2, doc: Always 3; its meaning is a guess.}
  - {id: ofs_stream, type: u2, doc: 'From offset 20h, and usually 18h.'}
  - {id: len_unpacked, type: u4}
  - {id: flag_bits, type: u2, valid: {any-of: [8, 16, 32]}}
  - {id: length_bits, type: u2, valid: {min: 2, max: 7}}
  - {id: len_file, type: u4}
  - {id: name, type: strz, size: 8, encoding: ASCII, doc: Always 000000.}
instances:
  stream: {pos: 0x20 + ofs_stream, size-eos: true}
