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
    require: blocks[0].space == " " and blocks[0].digits == "00000000" and blocks.all(_.space == " " and _.sector >= 0)
    names: [VOX.SYM, DEMO.SYM]
seq:
  - {id: blocks, type: line, repeat: eos}
types:
  line:
    seq:
      - {id: prefix, contents: '0x'}
      - {id: digits, type: str, size: 8}
      - {id: space, type: str, size: 1}
      - {id: name, type: str, terminator: 0x0a}
    instances:
      sector: {value: digits.to_i(16)}
