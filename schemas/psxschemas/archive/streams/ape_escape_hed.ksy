meta:
  id: ape_escape_hed
  title: Ape Escape directory
  file-extension: hed
  endian: le
  bit-endian: le
doc: |
  Three lists: for the DAT file, for the BNS file that follows it, and for streams anywhere on the disc. The streams
  are listed only when the file is opened on its disc.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Ape Escape]
  evidence: spec
  companions:
    data: '*.DAT'
    bonus: {name: '*.BNS', optional: true}
  detect:
    require: >-
      _io.size == 0x800 and data_files[0].sector == 0 and data_files[0].num_sectors > 0
      and data_files[1].sector == data_files[0].num_sectors
    names: KKIIDDZZ.HED
  members:
    - folder: '"DAT"'
      members: {each: data_files, if: _.is_used, in: data, offset: _.sector * 0x800, size: _.num_sectors * 0x800}
    - folder: '"BNS"'
      if: present(bonus)
      members:
        each: bonus_files
        if: _.is_used
        in: bonus
        offset: _.sector * 0x800 - data.size
        size: _.num_sectors * 0x800
    - folder: '"STR"'
      if: on_disc()
      members: {each: streams, if: _.is_used, in: _disc, offset: _.sector * 0x800, size: _.num_sectors * 0x800}
seq:
  - {id: data_files, type: extent, repeat: expr, repeat-expr: 0x180}
  - {id: bonus_files, type: extent, repeat: expr, repeat-expr: 0x40, doc: Their sectors count from the DAT file.}
  - {id: streams, type: extent, repeat: expr, repeat-expr: 0x40}
types:
  extent:
    seq:
      - {id: sector, type: b20}
      - {id: num_sectors, type: b12}
    instances:
      is_used: {value: sector != 0 or num_sectors != 0}
