meta:
  id: vcd_mp2
  title: MPEG audio, layer II
  file-extension: mp2
  endian: be
  bit-endian: be
doc: Frames of 1152 samples. The fields are the first one's header.
doc-ref: https://psx-spx.consoledev.net/cdromvideocdsvcd/
-psx:
  family: vcd
  evidence: tool
  detect:
    require: >-
      sync == 0xfff and layer == 2 and bit_rate_code > 0 and bit_rate_code < 15 and rate_code < 3
      and next_start == 0xffe0 + (is_mpeg_1 ? 0x1c : 0x14) + (lacks_crc ? 1 : 0)
seq:
  - {id: sync, type: b12}
  - {id: is_mpeg_1, type: b1}
  - {id: layer, type: b2, doc: 2 stands for layer II.}
  - {id: lacks_crc, type: b1}
  - {id: bit_rate_code, type: b4}
  - {id: rate_code, type: b2}
  - {id: is_padded, type: b1}
  - {id: private_bit, type: b1}
  - {id: mode, type: b2, enum: mode}
  - {id: mode_extension, type: b2}
  - {id: has_copyright, type: b1}
  - {id: is_original, type: b1}
  - {id: emphasis, type: b2}
  - {id: crc, type: u2, if: not lacks_crc}
instances:
  sample_rate: {value: '[44100, 48000, 32000, 1][rate_code] / (is_mpeg_1 ? 1 : 2)'}
  kilobits:
    value: >-
      is_mpeg_1 ? [0, 32, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 384, 0][bit_rate_code]
      : [0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160, 0][bit_rate_code]
  len_frame: {value: '144000 * kilobits / sample_rate + (is_padded ? 1 : 0)'}
  next_start: {pos: len_frame, type: u2}
enums:
  mode: {0: stereo, 1: joint_stereo, 2: two_channels, 3: mono}
