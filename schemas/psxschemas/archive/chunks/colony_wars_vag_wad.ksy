meta:
  id: colony_wars_vag_wad
  title: Colony Wars sample archive
  endian: le
  encoding: ASCII
doc: Named members, one after another. Red Sun spends seven characters of each name on a folder, so names repeat.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Colony Wars Vengeance, Colony Wars Red Sun]
  evidence: spec
  detect:
    require: >-
      printable(chunks[0].name) and chunks[0].name.length > 2 and chunks[0].len_body > 0
      and chunks[0].len_body + 16 <= _io.size and chunks.all(printable(_.name))
    names: [VAG.WAD, VAG_WAD]
  members: {each: chunks, name: _.name, body: _.body}
seq:
  - {id: chunks, type: chunk, repeat: eos}
types:
  chunk:
    seq:
      - {id: name, type: strz, size: 12}
      - {id: len_body, type: u4}
      - {id: body, size: len_body}
