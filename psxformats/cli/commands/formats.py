import click

from psxformats.cli.console import print_json, print_table
from psxformats.cli.flags import JSON, with_engine
from psxformats.engine import Engine

_KEYS = ("id", "family", "title", "depth", "evidence", "games", "covers")


@click.command()
@click.argument("words", metavar="[WORD]...", nargs=-1)
@JSON
@with_engine("read")
def command(engine: Engine, words: tuple[str, ...], as_json: bool) -> None:
    """Lists the formats that can be read.

    With WORDs, only those whose id, family, title or games hold each of them.

    Example: psxformats formats final fantasy
    """
    listings = sorted(engine.catalogue.listings.values(), key=lambda listing: (listing.family, listing.id))
    for word in words:
        listings = [
            each
            for each in listings
            if word.casefold() in " ".join((each.id, each.family, each.title, *each.games, *each.covers)).casefold()
        ]
    if as_json:
        print_json([{key: getattr(listing, key) for key in _KEYS} for listing in listings])
    else:
        rows = [(each.id, each.family, each.depth, each.evidence, each.title) for each in listings]
        print_table([("ID", "FAMILY", "DEPTH", "EVIDENCE", "TITLE"), *rows])
