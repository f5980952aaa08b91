meta:
  id: iso9660
  title: ISO 9660 file system with CD-XA attributes
  endian: le
  bit-endian: le
  encoding: ISO-8859-1
doc: |
  The file system of every PlayStation disc. Numbers are stored in both byte orders; the
  big-endian copies are often wrong, and the console ignores them.
doc-ref: https://psx-spx.consoledev.net/cdromformat/
-psx:
  family: disc
  evidence: tool
  detect: {view: volume}
  members:
    each: primary.root.body.entries
    if: _.is_named
    name: text(_.body.name).before(";").without_suffix(".")
    offset: (_.body.extent + _.body.len_extended) * 2048
    size: _.body.len_data
    children: {if: _.body.is_directory, each: _.body.entries}
    continued: _.body.has_more_extents
    whole-sectors: _.body.is_audio
    format: {use: cdda, if: _.body.is_audio}
    modified: >-
      date(1900 + _.body.recorded.year, _.body.recorded.month, _.body.recorded.day,
      _.body.recorded.hour, _.body.recorded.minute, _.body.recorded.second)
seq:
  - {id: system_area, size: 0x8000}
  - {id: descriptor_type, type: u1, doc: 1 for the primary descriptor.}
  - {id: signature, contents: CD001}
  - {id: primary, type: primary_descriptor, size: 2042}
types:
  primary_descriptor:
    seq:
      - {id: version, type: u1}
      - {id: unused_1, size: 1}
      - {id: system_id, type: str, size: 32, pad-right: 0x20, doc: PLAYSTATION on a game disc.}
      - {id: volume_id, type: str, size: 32, pad-right: 0x20}
      - {id: unused_2, size: 8}
      - {id: num_sectors, type: u4}
      - {id: num_sectors_be, type: u4be}
      - {id: unused_3, size: 32}
      - {id: set_size, type: u2}
      - {id: set_size_be, type: u2be}
      - {id: sequence_number, type: u2}
      - {id: sequence_number_be, type: u2be}
      - {id: block_size, type: u2}
      - {id: block_size_be, type: u2be}
      - {id: len_path_table, type: u4}
      - {id: len_path_table_be, type: u4be}
      - {id: path_tables, type: u4, repeat: expr, repeat-expr: 2, doc: The sectors of a table and its copy.}
      - {id: path_tables_be, type: u4be, repeat: expr, repeat-expr: 2}
      - {id: root, type: slot, size: 34}
      - {id: volume_set_id, type: str, size: 128, pad-right: 0x20}
      - {id: publisher, type: str, size: 128, pad-right: 0x20}
      - {id: preparer, type: str, size: 128, pad-right: 0x20}
      - {id: application, type: str, size: 128, pad-right: 0x20}
      - {id: copyright_file, type: str, size: 37, pad-right: 0x20}
      - {id: abstract_file, type: str, size: 37, pad-right: 0x20}
      - {id: bibliography_file, type: str, size: 37, pad-right: 0x20}
      - {id: created, type: strz, size: 17, doc: 'YYYYMMDDHHMMSSFF, then the time zone.'}
      - {id: modified, type: strz, size: 17}
      - {id: expires, type: strz, size: 17}
      - {id: effective, type: strz, size: 17}
      - {id: structure_version, type: u1}
      - {id: unused_4, size: 142}
      - {id: xa_signature, type: strz, size: 8, doc: CD-XA001 on a disc with XA attributes.}
  directory:
    seq:
      - {id: slots, type: slot, repeat: eos}
  slot:
    doc: A record, or the zeros that fill a sector which the next record would not fit in.
    seq:
      - {id: len_record, type: u1}
      - {id: body, type: record, size: len_record - 1, if: len_record >= 34}
      - id: padding
        size: '_io.size - _io.pos < (2048 - _io.pos % 2048) % 2048 ? _io.size - _io.pos : (2048 - _io.pos % 2048) % 2048'
        if: len_record < 34
    instances:
      is_named:
        value: len_record >= 34 and body.len_name > 0 and (body.len_name > 1 or body.name[0] > 1)
        doc: The names 00h and 01h stand for the directory itself and its parent.
  record:
    seq:
      - {id: len_extended, type: u1, doc: Sectors of extended attributes before the data.}
      - {id: extent, type: u4, doc: The first sector.}
      - {id: extent_be, type: u4be}
      - {id: len_data, type: u4, doc: Form 2 and audio sectors count as 2048 bytes each.}
      - {id: len_data_be, type: u4be}
      - {id: recorded, type: timestamp}
      - {id: is_hidden, type: b1}
      - {id: is_directory, type: b1}
      - {id: other_flags, type: b5}
      - {id: has_more_extents, type: b1}
      - {id: unit_size, type: u1}
      - {id: interleave_gap, type: u1}
      - {id: sequence_number, type: u2}
      - {id: sequence_number_be, type: u2be}
      - {id: len_name, type: u1}
      - {id: name, size: len_name, doc: A file's ends in a version such as `;1`.}
      - {id: name_padding, size: 1, if: len_name % 2 == 0 and not _io.eof}
      - {id: xa, type: xa_attributes, if: _io.size - _io.pos >= 14}
    instances:
      is_audio:
        value: '_io.size - 32 - len_name - (len_name + 1) % 2 >= 14 and xa.signature == [0x58, 0x41] and xa.is_cdda'
        doc: A `.DA` file, which points into an audio track.
      directory:
        io: _root._io
        pos: (extent + len_extended) * 2048
        size: len_data
        type: directory
        if: is_directory
      entries: {value: directory.slots, if: is_directory}
  timestamp:
    seq:
      - {id: year, type: u1, doc: Since 1900.}
      - {id: month, type: u1}
      - {id: day, type: u1}
      - {id: hour, type: u1}
      - {id: minute, type: u1}
      - {id: second, type: u1}
      - {id: zone, type: s1, doc: In quarters of an hour east of Greenwich.}
  xa_attributes:
    meta: {bit-endian: be}
    seq:
      - {id: group, type: u2be}
      - {id: user, type: u2be}
      - {id: is_directory, type: b1}
      - {id: is_cdda, type: b1}
      - {id: is_interleaved, type: b1}
      - {id: is_form_2, type: b1}
      - {id: is_form_1, type: b1}
      - {id: permissions, type: b11}
      - {id: signature, size: 2, doc: '`XA`. Other systems keep other things here.'}
      - {id: file_number, type: u1, doc: Matches the sub-headers of an interleaved file.}
      - {id: reserved, size: 5}
