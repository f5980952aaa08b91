meta:
  id: pbp
  title: PSP EBOOT disc image
  file-extension: pbp
  endian: le
  imports: [shared/subchannel_q]
doc: |
  A PlayStation disc for the PSP, in Deflate blocks of 16 sectors. Those that Sony sold are encrypted.
  A table of contents that does not start with point A0h is ignored, as homebrew tools write nonsense there.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: disc
  evidence: spec
  disc:
    unreadable:
      - {if: kind == "PSTITLEIMG00", because: 'holds several discs, and that form is not described'}
      - {if: kind != "PSISOIMG0000", because: holds no PlayStation disc}
      - {if: image.is_encrypted, because: 'is encrypted, as Sony sold it'}
    data: >-
      packed_blocks("deflate", 0x9300, image.blocks.where(_.len_data > 0).map(ofs_image + 0x100000 + _.ofs_data),
      image.blocks.where(_.len_data > 0).map(_.len_data)).part(0, image.len_sectors)
    tracks:
      each: image.toc
      if: image.has_toc and _.adr == 1 and _.index > 0 and _.index < 0xa0
      mode: '(_.control & 4) == 0 ? 0 : image.toc[0].absolute.second == 0x20 ? 2 : 1'
      offset: _.absolute.sector * 2352
      pause: '_.index > 1 and _.relative.sector > 1 ? max(0, _.absolute.sector - _.relative.sector) : 0'
      control: _.control
seq:
  - {id: signature, contents: [0, PBP]}
  - {id: version, type: u4}
  - {id: ofs_param_sfo, type: u4}
  - {id: ofs_icon, type: u4}
  - {id: ofs_animated_icon, type: u4}
  - {id: ofs_overlay, type: u4}
  - {id: ofs_background, type: u4}
  - {id: ofs_music, type: u4}
  - {id: ofs_program, type: u4}
  - {id: ofs_image, type: u4}
instances:
  kind: {value: 'ofs_image + 12 <= _io.size ? stored_kind : ""'}
  stored_kind: {pos: ofs_image, type: str, size: 12, encoding: ISO-8859-1, if: ofs_image + 12 <= _io.size}
  image: {pos: ofs_image + 12, type: image, if: kind == "PSISOIMG0000"}
types:
  image:
    seq:
      - {id: len_image, type: u4}
      - {id: unknown_1, type: u4}
      - {id: reserved_1, size: 0x3ec}
      - {id: game_id, type: strz, size: 0x400, encoding: ISO-8859-1, doc: Such as _SCUS_94476.}
      - {id: toc, type: subchannel_q, repeat: expr, repeat-expr: 0x100}
      - {id: reserved_2, size: 0x20}
      - {id: unknown_2, type: u4, repeat: expr, repeat-expr: 3}
      - {id: title, type: strz, size: 0x2dd4, encoding: UTF-8}
    instances:
      encryption_mark: {pos: _root.ofs_image + 0x400, type: u4be}
      is_encrypted: {value: encryption_mark == 0x00504744, doc: 'PGD, after a zero.'}
      blocks:
        pos: _root.ofs_image + 0x4000
        type: block(_index)
        repeat: until
        repeat-until: _.len_data == 0 or _.number == 0x7dff
      has_toc: {value: 'toc[0].index == 0xa0 and toc[2].index == 0xa2'}
      lead_out: {value: 'toc[2].absolute.sector'}
      num_used_blocks: {value: 'blocks.last.len_data == 0 ? blocks.size - 1 : blocks.size'}
      len_sectors:
        value: '(has_toc and (lead_out + 15) / 16 == num_used_blocks ? lead_out : num_used_blocks * 16) * 2352'
        doc: The lead-out is often wrong. It is believed only where it falls in the last block.
  block:
    params:
      - {id: number, type: u4}
    seq:
      - {id: ofs_data, type: u4, doc: Counted from 100000h bytes into the image.}
      - {id: len_data, type: u2, doc: 9300h if it is not compressed.}
      - {id: flags, type: u2}
      - {id: sha1, size: 16, doc: 'The start of the sectors'' SHA-1, or zero.'}
      - {id: reserved, size: 8}
