meta:
  id: klonoa_idx
  title: Klonoa FILE.IDX
  file-extension: idx
  endian: le
doc: |
  A script that loads FILE.BIN: seek to a sector, then read members one after another. An end mark closes each
  folder.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: ['Klonoa: Door to Phantomile']
  evidence: spec
  companions: {data: '*.BIN'}
  members:
    each: folders
    members:
      each: _.steps
      if: _.action == action::read
      in: data
      offset: _.start
      size: _.value
seq:
  - {id: signature, contents: FAdj0500}
  - {id: addresses, type: u4, repeat: expr, repeat-expr: 12}
  - {id: reserved, type: u4}
  - {id: last_address, type: u4}
  - {id: folders, type: folder, repeat: eos}
types:
  folder:
    seq:
      - {id: opening, type: step(0)}
      - id: steps
        type: 'step(_index == 0 ? opening.end : steps[_index - 1].end)'
        repeat: until
        repeat-until: _.action == action::end or _io.eof
        if: opening.action != action::end
  step:
    params:
      - {id: start, type: s8}
    seq:
      - {id: action, type: u4, enum: action}
      - {id: value, type: u4, doc: 'The sector to seek to, or the bytes to read.'}
      - {id: address, type: u4}
      - {id: extra, type: u4, doc: 'A second address, or where a folder opens, its sectors.'}
    instances:
      end: {value: 'action == action::seek ? value * 0x800 : start + (value + 3) / 4 * 4'}
enums:
  action: {0: end, 1: seek, 2: read}
