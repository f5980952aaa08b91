meta: {id: stored_compressed, title: A dialect of LZSS, endian: le}
-psx:
  version: 1
  family: compression
  members:
    body: stream
    codec:
      use: lzss
      size: len_unpacked
      with: {first-flag: high, literal-flag: 0, code: le, length-bits: 5, length-shift: 11, min-length: 2, distance-bias: 1}
seq:
  - {id: signature, contents: V1LZ}
  - {id: len_unpacked, type: u4}
  - {id: stream, size-eos: true}
