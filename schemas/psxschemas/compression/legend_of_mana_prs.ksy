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
    # BIN is so common a name that such a file must also end with the end code, and not with a filling of FFh.
    require: first_code < 0xfc and (not _name.upper.ends_with('.BIN') or last_byte == 0xff and byte_before != 0xff)
    names: ['*.PRS', '*.PIM', '*.PAT', '*.BIN']
    weak: last_byte != 0xff and last_byte != 0
  members: {body: stream, codec: mana_prs}
seq:
  - {id: method, contents: [1]}
  - {id: stream, size-eos: true}
instances:
  first_code: {pos: 1, type: u1}
  last_byte: {pos: _io.size - 1, type: u1, doc: 'The end code, or padding.'}
  byte_before: {pos: _io.size - 2, type: u1}
