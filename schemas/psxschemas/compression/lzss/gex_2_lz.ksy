meta:
  id: gex_2_lz
  title: Gex 2 LZSS stream
doc: |
  Flags come sixteen at a time, and a code has its 4-bit length between the two parts of its distance. Only
  BIGFILE.DAT knows its size. It has no header, so its archive's card names it.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: compression
  games: [Gex - Enter the Gecko, Gex 3, Akuji, Walt Disney World Racing Tour]
  evidence: spec
  members:
    body: stream
    codec:
      use: lzss
      with: {flag-bits: 16, literal-flag: 0, length-shift: 8, min-length: 1}
seq:
  - {id: stream, size-eos: true}
