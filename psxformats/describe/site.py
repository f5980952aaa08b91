"""The catalogue's documentation, as a static site or as Markdown."""

from collections.abc import Callable, Iterable, Iterator

from psxformats.describe.page import Page, page_of
from psxformats.detect.catalogue import Catalogue
from psxformats.templating import render

_INDEXES: dict[str, Callable[[Page], Iterable[str]]] = {
    "family": lambda page: [page.listing.family],
    "game": lambda page: page.listing.games,
    "extension": lambda page: [f".{extension.lower()}" for extension in page.listing.extensions],
    "signature": lambda page: page.signatures,
}


def site_files(catalogue: Catalogue, markdown: bool) -> Iterator[tuple[str, str]]:
    """Each file's path and text."""
    suffix = "md" if markdown else "html"
    pages = [page_of(listing, catalogue.schema(id)) for id, listing in sorted(catalogue.listings.items())]
    yield f"index.{suffix}", render(f"site/index.{suffix}", pages=pages, indexes=_INDEXES, root="")
    for name, keys_of in _INDEXES.items():
        groups: dict[str, list[Page]] = {}
        for page in pages:
            for key in keys_of(page):
                groups.setdefault(key, []).append(page)
        ordered = sorted(groups.items(), key=lambda group: group[0].casefold())
        yield f"by-{name}.{suffix}", render(f"site/by.{suffix}", name=name, groups=ordered, indexes=_INDEXES, root="")
    for page in pages:
        text = render(f"site/format.{suffix}", page=page, known=catalogue.listings, indexes=_INDEXES, root="../")
        yield f"formats/{page.listing.id}.{suffix}", text
    if not markdown:
        yield "style.css", render("style.css")
