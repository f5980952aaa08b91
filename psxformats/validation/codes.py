"""Every kind of finding. A code is never renamed or given another meaning, since saved reports hold it."""

from typing import NamedTuple

ERROR, QUIRK, NOTE = "error", "quirk", "note"


class Code(NamedTuple):
    severity: str
    # What it means for the user.
    meaning: str


CODES = {
    "bad_sync": Code(ERROR, "A drive cannot find these sectors. Repair restores them if their data is intact."),
    "bad_address": Code(ERROR, "A drive cannot seek to these sectors. Repair restores the addresses."),
    "bad_mode": Code(ERROR, "These sectors state the wrong mode, and are misread. Repair restores it."),
    "bad_subheader": Code(ERROR, "The two copies of a sub-header differ, and no checksum says which is right."),
    "bad_edc": Code(ERROR, "The data is damaged, or was edited. Repair corrects a few bytes in all but Form 2."),
    "bad_ecc": Code(ERROR, "The data is intact, but its parity is not. Repair rebuilds it."),
    "missing_codes": Code(ERROR, "A tool left the codes out, so nothing vouches for the data; see --rebuild-ecc."),
    "misplaced": Code(ERROR, "Sectors were dropped or doubled before here, or the sheet has a wrong gap."),
    "unreadable_sectors": Code(ERROR, "The image file is damaged here, and these sectors are lost."),
    "unreadable": Code(ERROR, "The file cannot be opened."),
    "unrecognised": Code(ERROR, "It is no known format, or too damaged to recognise."),
    "missing_file": Code(ERROR, "A part of the rip is not there."),
    "outside_folder": Code(ERROR, "The sheet names a file outside its own folder, which is never read."),
    "wrong_mode": Code(ERROR, "Other programs will misread the track. Repair writes a correct sheet."),
    "unlisted_tracks": Code(ERROR, "Other programs will not play the music. Repair writes a correct sheet."),
    "partial_sector": Code(ERROR, "The file is not a whole number of sectors, so it was cut or added to."),
    "cut_off": Code(ERROR, "The end of the rip is lost. Copy or rip it again."),
    "file_past_end": Code(ERROR, "The file system lists data that the image does not have."),
    "missing_audio": Code(ERROR, "The game's music lay in an audio track that the rip lacks."),
    "bad_checksum": Code(ERROR, "The container changed after it was made. Copy it again."),
    "no_file_system": Code(ERROR, "The first track holds no file system, so a console cannot start it."),
    "bad_file_system": Code(ERROR, "A folder is damaged, so some files cannot be found."),
    "bad_system_cnf": Code(ERROR, "The console cannot tell which program to start."),
    "bad_boot_file": Code(ERROR, "The program that the console starts is missing or damaged."),
    "damaged_file": Code(ERROR, "This file cannot be read or decoded in full."),
    "dat_mismatch": Code(ERROR, "This is not the known good dump: it is damaged, patched or ripped differently."),
    "not_in_dat": Code(ERROR, "The DAT cannot vouch for it: it is another game, or a changed or damaged copy."),
    "no_form_2_edc": Code(QUIRK, "The checksum is optional in Form 2, and many discs were made without it."),
    "odd_subheader": Code(QUIRK, "It was made this way."),
    "mixed_modes": Code(QUIRK, "These sectors are intact, but of the other data mode than their track."),
    "track_edge": Code(QUIRK, "Sectors next to an audio track are often irregular, and no file uses these."),
    "odd_file": Code(QUIRK, "Something in this file is unusual, and nothing is lost by it."),
    "odd_subchannel": Code(QUIRK, "The subchannel file does not fit the image. Only LibCrypt games need it."),
    "region_mismatch": Code(QUIRK, "A few discs were made so; in others it is the mark of a patch."),
    "renamed_file": Code(NOTE, "Other programs may not find the file. Repair writes a correct sheet."),
    "no_sheet": Code(NOTE, "The places of the tracks are a reasoned guess. Repair writes them to a sheet."),
    "no_codes": Code(NOTE, "This form of file does not keep EDC and ECC, so its sectors cannot be checked."),
    "no_licence": Code(NOTE, "It is homebrew or patched. Japanese and late European consoles refuse it."),
    "not_playstation": Code(NOTE, "It is a disc for something else, so only its sectors and files were checked."),
    "libcrypt": Code(NOTE, "The game needs this subchannel data. Keep it with the image."),
}
