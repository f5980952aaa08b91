meta:
  id: cdi
  title: DiscJuggler image
  file-extension: cdi
  endian: le
  encoding: ISO-8859-1
doc: Every sector from 00:00:00 on, and then a descriptor that the last eight bytes lead to.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: disc
  evidence: spec
  detect:
    require: version >= 0x80000004 and version <= 0x80000006 and first_marker == [255, 255, 0, 0, 1, 0, 0, 0]
    refines: [bin, iso, mode2_2336]
  disc:
    lead-in: 150
    catalog: descriptor.disc.catalog
    tracks:
      in-each: descriptor.sessions
      each: _.tracks
      mode: _.mode
      sector-size: '[2048, 2336, 2352, 2368, 2448][_.read_mode]'
      sectors: _.num_sectors
      pregap: _.index_lengths[0]
      address: _.start + _.index_lengths[0] - 150
      indexes: range(_.num_indexes - 2).map(_outer.index_lengths.slice(1, _ + 2).sum(_))
      control: _.control
      isrc: _.isrc
instances:
  version: {pos: _io.size - 8, type: u4}
  entry_point: {pos: _io.size - 4, type: u4, doc: The descriptor's size in the last version; before that its offset.}
  ofs_descriptor: {value: 'version == 0x80000006 ? _io.size - entry_point : entry_point'}
  first_marker: {pos: ofs_descriptor + 16, size: 8}
  descriptor: {pos: ofs_descriptor, type: descriptor}
types:
  descriptor:
    seq:
      - {id: num_sessions, type: u1}
      - {id: sessions, type: session, repeat: expr, repeat-expr: num_sessions}
      - {id: end_of_sessions, type: session, doc: It has no tracks.}
      - {id: disc, type: disc}
  session:
    seq:
      - {id: unknown_1, size: 1}
      - {id: num_tracks, type: u1}
      - {id: unknown_2, size: 13}
      - {id: tracks, type: track, repeat: expr, repeat-expr: num_tracks}
  header:
    seq:
      - {id: marker, size: 12}
      - {id: unknown_1, size: 3}
      - {id: tracks_on_disc, type: u1}
      - {id: len_path, type: u1}
      - {id: path, type: str, size: len_path, doc: Where the image was first written.}
      - {id: unknown_2, size: 23}
      - {id: capacity, type: u4, doc: In sectors.}
      - {id: unknown_3, size: 2}
      - {id: medium, type: u2, doc: 98h for a CD and 38h for a DVD.}
  track:
    seq:
      - {id: header, type: header}
      - {id: num_indexes, type: u2}
      - {id: index_lengths, type: u4, repeat: expr, repeat-expr: num_indexes, doc: 'In sectors, from index 0 on.'}
      - {id: num_text_blocks, type: u4}
      - {id: texts, type: text, repeat: expr, repeat-expr: num_text_blocks * 18}
      - {id: unknown_1, size: 2}
      - {id: mode, type: u1, doc: 0 is audio.}
      - {id: unknown_2, size: 7}
      - {id: session, type: u4, doc: From 0.}
      - {id: number, type: u4, doc: From 0.}
      - {id: start, type: u4, doc: 'The sector of index 0, counted from 00:00:00.'}
      - {id: num_sectors, type: u4}
      - {id: unknown_3, size: 16}
      - {id: read_mode, type: u4, doc: 'Sectors have 2048, 2336, 2352, 2352 + 16 or 2352 + 96 bytes.'}
      - {id: control, type: u4}
      - {id: unknown_4, size: 1}
      - {id: num_sectors_again, type: u4}
      - {id: unknown_5, size: 4}
      - {id: isrc, type: strz, size: 12}
      - {id: has_isrc, type: u4}
      - {id: unknown_6, size: 17}
      - {id: channels, type: u4}
      - {id: bits_per_sample, type: u4}
      - {id: sample_rate, type: u4}
      - {id: unknown_7, size: 58}
      - {id: session_type, type: u1, doc: 'On a session''s last track: 0 audio, 1 CD-ROM, 2 CD-XA.'}
      - {id: unknown_8, size: 5}
      - {id: has_next, type: u1}
      - {id: unknown_9, size: 1}
      - {id: last_address, type: u4}
  text:
    seq:
      - {id: len_value, type: u1}
      - {id: value, type: str, size: len_value}
  disc:
    seq:
      - {id: header, type: header}
      - {id: num_sectors, type: u4}
      - {id: len_volume_id, type: u1}
      - {id: volume_id, type: str, size: len_volume_id}
      - {id: unknown_1, size: 9}
      - {id: catalog, type: strz, size: 13}
      - {id: has_catalog, type: u4}
      - {id: len_cd_text, type: u4}
      - {id: cd_text, size: len_cd_text}
      - {id: unknown_2, size: 8}
