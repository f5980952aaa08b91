meta:
  id: packit
  title: PackIt archive
  file-extension: pit
  endian: be
  encoding: ISO-8859-1
doc: |
  Mac files, each stored or Huffman-coded together with its header. An encrypted one hides its name, and where
  the next begins. A resource fork comes out under its file's name with `.rsrc` added.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: foreign
  evidence: tool
  detect:
    magic: {any-of: [PMag, PMa1, PMa2, PMa3, PMa4, PMa5, PMa6, PMa7]}
  checks:
    - that: >-
        unpacked.entries.all(not _.is_plain
        or checksum('crc16_xmodem', unpacked._io.part(_._offset + 4, 0x5c)) == _.file.header_crc)
      else: a header does not match its CRC
  members:
    - each: unpacked.entries.where(_.is_plain).map(_.file)
      members:
        each: '[false, true]'
        if: '_ ? _outer.len_resource > 0 : _outer.len_data > 0 or _outer.len_resource == 0'
        name: "mac_name(_outer.name.substring(0, _outer.len_name)) + (_ ? '.rsrc' : '')"
        in: _outer.forks
        offset: '_ ? _outer.len_data : 0'
        size: '_ ? _outer.len_resource : _outer.len_data'
        modified: mac_time(_outer.modified)
        unreadable:
          if: checksum('crc16_xmodem', _outer.forks) != _outer.crc
          because: its forks do not match their CRC
      folder: "''"
    - each: unpacked.entries.where(not _.is_plain and _.method != 'PEnd')
      body: _.rest
      unreadable: {because: 'is encrypted ({_.method}), which is not supported'}
seq:
  - {id: unpacked, type: unpacked, size-eos: true, process: packit_entries}
types:
  unpacked:
    seq:
      - {id: entries, type: entry, repeat: until, repeat-until: not _.is_plain}
  entry:
    seq:
      - id: method
        type: str
        size: 4
        valid: {expr: '_ == "PEnd" or _.substring(0, 3) == "PMa"'}
        doc: PMag is stored, PMa4 is Huffman-coded, and the others but PEnd are encrypted.
      - {id: file, type: file, if: is_plain}
      - {id: rest, size-eos: true, if: not is_plain}
    instances:
      is_plain: {value: method == "PMag" or method == "PMa4"}
  file:
    seq:
      - {id: len_name, type: u1}
      - {id: name, type: str, size: 63}
      - {id: file_type, type: str, size: 4}
      - {id: creator, type: str, size: 4}
      - {id: finder_flags, type: u2}
      - {id: is_locked, type: u2}
      - {id: len_data, type: u4}
      - {id: len_resource, type: u4}
      - {id: created, type: u4, doc: Seconds since 1904.}
      - {id: modified, type: u4}
      - {id: header_crc, type: u2}
      - {id: forks, size: len_data + len_resource}
      - {id: crc, type: u2}
