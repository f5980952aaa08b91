meta:
  id: mz_exe
  title: DOS or Windows executable
  file-extension: [exe, dll]
  endian: le
doc: A program for a PC, such as a tool that was left on the disc. The console cannot run it.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: exe
  evidence: spec
  depth: identify
  detect:
    require: >-
      len_last_page <= 512 and num_pages > 0 and num_header_paragraphs >= 2
      and num_header_paragraphs * 16 <= _io.size and num_header_paragraphs <= num_pages * 32
seq:
  - {id: signature, contents: MZ}
  - {id: len_last_page, type: u2}
  - {id: num_pages, type: u2, doc: Of 512 bytes.}
  - {id: num_relocations, type: u2}
  - {id: num_header_paragraphs, type: u2, doc: Of 16 bytes.}
  - {id: data, size-eos: true}
