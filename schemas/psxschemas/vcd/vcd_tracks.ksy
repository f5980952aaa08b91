meta:
  id: vcd_tracks
  title: Super Video CD track list
  endian: be
  imports: [/shared/cd_time, shared/vcd_content]
doc: The length and content of each MPEG track.
doc-ref: https://psx-spx.consoledev.net/cdromvideocdsvcd/
-psx:
  family: vcd
  evidence: tool
  detect:
    require: >-
      _io.size != 11 + 5 * num_tracks and zero(rest)
      and contents.all(not _.is_continuation and (_.video.to_i == 0 or (_.video.to_i & 3) == 3))
      and contents.any(_.video.to_i != 0)
    refines: [vcd_tracks_vcd30]
seq:
  - {id: signature, contents: TRACKSVD}
  - {id: version, type: u1}
  - {id: reserved, type: u1}
  - {id: num_tracks, type: u1}
  - {id: playing_times, type: cd_time, repeat: expr, repeat-expr: num_tracks}
  - {id: contents, type: vcd_content, repeat: expr, repeat-expr: num_tracks}
  - {id: rest, size-eos: true}
