meta:
  id: mgs_dar
  title: Metal Gear Solid DAR chunk archive
  file-extension: [nd, rd]
  endian: le
  encoding: ASCII
doc: The `.nd` textures and `.rd` resident files of a stage. Members are named after their id and type.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Metal Gear Solid]
  evidence: spec
  detect:
    require: >-
      chunks[0].kind >= "a" and chunks[0].kind <= "z" and chunks[0].reserved == 0 and chunks[0].len_body + 8 <= _io.size
      and chunks[0].len_body > 0 and chunks[0].len_body % 4 == 0
      and chunks.all(_.kind >= "a" and _.kind <= "z" and _.reserved == 0 and _.len_body % 4 == 0 and _.len_body > 0)
  members: {each: chunks, name: 'hex(_.id, 4) + "." + _.kind', body: _.body}
seq:
  - {id: chunks, type: chunk, repeat: eos}
types:
  chunk:
    seq:
      - {id: id, type: u2, doc: A hash of its name.}
      - {id: kind, type: str, size: 1, doc: '`p` for a PCX picture. Resident files are `k`, `o`, `r`, and `s` or `a`.'}
      - {id: reserved, type: u1}
      - {id: len_body, type: u4}
      - {id: body, size: len_body}
