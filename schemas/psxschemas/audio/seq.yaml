meta:
  id: seq
  title: SEQ sequence
  file-extension: seq
doc: One song, as a single MIDI track that plays the programs of a VAB. Controller 99 marks its loop.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: audio
  evidence: real
  detect:
    magic: {any-of: [pQES, SEQp]}
    require: (version == 1 or version == 0x1000000 or (version == 0 and is_ended)) and resolution > 0 and tempo > 0
    weak: not is_ended and events.size < 8
  length: ofs_end
  sequence: {resolution: resolution, tempo: tempo, beats: beats, beat-unit: beat_unit, events: events}
