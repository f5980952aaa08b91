meta:
  id: gt_zip
  title: Gran Turismo GT-ZIP stream
doc: |
  A code is a byte of length, then one or two of distance. The stream ends with its input, or at a size that its
  container knows. It is also the table in IKI movies. It has no header: a whole packed GT-ARC archive and
  GAMEFONT.DAT are known by how their content starts.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: compression
  games: [Gran Turismo]
  evidence: spec
  detect:
    magic: {any-of: [[0, '@(#)GT-A'], [0, 0xff, 0xff, 0, 0, 0, 0x80, 0, 0, 1, 0x17, 7]]}
  members:
    body: stream
    codec:
      use: lzss
      with: {literal-flag: 0, code: length-then-distance, distance-bias: 1}
seq:
  - {id: stream, size-eos: true}
