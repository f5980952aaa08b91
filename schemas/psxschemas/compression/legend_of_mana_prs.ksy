meta:
  id: legend_of_mana_prs
  title: Legend of Mana packed file
  file-extension: [prs, pim, pat]
doc: |
  Pictures, maps and programs, in byte codes for literals, repeated patterns, ramps and copies. FFh ends the stream,
  and no size is stored.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: compression
  games: [Legend of Mana]
  evidence: spec
  detect:
    require: first_code < 0xfc
    weak: last_byte != 0xff and last_byte != 0
  members: {body: stream, codec: mana_prs}
seq:
  - {id: method, contents: [1]}
  - {id: stream, size-eos: true}
instances:
  first_code: {pos: 1, type: u1}
  last_byte: {pos: _io.size - 1, type: u1, doc: 'The end code, or padding.'}
