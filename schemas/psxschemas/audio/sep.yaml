meta:
  id: sep
  title: SEP sequences
  file-extension: sep
doc: Several songs, each like a SEQ.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: audio
  evidence: real
  detect:
    magic: {any-of: [pQES, SEQp]}
    require: version == 0 and songs.size > 0 and songs[0].events.size > 0
    refines: seq
  length: ofs_end
  sequence:
    each: songs
    body: _io.part(_.ofs_start, _.ofs_end - _.ofs_start)
    resolution: _.resolution
    tempo: _.tempo
    beats: _.beats
    beat-unit: _.beat_unit
    events: _.events
