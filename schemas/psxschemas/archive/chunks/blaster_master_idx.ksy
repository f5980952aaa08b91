meta:
  id: blaster_master_idx
  title: Blaster Master chunk index
  file-extension: idx
  endian: le
doc: The sectors at which the chunks of the DAT file start. Each member is one chunk, and an archive in turn.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: ['Blaster Master: Blasting Again']
  evidence: spec
  companions: {data: '*.DAT'}
  detect:
    require: >-
      _io.size % 0x800 == 0 and _io.size <= 0x4000 and sectors[0] == 0 and sectors[1] < 0x1000
      and sectors.all(_ < 0x8000) and sectors.max > 0 and sectors.last == 0
    names: [GRP.IDX, MAP.IDX, SEQ.IDX, VAB.IDX]
    weak: true
  members: {each: sectors, if: _ != 0 or _index == 0, in: data, offset: _ * 0x800}
seq:
  - {id: sectors, type: u2, repeat: eos, doc: 'After the first, zero is an unused slot.'}
