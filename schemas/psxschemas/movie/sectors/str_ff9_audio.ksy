meta:
  id: str_ff9_audio
  title: Final Fantasy IX movie sound
  endian: le
  imports: [../shared/str_head, ../shared/akao_stream]
doc: Two sectors for each frame, left and then right. Those of a silent frame have no AKAO header.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: movie
  games: [Final Fantasy IX]
  evidence: spec
  detect:
    view: sectors
    require: head.status == 0x0160 and head.type == 8 and head.chunk < 2 and sound.is_signed
  clips:
    codec: spu_adpcm
    offset: 0xd0
    size: sound.len_data
    pitch: sound.pitch
    channels: 2
    side: head.chunk
    counter: head.frame
seq:
  - {id: head, type: str_head}
  - {id: has_sound, type: u1}
  - {id: unused, size: 0x4f}
  - {id: num_frames, type: u4}
  - {id: padding, size: 0x1c}
  - {id: sound, type: akao_stream}
  - {id: data, size: 0x730}
