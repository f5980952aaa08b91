meta:
  id: vcd_info
  title: Video CD INFO file
  file-extension: [vcd, svd]
  endian: be
  bit-endian: le
  encoding: ISO-8859-1
  imports: [/shared/cd_time, shared/vcd_content]
doc: Names the disc and its album, and says whether it has playback control.
doc-ref: https://psx-spx.consoledev.net/cdromvideocdsvcd/
-psx:
  family: vcd
  evidence: tool
  detect:
    magic: {any-of: [VIDEO_CD, SUPERVCD, 'HQ-VCD  ']}
    names: [INFO.VCD, INFO.SVD]
seq:
  - {id: signature, type: str, size: 8}
  - {id: version, type: u1}
  - {id: profile, type: u1, doc: 1 for VCD 1.1 and HQ-VCD.}
  - {id: album, type: str, size: 16, pad-right: 0x20}
  - {id: discs_in_album, type: u2}
  - {id: disc_number, type: u2}
  - {id: is_pal, type: b1, repeat: expr, repeat-expr: 104, doc: For each of up to 98 MPEG tracks.}
  - {id: reserved_flag, type: b1}
  - {id: restriction, type: b2, doc: An age category.}
  - {id: has_special_pictures, type: b1}
  - {id: has_closed_captions, type: b1}
  - {id: next_disc_skips_list, type: b1, doc: The album's next disc starts at list 2.}
  - {id: next_disc_skips_track, type: b1, doc: Without playback control it starts at track 3.}
  - {id: has_extended_control, type: b1, doc: There are PSD_X and LOT_X files.}
  - {id: len_psd, type: u4, doc: 0 without playback control.}
  - {id: first_segment, type: cd_time}
  - {id: offset_multiplier, type: u1, doc: Always 8.}
  - {id: num_lists, type: u2}
  - {id: num_segments, type: u2}
  - {id: segments, type: vcd_content, repeat: expr, repeat-expr: 'num_segments < 1980 ? num_segments : 1980'}
  - {id: unused_segments, size: 1980 - segments.size}
  - {id: playing_times, type: u2, repeat: expr, repeat-expr: 5, doc: In seconds.}
  - {id: reserved, size: 2}
