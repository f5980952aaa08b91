meta:
  id: alice_fa2
  title: Alice in Cyberland FA2 file
  file-extension: fa2
doc: |
  A packed FA archive with no header. A code is one byte, an index into a ring of 100h zeros. Every other code is
  followed by a byte with its length and that of the next.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: compression
  games: [Alice in Cyberland]
  evidence: spec
  members:
    body: stream
    codec:
      use: lzss
      with: {first-flag: high, code: paired-lengths, min-length: 2, ring-size: 0x100, ring-start: 0xef}
seq:
  - {id: stream, size-eos: true}
