meta:
  id: mgs_sym
  title: Metal Gear Solid block names
  file-extension: sym
  endian: le
  encoding: ASCII
doc: Lines of text that name the blocks of VOX.DAT or DEMO.DAT. Only some demo discs have them.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Metal Gear Solid]
  evidence: spec
  detect:
    require: >-
      opening == "0x00000000 "
      and lines.all(not _.is_used or _.block.space == " " and _.block.sector >= 0 and _._io.eof)
    names: [VOX.SYM, DEMO.SYM]
seq:
  - {id: lines, type: line, terminator: 0x0a, eos-error: false, repeat: eos}
instances:
  opening: {pos: 0, type: str, size: 11}
types:
  line:
    seq:
      - {id: block, type: block, terminator: 0x0d, eos-error: false, if: is_used}
    instances:
      initial: {pos: 0, type: u1, if: _io.size > 0}
      is_used: {value: _io.size > 0 and initial > 0x20}
  block:
    seq:
      - {id: prefix, contents: '0x'}
      - {id: digits, type: str, size: 8}
      - {id: space, type: str, size: 1}
      - {id: name, type: str, size-eos: true, pad-right: 0x20}
    instances:
      sector: {value: digits.to_i(16)}
