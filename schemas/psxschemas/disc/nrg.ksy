meta:
  id: nrg
  title: Nero image
  file-extension: nrg
  endian: be
  bit-endian: be
  encoding: ISO-8859-1
  imports: [/shared/cd_time, shared/cd_text_pack]
doc: |
  Sectors, and then a chain of chunks that the last bytes lead to. A disc-at-once image stores every gap, from
  00:00:00 on. A track-at-once image stores none. Newer chunks have 64-bit offsets.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: disc
  evidence: tool
  detect:
    require: (new_id == 0x4e455235 or old_id == 0x4e45524f) and ofs_chunks < _io.size - 16
    refines: [bin, iso, mode2_2336]
  disc:
    lead-in: 150
    catalog: chunks.where(_.is_at_once).map(_.body.as<disc_at_once>.catalog).slice(0, 1).join("")
    tracks:
      - in-each: chunks.where(_.is_at_once)
        each: _.body.as<disc_at_once>.tracks
        mode: _.mode.data_mode
        offset: _.ofs_pregap
        sector-size: _.sector_size
        sectors: (_.ofs_end - _.ofs_pregap) / _.sector_size
        pregap: (_.ofs_start - _.ofs_pregap) / _.sector_size
        address: _outer.points.where(_.track_number == _outer.number and _.index == 1).sum(_.sector)
        indexes: >-
          _outer.points.where(_.track_number == _outer.number and _.index > 1).map(_.sector
          - _outer._parent._parent.points.where(_.track == _outer.track and _.index == 1).sum(_.sector))
        control: _outer.points.where(_.track_number == _outer.number and _.index == 1).sum(_.control)
        isrc: _.isrc
      - in-each: chunks.where(_.is_by_track)
        each: _.body.as<track_at_once>.tracks
        mode: _.mode.data_mode
        offset: _.ofs_sectors
        sector-size: _.mode.sector_size
        sectors: _.len_sectors / _.mode.sector_size
        gap: 150
        address: _.start
instances:
  new_id: {pos: _io.size - 12, type: u4, doc: NER5.}
  old_id: {pos: _io.size - 8, type: u4, doc: NERO.}
  ofs_chunks: {pos: _io.size - 4, type: u4, doc: In the new form it is the low half of a 64-bit offset.}
  chunks:
    pos: ofs_chunks
    type: chunk(_index)
    repeat: until
    repeat-until: _.id == "END!"
types:
  chunk:
    params:
      - {id: position, type: u4}
    seq:
      - {id: id, type: str, size: 4}
      - {id: len_body, type: u4}
      - id: body
        size: len_body
        type:
          switch-on: id
          cases:
            '"CUES"': cue_sheet
            '"CUEX"': cue_sheet
            '"DAOI"': disc_at_once
            '"DAOX"': disc_at_once
            '"TINF"': track_at_once
            '"ETNF"': track_at_once
            '"ETN2"': track_at_once
            '"TOCT"': toc_type
            '"SINF"': number
            '"MTYP"': number
            '"RELO"': number
            '"CDTX"': cd_text
            '"AFNM"': names
            '"VOLM"': names
    instances:
      is_at_once: {value: id == "DAOI" or id == "DAOX"}
      is_by_track: {value: id == "TINF" or id == "ETNF" or id == "ETN2"}
      is_wide: {value: id == "CUEX" or id == "DAOX" or id == "ETN2"}
      points:
        value: _root.chunks[position - 1].body.as<cue_sheet>.points
        if: is_at_once
        doc: Each session's cue sheet comes just before its tracks.
  cue_sheet:
    seq:
      - {id: points, type: point, repeat: eos}
  point:
    seq:
      - {id: control, type: b4}
      - {id: adr, type: b4}
      - {id: track, type: u1, doc: In BCD. 0 is the lead-in and AAh the lead-out.}
      - {id: index, type: u1}
      - {id: reserved_1, size: 1}
      - {id: address, type: s4, if: _parent._parent.is_wide}
      - {id: reserved_2, size: 1, if: not _parent._parent.is_wide}
      - {id: time, type: cd_time, if: not _parent._parent.is_wide}
    instances:
      track_number: {value: track - (track >> 4) * 6}
      sector: {value: '_parent._parent.is_wide ? address : time.sector'}
  disc_at_once:
    seq:
      - {id: len_again, type: u4}
      - {id: catalog, type: strz, size: 14}
      - {id: disc_type, type: u1, doc: 20h for CD-XA.}
      - {id: unknown, type: u1}
      - {id: first_track, type: u1}
      - {id: last_track, type: u1}
      - {id: tracks, type: whole_track(first_track + _index), repeat: eos}
  whole_track:
    params:
      - {id: number, type: u4}
    seq:
      - {id: isrc, type: strz, size: 12}
      - {id: sector_size, type: u2}
      - {id: mode, type: mode}
      - {id: unknown, size: 3}
      - {id: ofs_pregap, type: {switch-on: _parent._parent.is_wide, cases: {true: u8, false: u4}}}
      - {id: ofs_start, type: {switch-on: _parent._parent.is_wide, cases: {true: u8, false: u4}}}
      - {id: ofs_end, type: {switch-on: _parent._parent.is_wide, cases: {true: u8, false: u4}}}
  track_at_once:
    seq:
      - {id: tracks, type: bare_track, repeat: eos}
  bare_track:
    seq:
      - {id: ofs_sectors, type: {switch-on: _parent._parent.is_wide, cases: {true: u8, false: u4}}}
      - {id: len_sectors, type: {switch-on: _parent._parent.is_wide, cases: {true: u8, false: u4}}}
      - {id: reserved, size: 3}
      - {id: mode, type: mode}
      - {id: start, type: u4, if: _parent._parent.id != "TINF", doc: Some writers leave the gaps out of it.}
      - {id: unknown, size: '_parent._parent.is_wide ? 8 : 4', if: _parent._parent.id != "TINF"}
  mode:
    seq:
      - {id: code, type: u1}
    instances:
      data_mode: {value: 'code == 7 or code == 0x10 ? 0 : code == 0 or code == 5 or code == 0x0f ? 1 : 2'}
      sector_size: {value: 'code < 3 ? 2048 : code == 3 ? 2336 : code < 0x0f ? 2352 : 2448'}
  toc_type:
    seq:
      - {id: disc_type, type: u1}
      - {id: reserved, size-eos: true}
  number:
    doc: A session's count of tracks, or the kind of medium.
    seq:
      - {id: value, type: u4}
  cd_text:
    seq:
      - {id: packs, type: cd_text_pack, repeat: expr, repeat-expr: _io.size / 18}
  names:
    seq:
      - {id: names, type: strz, eos-error: false, repeat: eos}
