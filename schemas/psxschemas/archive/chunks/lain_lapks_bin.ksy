meta:
  id: lain_lapks_bin
  title: Serial Experiments Lain animation pack
  imports: [../shared/peek]
  endian: le
doc: |
  Short animations of BS pictures with masks. Each starts on a sector, and is a folder. One of them states too small
  a size, so a chunk lasts until the next is found.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Serial Experiments Lain]
  evidence: spec
  detect: {magic: lapk, names: LAPKS.BIN}
  members:
    each: chunks
    members:
      each: _.frames
      offset: _outer.ofs_data + _.ofs_body
      end: '_outer.sectors.size > 1 ? _outer.sectors.last.next.ofs_stored : _outer._offset + 8 + _outer.len_body'
seq:
  - {id: chunks, type: chunk(_io.pos), repeat: eos}
types:
  chunk:
    params:
      - {id: start, type: s8}
    seq:
      - {id: signature, contents: lapk}
      - {id: len_body, type: u4}
      - {id: num_frames, type: u4}
      - {id: frames, type: frame, repeat: expr, repeat-expr: num_frames}
      - {id: data, size: len_body - 4 - num_frames * 12}
      - {id: sectors, type: filler(_index), repeat: until, repeat-until: _io.eof or _.next.word == 0x6b70616c}
    instances:
      ofs_data: {value: start + 12 + num_frames * 12}
  frame:
    seq:
      - {id: ofs_body, type: u4, doc: From the end of this list.}
      - {id: half_width, type: u2, doc: Its low three bits may mean something else.}
      - {id: height, type: u2}
      - {id: reserved, type: u4}
  filler:
    doc: The rest of the last sector, and then any whole sectors that the size left out.
    params:
      - {id: index, type: s4}
    seq:
      - {id: body, size: 'len_wanted < _io.size - _io.pos ? len_wanted : _io.size - _io.pos'}
      - {id: next, type: peek(_io.pos)}
    instances:
      len_wanted: {value: 'index == 0 ? -_io.pos % 0x800 : 0x800'}
