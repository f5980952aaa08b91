meta:
  id: wav
  title: WAV sound
  file-extension: wav
  endian: le
  encoding: ISO-8859-1
doc: |
  RIFF chunks, of which `fmt ` gives the coding and `data` holds the samples. Some discs carry such files, and some
  rips keep their audio tracks in them. Integer and floating-point PCM are decoded, to 16 bits.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: audio
  evidence: tool
  detect:
    require: form == "WAVE" and chunks.any(_.id == "fmt ") and chunks.any(_.id == "data")
  length: max(8 + len_riff, chunks.last._offset + 8 + chunks.last.len_stored)
  checks:
    - that: chunks.all(_.id != "data" or _.len_stored == _.len_body or _.len_body == 0xffffffff)
      else: 'is cut off: {chunks.last.len_stored} of its {chunks.last.len_body} bytes of sound are there'
  sound:
    data: chunks.where(_.id == "data").first.body
    rate: chunks.where(_.id == "fmt ").first.format.sample_rate
    channels: chunks.where(_.id == "fmt ").first.format.num_channels
    codec:
      - {use: pcm_u8, if: 'chunks.any(_.id == "fmt " and _.format.coding == 1 and _.format.bits == 8)'}
      - {use: pcm_s16le, if: 'chunks.any(_.id == "fmt " and _.format.coding == 1 and _.format.bits == 16)'}
      - {use: pcm_s24le, if: 'chunks.any(_.id == "fmt " and _.format.coding == 1 and _.format.bits == 24)'}
      - {use: pcm_s32le, if: 'chunks.any(_.id == "fmt " and _.format.coding == 1 and _.format.bits == 32)'}
      - {use: pcm_f32le, if: 'chunks.any(_.id == "fmt " and _.format.coding == 3 and _.format.bits == 32)'}
    loop:
      if: chunks.any(_.has_loop)
      start: chunks.where(_.has_loop).first.sampler.loops.first.start
      end: chunks.where(_.has_loop).first.sampler.loops.first.end + 1
seq:
  - {id: signature, contents: RIFF}
  - {id: len_riff, type: u4, doc: Without these eight bytes. A writer that cannot seek leaves 0 or FFFFFFFFh.}
  - {id: form, type: str, size: 4}
  - id: chunks
    type: chunk
    repeat: until
    repeat-until: _io.pos + 8 > _io.size or _.id == "\0\0\0\0" or (len_riff > 36 and _io.pos >= len_riff + 8)
types:
  chunk:
    seq:
      - {id: id, type: str, size: 4}
      - {id: len_body, type: u4}
      - {id: format, type: format, size: len_stored, if: id == "fmt "}
      - {id: sampler, type: sampler, size: len_stored, if: id == "smpl" and len_stored >= 36}
      - {id: body, size: len_stored, if: id != "fmt " and (id != "smpl" or len_stored < 36)}
      - {id: padding, size: 1, if: len_stored % 2 == 1 and not _io.eof}
    instances:
      len_stored: {value: 'len_body < _io.size - _io.pos ? len_body : _io.size - _io.pos'}
      has_loop: {value: id == "smpl" and len_stored >= 60 and sampler.num_loops > 0}
  format:
    seq:
      - {id: tag, type: u2, doc: '1 is integer PCM, 3 floating point; FFFEh leaves it to `subformat`.'}
      - {id: num_channels, type: u2}
      - {id: sample_rate, type: u4}
      - {id: bytes_per_second, type: u4}
      - {id: len_frame, type: u2}
      - {id: bits, type: u2}
      - {id: len_extension, type: u2, if: tag == 0xfffe}
      - {id: valid_bits, type: u2, if: tag == 0xfffe}
      - {id: speakers, type: u4, if: tag == 0xfffe}
      - {id: subformat, type: u2, if: tag == 0xfffe, doc: The start of a GUID.}
    instances:
      coding: {value: 'tag == 0xfffe ? subformat : tag'}
  sampler:
    seq:
      - {id: manufacturer, type: u4}
      - {id: product, type: u4}
      - {id: period, type: u4, doc: Nanoseconds for each frame.}
      - {id: key, type: u4, doc: The MIDI key that plays it at its own rate.}
      - {id: key_fraction, type: u4}
      - {id: smpte_format, type: u4}
      - {id: smpte_offset, type: u4}
      - {id: num_loops, type: u4}
      - {id: len_extra, type: u4}
      - {id: loops, type: loop, repeat: expr, repeat-expr: 'num_loops * 24 <= _io.size - 36 ? num_loops : (_io.size - 36) / 24'}
  loop:
    seq:
      - {id: id, type: u4}
      - {id: direction, type: u4, doc: 0 is forward.}
      - {id: start, type: u4}
      - {id: end, type: u4, doc: The last frame that is played.}
      - {id: fraction, type: u4}
      - {id: play_count, type: u4, doc: 0 is without end.}
