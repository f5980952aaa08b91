meta:
  id: power_spike_biz
  title: Power Spike BIZ archive
  file-extension: biz
  endian: le
  encoding: ASCII
doc: Named members, all compressed, inside GAME.HUG.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: ['Power Spike: Pro Beach Volleyball']
  evidence: spec
  members:
    each: files
    name: _.name
    offset: _.ofs_body
    size: _.len_body
    codec: {use: power_spike_lz, size: _.len_unpacked}
seq:
  - {id: signature, contents: 'BIG!'}
  - {id: num_files, type: u4}
  - {id: files, type: file, repeat: expr, repeat-expr: num_files}
types:
  file:
    seq:
      - {id: name, type: strz, size: 16}
      - {id: ofs_body, type: u4}
      - {id: len_unpacked, type: u4}
      - {id: len_body, type: u4}
