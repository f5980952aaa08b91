meta:
  id: einhander_bin
  title: Einhander directory
  file-extension: bin
  endian: le
doc: BININDEX.BIN has one sector for each of two packs, which lists its runs of sectors.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Einhander]
  evidence: spec
  companions: {pack0: BINPACK0.BIN, pack1: BINPACK1.BIN}
  detect:
    require: >-
      _io.size <= 0x1000 and _io.size >= 0xc10 and files0[0].sector < 0x10 and files0[0].num_sectors > 0
      and files1[0].sector < 0x10
    names: BININDEX.BIN
  members:
    - folder: '"BINPACK0"'
      members: {each: files0, if: _.num_sectors != 0, in: pack0, offset: _.sector * 0x800, size: _.num_sectors * 0x800}
    - folder: '"BINPACK1"'
      members: {each: files1, if: _.num_sectors != 0, in: pack1, offset: _.sector * 0x800, size: _.num_sectors * 0x800}
seq:
  - {id: files0, type: file, repeat: expr, repeat-expr: 0x104}
  - {id: unknown, size: 0x3f0}
  - {id: files1, type: file, repeat: expr, repeat-expr: 0x104}
  - {id: unknown_2, size-eos: true}
types:
  file:
    seq:
      - {id: sector, type: u2}
      - {id: num_sectors, type: u2, doc: Zero in unused entries.}
