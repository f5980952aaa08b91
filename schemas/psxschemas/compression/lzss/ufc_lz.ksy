meta:
  id: ufc_lz
  title: Ultimate Fighting Championship packed chunk
  endian: le
doc: |
  LZSS on a 4 KiB ring of zeros that is written from index 0. The signature is DATALz00 backwards.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: compression
  games: [Ultimate Fighting Championship]
  evidence: spec
  members:
    offset: 0x18
    size: len_stream
    codec:
      use: lzss
      size: len_unpacked
      with: {code: le, length-shift: 12, ring-size: 0x1000}
seq:
  - {id: signature, contents: 00zLATAD}
  - {id: len_chunk, type: u4, doc: 'The size of what follows, without padding.'}
  - {id: unknown, type: u4, doc: 'Always 1000h, which is also the size of the ring.'}
  - {id: len_stream, type: u4}
  - {id: len_unpacked, type: u4}
  - {id: stream, size: len_stream}
