meta:
  id: headerless_archive
  title: Files joined with no directory
  file-extension: [die, itp, prt]
  imports: [../shared/peek]
  endian: le
doc: |
  TIM pictures and VAB banks, one after another, which are told apart by the sizes in their own headers. Each may be
  padded to a word, or to a power of two from 800h to 10000h. Other data between or after them is a member too.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Resident Evil 2, 'Blaster Master: Blasting Again', The Misadventures of Tron Bonne]
  evidence: spec
  detect:
    magic: {any-of: [[0x10, 0, 0, 0], pBAV]}
    require: files.size > 1
    refines: [tim, vab]
  members:
    - {each: files, offset: _.start, size: _.len_file}
    - each: files
      if: _.has_rest and not zero(_io.part(_.end, _.limit - _.end))
      name: '"after_" + dec(_index, 4)'
      offset: _.end
      size: _.limit - _.end
seq:
  - id: files
    type: 'file(_index == 0 ? 0 : files[_index - 1].limit)'
    repeat: until
    repeat-until: not _.is_followed
types:
  file:
    params:
      - {id: start, type: s8}
    seq:
      - {id: own, type: place(start)}
      - id: boundaries
        type: 'place(end + -end % (1 << (_index < 2 ? _index * 2 : _index + 9)))'
        repeat: until
        repeat-until: _.is_file or _index == 7
        doc: Where the next file could start.
    instances:
      len_file: {value: own.len_file}
      end: {value: start + len_file}
      is_followed: {value: own.is_file and boundaries.last.is_file}
      limit: {value: 'is_followed ? boundaries.last.start : _io.size'}
      has_rest: {value: 'limit - end >= (limit % 0x800 == 0 ? 0x800 : 4)', doc: Less is taken for padding.}
  place:
    params:
      - {id: start, type: s8}
    seq:
      - {id: tag, type: peek(start)}
      - {id: flags, type: peek(start + 4), doc: The version of a VAB.}
      - {id: len_first_block, type: peek(start + 8)}
      - {id: len_bank, type: peek(start + 12)}
      - {id: len_pixels, type: peek(ofs_pixels)}
      - {id: dimensions, type: peek(ofs_pixels + 8)}
    instances:
      ofs_pixels: {value: 'start + 8 + (flags.word & 8 != 0 ? len_first_block.word : 0)'}
      is_tim:
        value: >-
          tag.word == 0x10 and flags.word < 0x10
          and len_pixels.word == 12 + (dimensions.word & 0xffff) * (dimensions.word >> 16) * 2
      is_vab: {value: tag.word == 0x56414270 and flags.word <= 0x20 and len_bank.word >= 0xa20}
      len_file: {value: 'is_vab ? len_bank.word : ofs_pixels + len_pixels.word - start'}
      is_file: {value: (is_tim or is_vab) and start + len_file <= _io.size}
