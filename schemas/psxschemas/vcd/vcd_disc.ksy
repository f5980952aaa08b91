meta:
  id: vcd_disc
  title: Video CD and Super Video CD
  endian: be
  encoding: ISO-8859-1
  imports: [vcd_info, vcd_entries]
doc: |
  A Mode 2 disc whose control files lie at fixed sectors, so that a player needs no file system. Each track after
  the first is an MPEG stream in Form 2 sectors. The PlayStation model SCPH-5903 plays them.
doc-ref: https://psx-spx.consoledev.net/cdromvideocdsvcd/
-psx:
  family: vcd
  evidence: tool
  depth: disc
  detect:
    view: volume
    require: 'info_id == "VIDEO_CD" or info_id == "SUPERVCD" or info_id == "HQ-VCD  "'
  members:
    - {name: 'folder + "/INFO." + extension', offset: 150 * 2048, size: 2048}
    - {name: 'folder + "/ENTRIES." + extension', offset: 151 * 2048, size: 2048}
    - {name: 'folder + "/LOT." + extension', offset: 152 * 2048, size: 0x10000, if: info.len_psd > 0}
    - {name: 'folder + "/PSD." + extension', offset: 184 * 2048, size: info.len_psd, if: info.len_psd > 0}
seq:
  - {id: system_area, size: 0x8000}
  - {id: descriptor_type, type: u1}
  - {id: signature, contents: [CD001, 1, 0, CD-RTOS CD-BRIDGE]}
  - {id: system_id_padding, size: 15}
  - {id: volume_id, type: str, size: 32, pad-right: 0x20}
instances:
  application: {pos: 0x823e, type: str, size: 128, pad-right: 0x20, doc: The program for CD-i players.}
  xa_signature: {pos: 0x8400, type: str, size: 8}
  info_id: {pos: 150 * 2048, type: str, size: 8}
  info: {pos: 150 * 2048, size: 2048, type: vcd_info}
  entries: {pos: 151 * 2048, size: 2048, type: vcd_entries}
  folder: {value: 'info_id == "VIDEO_CD" ? "VCD" : "SVCD"'}
  extension: {value: 'info_id == "VIDEO_CD" ? "VCD" : "SVD"'}
