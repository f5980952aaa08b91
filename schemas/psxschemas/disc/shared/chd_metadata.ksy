meta:
  id: chd_metadata
  title: CHD metadata
  endian: be
  bit-endian: be
  encoding: ASCII
doc: A chain of tagged entries. A CD has one for each track, or one table of them all.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
params:
  - {id: ofs_first, type: u8}
seq:
  - id: entries
    type: 'link(_index, _index == 0 ? ofs_first : entries[_index - 1].entry.ofs_next)'
    repeat: until
    repeat-until: _.ofs_entry == 0 or _.entry.ofs_next == 0 or _.number == 999
types:
  link:
    params:
      - {id: number, type: u4}
      - {id: ofs_entry, type: u8}
    instances:
      entry: {pos: ofs_entry, type: entry, if: ofs_entry != 0}
      tag: {value: 'ofs_entry != 0 ? entry.tag : ""'}
      is_track: {value: ofs_entry != 0 and entry.is_track}
  entry:
    seq:
      - {id: tag, type: str, size: 4}
      - {id: flags, type: u1, doc: 1 if the overall SHA-1 covers it.}
      - {id: len_body, type: b24}
      - {id: ofs_next, type: u8}
      - {id: track, type: track, size: len_body, if: is_track}
      - {id: table, type: table, size: len_body, if: tag == "CHCD"}
      - {id: body, size: len_body, if: not is_track and tag != "CHCD", doc: Such as a hard disk's geometry.}
    instances:
      is_track: {value: tag == "CHTR" or tag == "CHT2" or tag == "CHGT" or tag == "CHGD"}
  item:
    seq:
      - {id: name, type: str, terminator: 0x3a}
      - {id: value, type: str, terminator: 0x20, eos-error: false}
  items:
    seq:
      - {id: number, type: item}
      - {id: kind, type: item}
      - {id: subchannel, type: item}
      - {id: frames, type: item, doc: The sectors that are stored.}
      - {id: pad, type: item, if: _parent._parent.tag == "CHGT" or _parent._parent.tag == "CHGD"}
      - {id: pregap, type: item, if: _parent.has_gaps}
      - {id: pregap_kind, type: item, if: _parent.has_gaps, doc: It starts with V if the gap is among the frames.}
      - {id: pregap_subchannel, type: item, if: _parent.has_gaps}
      - {id: postgap, type: item, if: _parent.has_gaps}
  track:
    seq:
      - {id: text, type: items, terminator: 0, eos-error: false}
    instances:
      has_gaps: {value: _parent.tag != "CHTR"}
      kind: {value: text.kind.value}
      frames: {value: text.frames.value.to_i}
      mode: {value: 'kind == "AUDIO" ? 0 : kind.substring(0, 5) == "MODE1" ? 1 : 2'}
      len_data:
        value: >-
          kind == "MODE1" or kind == "MODE1/2048" or kind == "MODE2_FORM1" or kind == "MODE2/2048" ? 2048
          : kind == "MODE2_FORM2" or kind == "MODE2/2324" ? 2324
          : kind == "MODE2" or kind == "MODE2_FORM_MIX" or kind == "MODE2/2336" ? 2336 : 2352
      len_subchannel: {value: 'text.subchannel.value == "NONE" ? 0 : 96'}
      pregap: {value: 'has_gaps ? text.pregap.value.to_i : 0'}
      is_pregap_stored: {value: 'has_gaps and text.pregap_kind.value.substring(0, 1) == "V"'}
      postgap: {value: 'has_gaps ? text.postgap.value.to_i : 0'}
  table:
    seq:
      - {id: num_tracks, type: u4}
      - {id: tracks, type: listed_track, repeat: expr, repeat-expr: num_tracks}
  listed_track:
    seq:
      - {id: kind, type: u4, doc: '0 and 1 are Mode 1, 2 to 6 Mode 2, and 7 audio.'}
      - {id: subchannel_kind, type: u4}
      - {id: len_data, type: u4}
      - {id: len_subchannel, type: u4}
      - {id: frames, type: u4}
      - {id: padding_frames, type: u4}
