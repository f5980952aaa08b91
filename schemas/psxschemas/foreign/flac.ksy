meta:
  id: flac
  title: FLAC audio
  file-extension: flac
  endian: be
doc: Lossless sound, in which rips often keep their audio tracks. Blocks of metadata come before the frames.
doc-ref: https://www.rfc-editor.org/rfc/rfc9639
-psx:
  family: foreign
  evidence: tool
  detect: {require: first_type & 0x7f == 0}
  flac: {rate: info.sample_rate, channels: info.channels, bits: info.bits, length: info.num_samples, md5: info.md5}
seq:
  - {id: signature, contents: fLaC}
  - {id: blocks, type: block, repeat: until, repeat-until: _.is_last}
  - {id: frames, size-eos: true}
instances:
  first_type: {pos: 4, type: u1}
  info: {value: 'blocks[0].info'}
types:
  block:
    seq:
      - {id: is_last, type: b1}
      - {id: kind, type: b7, enum: kind}
      - {id: len_body, type: b24}
      - {id: info, type: stream_info, size: len_body, if: kind == kind::stream_info}
      - {id: body, size: len_body, if: kind != kind::stream_info}
  stream_info:
    seq:
      - {id: smallest_block, type: u2, doc: In samples.}
      - {id: largest_block, type: u2}
      - {id: smallest_frame, type: b24, doc: 'In bytes, or 0 if unknown.'}
      - {id: largest_frame, type: b24}
      - {id: sample_rate, type: b20}
      - {id: channels_less_1, type: b3}
      - {id: bits_less_1, type: b5}
      - {id: num_samples, type: b36, doc: 'In each channel, or 0 if unknown.'}
      - {id: md5, size: 16, doc: 'Of the samples, interleaved and little-endian.'}
    instances:
      channels: {value: channels_less_1 + 1}
      bits: {value: bits_less_1 + 1}
enums:
  kind: {0: stream_info, 1: padding, 2: application, 3: seek_table, 4: vorbis_comment, 5: cue_sheet, 6: picture}
