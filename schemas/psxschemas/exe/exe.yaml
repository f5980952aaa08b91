meta:
  id: exe
  title: PS-X EXE executable
  file-extension: [exe, psx]
doc: A header of 800h bytes, then code and data that are loaded to one address without relocation.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: exe
  evidence: real
  detect:
    magic: PS-X EXE
    # Loaders hold the signature as a string. A true header loads into main memory or the expansion port.
    weak: >-
      len_code == 0 or len_code > 0x800000 or pc % 4 != 0 or load_address % 4 != 0
      or ((load_address & 0x1fffffff) >= 0x800000 and (load_address & 0x1f800000) != 0x1f000000)
    names: ['*.exe', '*.psx', '*.ps-exe', '????_???.??']
  length: 0x800 + code.size
  checks:
    - that: code.size == len_code or _io.size == len_code
      else: 'is cut off: {code.size} of its {len_code} bytes of code are there'
