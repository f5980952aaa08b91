meta:
  id: klonoa_oa05
  title: Klonoa inner archive
  endian: le
doc: Up to eleven offsets, of which five are most often used.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Klonoa]
  evidence: spec
  detect:
    require: offsets[0] < 0x1000
  members: {each: offsets, if: _ != 0, offset: _}
seq:
  - {id: magic, contents: OA05}
  - {id: offsets, type: u4, repeat: expr, repeat-expr: 11, doc: Unused ones are zero.}
