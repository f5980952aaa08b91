meta:
  id: rle_16
  title: Neversoft RLE file
  file-extension: rle
  endian: le
doc: |
  Runs and literals of halfwords, usually of a BMR picture. Bit 15 of a count marks a run, and the count 0 ends the
  stream.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: compression
  games: [Apocalypse, Spider-Man, Spider-Man 2]
  evidence: spec
  members:
    body: stream
    codec:
      use: rle16
      size: len_unpacked
      with: {counts: flagged}
seq:
  - {id: signature, contents: _RLE_16_}
  - {id: len_unpacked, type: u4}
  - {id: stream, size-eos: true}
