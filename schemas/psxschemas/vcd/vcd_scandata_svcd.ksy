meta:
  id: vcd_scandata_svcd
  title: Super Video CD scan points
  endian: be
  imports: [/shared/cd_time]
doc: The sector of the nearest whole picture for every half second of each track and segment.
doc-ref: https://psx-spx.consoledev.net/cdromvideocdsvcd/
-psx:
  family: vcd
  evidence: tool
  detect: {require: version == 1}
seq:
  - {id: signature, contents: SCAN_VCD}
  - {id: version, type: u1}
  - {id: reserved, type: u1}
  - {id: num_points, type: u2}
  - {id: num_tracks, type: u2}
  - {id: num_segments, type: u2}
  - {id: playing_times, type: cd_time, repeat: expr, repeat-expr: num_tracks, doc: Up to the end of each track.}
  - {id: segments, type: u2, repeat: expr, repeat-expr: num_segments, doc: Where each one's points start.}
  - {id: ofs_track_points, type: u2, doc: 'Like the other offsets, in bytes from the list of tracks.'}
  - {id: tracks, type: track, repeat: expr, repeat-expr: num_tracks}
  - {id: points, type: cd_time, repeat: expr, repeat-expr: num_points}
types:
  track:
    seq:
      - {id: number, type: u1}
      - {id: ofs_points, type: u2}
