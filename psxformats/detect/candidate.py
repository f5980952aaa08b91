"""Tries one format on one file, and weighs the result."""

from __future__ import annotations

from dataclasses import dataclass

from psxformats.assets.asset import Asset
from psxformats.assets.origin import Engine, Origin
from psxformats.detect.index import Lead
from psxformats.errors import Error, at_byte, problem_from
from psxformats.readers import reader
from psxformats.readers._fit import Confidence, Fit
from psxformats.schema.cards.keys import holds, value_of
from psxformats.schema.cards.located import STRONG_SIGNATURE, signature_strength
from psxformats.schema.cards.scope import MissingCompanionError
from psxformats.schema.schema import Schema
from psxformats.sources.files import File

# Archives pad their members to a boundary with whatever was in memory.
_LONGEST_SLACK = 15


@dataclass(eq=False)
class Candidate:
    schema: Schema
    confidence: Confidence
    reason: str
    is_hinted: bool
    # None where the file is of this format, but cannot be read; `failure` then says why.
    origin: Origin | None = None
    failure: Error | None = None
    fit: Fit | None = None
    # Where data that the format does not explain begins.
    tail: int | None = None
    # Whether the file is the data of another, through which it is read.
    is_borrowed: bool = False

    @property
    def is_accepted(self) -> bool:
        return self.confidence > Confidence.GUESS or self.is_hinted

    @property
    def is_whole(self) -> bool:
        return self.origin is not None and self.tail is None

    @property
    def rank(self) -> tuple[bool, bool, bool, int, bool, bool, float]:
        is_sound = not (self.origin is None or self.origin.fault or (self.fit and self.fit.damaged))
        quality = round(self.fit.quality, 4) if self.fit else 0.0
        is_read = self.origin is not None
        return self.is_accepted, is_read, self.tail is None, self.confidence, is_sound, self.is_hinted, quality

    def asset(self) -> Asset:
        if self.origin is None:
            raise self.failure or Error("cannot be read")
        origin, card = self.origin, self.schema.card
        try:
            asset: Asset = reader(card.reader).read(card.meaning, origin) if card.reader else Asset(origin)
            for check in () if origin.fault else card.checks:
                if not holds(check.that, origin.scope):
                    origin.subject.report("check", check.else_(origin.scope), harmless=check.harmless)
        except Error as error:
            raise origin.fault or error from None
        if origin.fault:
            asset.problems.insert(0, problem_from(origin.fault))
        if self.tail is not None:
            cause = f"{origin.file.source.size - self.tail} more bytes follow its end"
            origin.subject.report("trailing_data", cause, at_byte(self.tail), harmless=True)
            asset._is_whole, asset._tail = False, self.tail
        asset._is_borrowed = self.is_borrowed
        return asset


def attempt(engine: Engine, schema: Schema, file: File, lead: Lead) -> Candidate | None:
    is_signed = signature_strength(lead.signature or b"") >= STRONG_SIGNATURE
    try:
        origin = Origin.parse(engine, schema, file)
        origin.is_signed, origin.is_hinted = is_signed, lead.is_hinted
        if origin.fault and not (is_signed or lead.is_hinted):
            return None
        return _weigh(origin, lead)
    except Error as error:
        is_marked = lead.signature is not None or bool(lead.listing.words) or isinstance(error, MissingCompanionError)
        if not (is_signed or (lead.is_hinted and is_marked)):
            return None
        confidence = Confidence.LIKELY if is_signed else Confidence.GUESS
        return Candidate(schema, confidence, f"it starts like one, but {error.cause}", lead.is_hinted, failure=error)


def _weigh(origin: Origin, lead: Lead) -> Candidate | None:
    card = origin.schema.card
    try:
        if origin.fault and (origin.subject.fields is None or card.reader is None):
            raise origin.fault
        if not holds(card.detect.require, origin.scope):
            return None
        origin.is_signed = origin.is_signed or value_of(card.detect.proof, origin.scope, False)
        judge = getattr(reader(card.reader), "fit", None) if card.reader else None
        fit: Fit | None = judge(card.meaning, origin) if judge else None
        confidence, reason = _confidence(origin, lead, fit)
        tail = find_tail(origin, fit)
    except MissingCompanionError:
        raise
    except Error as error:
        raise origin.fault or error from None
    if confidence == Confidence.NONE:
        return None
    return Candidate(origin.schema, confidence, reason, lead.is_hinted, origin, fit=fit, tail=tail)


def _confidence(origin: Origin, lead: Lead, fit: Fit | None) -> tuple[Confidence, str]:
    detect = origin.schema.card.detect
    is_marked = lead.signature is not None or bool(detect.words)
    if value_of(detect.weak, origin.scope, False):
        return min(
            Confidence.GUESS, fit.confidence if fit else Confidence.GUESS
        ), "its structure fits, but proves little"
    if origin.is_signed or detect.words:
        if origin.fault or (fit and fit.damaged):
            return Confidence.LIKELY, "it has the signature, but is damaged"
        return Confidence.CERTAIN, "its signature and structure agree"
    if origin.fault:
        return min(Confidence.GUESS, fit.confidence if fit else Confidence.GUESS), "it starts like one, but is damaged"
    if fit:
        return fit.confidence, fit.reason
    if detect.require:
        return (
            (Confidence.CERTAIN, "its signature and structure agree")
            if is_marked
            else (Confidence.LIKELY, "its structure fits")
        )
    return Confidence.GUESS, "only its name or first bytes suggest it"


def find_tail(origin: Origin, fit: Fit | None) -> int | None:
    length = None if origin.fault else value_of(origin.schema.card.length, origin.scope, fit and fit.length)
    if not isinstance(length, int):
        return None
    rest = origin.file.source.slice(length)
    return length if rest.size > _LONGEST_SLACK and not rest.slice(_LONGEST_SLACK).is_padding() else None
