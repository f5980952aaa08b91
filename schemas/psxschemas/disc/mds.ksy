meta:
  id: mds
  title: Alcohol 120% descriptor
  file-extension: mds
  endian: le
  bit-endian: be
doc: The table of contents of the MDF file beside it. A gap is stored with the track before, or not at all.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: disc
  evidence: spec
  detect:
    require: major_version == 1
    describes: ['*.mdf']
  disc:
    tracks:
      in-each: sessions
      each: _.blocks
      if: _.is_track
      number: _.point
      mode: '(_.mode & 7) == 1 ? 0 : (_.mode & 7) == 2 ? 1 : 2'
      file: '_.num_files > 0 ? _.files[0].name : "*.mdf"'
      offset: _.ofs_sectors
      sector-size: _.sector_size
      subchannel: '_.num_subchannels > 0 ? 96 : 0'
      padding: '_.sector_size == 2328 ? 4 : 0'
      sectors: _.len_last_track
      address: _.start
      pause: 'present(_.indexes) ? _.indexes.len_index_0 : 0'
      control: _.control
seq:
  - {id: signature, contents: MEDIA DESCRIPTOR}
  - {id: major_version, type: u1}
  - {id: minor_version, type: u1}
  - {id: medium, type: u2, doc: '0 CD-ROM, 1 CD-R, 2 CD-RW, 10h DVD-ROM, 12h DVD-R.'}
  - {id: num_sessions, type: u2}
  - {id: unknown, size: 4}
  - {id: len_bca, type: u2, doc: Only for a DVD.}
  - {id: reserved_1, size: 8}
  - {id: ofs_bca, type: u4}
  - {id: reserved_2, size: 0x18}
  - {id: ofs_disc_structures, type: u4, doc: Only for a DVD.}
  - {id: reserved_3, size: 12}
  - {id: ofs_sessions, type: u4}
  - {id: ofs_read_errors, type: u4}
instances:
  sessions: {pos: ofs_sessions, type: session, repeat: expr, repeat-expr: num_sessions}
  read_errors: {pos: ofs_read_errors, type: read_errors, if: ofs_read_errors != 0}
types:
  session:
    seq:
      - {id: start, type: s4}
      - {id: end, type: s4}
      - {id: number, type: u2}
      - {id: num_blocks, type: u1}
      - {id: num_lead_in_blocks, type: u1}
      - {id: first_track, type: u2}
      - {id: last_track, type: u2}
      - {id: reserved, size: 4}
      - {id: ofs_blocks, type: u4}
    instances:
      blocks: {pos: ofs_blocks, type: block, repeat: expr, repeat-expr: num_blocks}
  block:
    seq:
      - {id: mode, type: u1, doc: 'The low bits are 1 for audio, 2 for Mode 1, and 3 to 5 for kinds of Mode 2.'}
      - {id: num_subchannels, type: u1, doc: With 8 each sector has 96 more bytes.}
      - {id: adr, type: b4}
      - {id: control, type: b4}
      - {id: lead_in_track, type: u1}
      - {id: point, type: u1, doc: 'The track, or A0h and up for facts about the disc.'}
      - {id: reserved_1, size: 4}
      - {id: minute, type: u1}
      - {id: second, type: u1}
      - {id: frame, type: u1}
      - {id: ofs_indexes, type: u4}
      - {id: sector_size, type: u2}
      - {id: unknown, type: u1}
      - {id: reserved_2, size: 0x11}
      - {id: start, type: u4, doc: The sector of index 1.}
      - {id: ofs_sectors, type: u8, doc: Where index 1 starts in the MDF file.}
      - {id: num_files, type: u4}
      - {id: ofs_files, type: u4}
      - {id: reserved_3, size: 0x18}
    instances:
      is_track: {value: point > 0 and point < 100}
      indexes: {pos: ofs_indexes, type: indexes, if: is_track and _root.medium < 0x10}
      files: {pos: ofs_files, type: file, repeat: expr, repeat-expr: num_files}
      len_last_track: {value: indexes.len_index_1, if: point == _parent.last_track and _root.medium < 0x10}
  indexes:
    seq:
      - {id: len_index_0, type: u4}
      - {id: len_index_1, type: u4}
  file:
    seq:
      - {id: ofs_name, type: u4}
      - {id: is_wide, type: u1}
      - {id: reserved, size: 11}
    instances:
      narrow_name: {pos: ofs_name, type: strz, encoding: ISO-8859-1, if: is_wide == 0}
      wide_name: {pos: ofs_name, type: strz, encoding: UTF-16LE, if: is_wide != 0}
      name:
        value: 'is_wide == 0 ? narrow_name : wide_name'
        doc: Mostly `*.mdf`, for the descriptor's own name.
  read_errors:
    seq:
      - {id: unknown_1, type: u4}
      - {id: ofs_rest, type: u4}
      - {id: unknown_2, type: u4, repeat: expr, repeat-expr: 3}
      - {id: num_sectors, type: u4}
      - {id: sectors, type: u4, repeat: expr, repeat-expr: num_sectors}
