meta:
  id: cdt
  title: CD-Text file
  file-extension: cdt
  endian: be
  imports: [shared/cd_text_pack]
doc: The packs from a disc's lead-in, which a cue sheet names with CDTEXTFILE. One zero byte may follow them.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: disc
  evidence: tool
  detect:
    require: >-
      _io.size >= 36 and _io.size % 18 <= 1 and first_kind >> 4 == 8
      and packs.all(_.sequence == _index or _.block > 0) and packs.all(_.kind.to_i >> 4 == 8)
seq:
  - {id: packs, type: cd_text_pack, repeat: expr, repeat-expr: _io.size / 18}
  - {id: end, size-eos: true}
instances:
  first_kind: {pos: 0, type: u1}
