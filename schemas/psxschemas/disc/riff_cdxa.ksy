meta:
  id: riff_cdxa
  title: RIFF CDXA sector file
  endian: le
  encoding: ASCII
doc: |
  What Windows makes of a file with Form 2 sectors: a header, then raw sectors. It is opened as what it holds.
  Some discs have such files by mistake, and Sonic Wings Special has two in one, joined end to end.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: disc
  games: [Ace Combat 3, Colony Wars Vengeance, Sonic Wings Special]
  evidence: spec
  detect:
    require: riff == "RIFF" and form == "CDXAfmt "
  disc:
    data: joined_ranges(parts.map(_.ofs_sectors), parts.map(_.len_sectors))
    sector-size: 2352
seq:
  - {id: riff, type: str, size: 4}
  - {id: len_riff, type: u4}
  - {id: form, type: str, size: 8}
instances:
  parts:
    pos: 0
    type: part
    repeat: until
    repeat-until: not _.has_next
types:
  part:
    seq:
      - {id: riff, contents: RIFF}
      - {id: len_riff, type: u4}
      - {id: signature, contents: 'CDXAfmt '}
      - {id: len_format, type: u4}
      - {id: format, type: attributes, size: len_format}
      - {id: data_id, contents: data}
      - {id: len_data, type: u4, doc: Often wrong or zero in a file that was cut or repaired.}
      - {id: position, type: mark(_io.pos)}
      - {id: sectors, size: len_sectors}
    instances:
      ofs_sectors: {value: position.offset}
      next_id:
        pos: ofs_sectors + len_data
        type: u4be
        if: ofs_sectors + len_data + 44 <= _io.size
      has_next: {value: ofs_sectors + len_data + 44 <= _io.size and next_id == 0x52494646}
      len_sectors:
        value: >-
          has_next or len_data <= _io.size - ofs_sectors and _io.size - ofs_sectors - len_data < 2352
          ? len_data : _io.size - ofs_sectors
  mark:
    params:
      - {id: offset, type: u8}
  attributes:
    doc: A copy of the XA attributes in the file's directory record.
    seq:
      - {id: group, type: u2be}
      - {id: user, type: u2be}
      - {id: flags, type: u2be}
      - {id: xa, size: 2}
      - {id: file_number, type: u1}
      - {id: reserved, size-eos: true}
