meta:
  id: vcd_avseq
  title: MPEG program stream
  file-extension: [mpg, mpeg]
  endian: be
  bit-endian: be
doc: |
  A Video CD's track or segment, with one pack in each Form 2 sector, or an ordinary `.mpg` file. Packs hold
  packets of the video and audio streams. The fields are the first pack's headers. A Super Video CD uses MPEG-2.
doc-ref: https://psx-spx.consoledev.net/cdromvideocdsvcd/
-psx:
  family: vcd
  evidence: tool
  detect:
    view: sectors
    require: start_code == 0x1ba and (version >> 4 == 2 or version >> 6 == 1)
  multiplex:
    - {first: 0xe0, last: 0xef, name: video, extension: 'is_mpeg_2 ? "m2v" : "m1v"'}
    - {first: 0xc0, last: 0xdf, name: audio, extension: '"mp2"'}
    - {first: 0xbd, last: 0xbd, name: private, extension: '"bin"'}
seq:
  - {id: start_code, type: u4}
  - {id: pack, type: pack, if: not is_mpeg_2}
  - {id: pack_2, type: pack_2, if: is_mpeg_2}
  - {id: first_packet, type: packet}
instances:
  version: {pos: 4, type: u1}
  is_mpeg_2: {value: version >> 6 == 1}
types:
  time_stamp:
    doc: 33 bits at 90 kHz, after a prefix of four bits.
    seq:
      - {id: prefix, type: b4}
      - {id: high, type: b3}
      - {id: marker_1, type: b1}
      - {id: middle, type: b15}
      - {id: marker_2, type: b1}
      - {id: low, type: b15}
      - {id: marker_3, type: b1}
    instances:
      ticks: {value: high * 0x40000000 + middle * 0x8000 + low}
  pack:
    seq:
      - {id: clock, type: time_stamp}
      - {id: marker_1, type: b1}
      - {id: rate, type: b22, doc: In units of 400 bits a second.}
      - {id: marker_2, type: b1}
  pack_2:
    seq:
      - {id: clock, size: 6}
      - {id: rate, type: b22}
      - {id: reserved, type: b7}
      - {id: len_stuffing, type: b3}
      - {id: stuffing, size: len_stuffing}
  packet:
    seq:
      - {id: prefix, type: b24}
      - {id: stream, type: u1, doc: 'BBh is the system header, BEh padding, C0h to DFh audio, E0h to EFh video.'}
      - {id: len_body, type: u2}
      - {id: system, type: system_header, size: len_body, if: stream == 0xbb}
      - {id: header, type: packet_header, if: not _root.is_mpeg_2 and (stream == 0xbd or stream >= 0xc0)}
      - {id: next, type: packet, if: stream == 0xbb}
  system_header:
    seq:
      - {id: marker_1, type: b1}
      - {id: rate_bound, type: b22}
      - {id: marker_2, type: b1}
      - {id: audio_bound, type: b6}
      - {id: has_fixed_rate, type: b1}
      - {id: is_constrained, type: b1}
      - {id: is_audio_locked, type: b1}
      - {id: is_video_locked, type: b1}
      - {id: marker_3, type: b1}
      - {id: video_bound, type: b5}
      - {id: reserved, type: u1}
      - {id: streams, type: stream_bound, repeat: eos}
  stream_bound:
    seq:
      - {id: stream, type: u1}
      - {id: buffer, type: buffer}
  buffer:
    seq:
      - {id: prefix, type: b2}
      - {id: is_in_kilobytes, type: b1, doc: Otherwise in units of 128 bytes.}
      - {id: size, type: b13}
  packet_header:
    seq:
      - {id: parts, type: header_part(_io.pos), repeat: until, repeat-until: _.first >> 6 == 0 or _.first >> 6 == 2}
  header_part:
    params:
      - {id: start, type: u4}
    seq:
      - {id: buffer, type: buffer, if: first >> 6 == 1}
      - {id: presentation, type: time_stamp, if: first >> 5 == 1}
      - {id: decoding, type: time_stamp, if: first >> 4 == 3}
      - {id: filler, type: u1, if: first >> 6 != 1 and first >> 5 != 1, doc: 'FFh, or 0Fh for no time stamps.'}
    instances:
      first: {pos: start, type: u1}
