meta:
  id: vcd_tracks_vcd30
  title: VCD 3.0 track list
  endian: be
  imports: [/shared/cd_time]
doc: The forerunner of the Super Video CD's list. It has the same signature, and five bytes for each track.
doc-ref: https://psx-spx.consoledev.net/cdromvideocdsvcd/
-psx:
  family: vcd
  evidence: spec
seq:
  - {id: signature, contents: TRACKSVD}
  - {id: version, type: u1}
  - {id: reserved, type: u1}
  - {id: num_tracks, type: u1}
  - {id: tracks, type: track, repeat: expr, repeat-expr: num_tracks}
types:
  track:
    seq:
      - {id: playing_time, type: cd_time, doc: Up to the end of this track.}
      - {id: overlays, type: u1}
      - {id: audio, type: u1}
