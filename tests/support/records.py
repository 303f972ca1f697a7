"""Records for tests, written in line notation."""

from dataclasses import replace
from textwrap import dedent

from lxml.etree import tostring

from catalog.changes.actions import publish_changes, save_changes
from catalog.changes.change import Change, Choices
from catalog.records.models import Record
from catalog.site.profile import replace_profile
from fieldspecs.files.encodings.declarations import declaring_unicode
from fieldspecs.files.marcxml import to_element
from fieldspecs.notation import parse_field, parse_record

PASSWORD = "a long test phrase"
AUTHORITY = "marc21-authority"


def authority(*lines):
    """A valid MARC 21 authority record around the given fields, which are put in tag order."""
    lines = [line for text in lines for line in dedent(text).split("\n") if line]
    traced = "a" if any(line[0] in "45" for line in lines) else "n"
    personal = "a" if any(line.startswith(("100 0", "100 1")) for line in lines) else "n"
    usual = [f"008 260101nn#anznnbabn###########{traced}#a{personal}a#####d", "040 ## $aCaQMBN$bfre$cCaQMBN"]
    lines += [line for line in usual if not any(given[:3] == line[:3] for given in lines)]
    return parse_record("\n".join(["LDR 00000nz##a2200000n##4500", *sorted(lines, key=lambda line: line[:3])]))


def publish(user, marc, *, replacing=None, format=AUTHORITY):
    """Publish a record, or a new version of `replacing`, whatever the review policy, and return it as stored.

    No other record follows.
    """
    alone = replace(change_to(marc, replacing=replacing, format=format), choices=Choices(offers={"update": False}))
    change_set = publish_changes([alone], user=user)
    return Record.objects.get(pk=change_set.contents().get().record_id)


def add_line(user, record, line):
    """Publish the record as it now is, with one more field."""
    return publish(user, Record.objects.get(pk=record.pk).current.marc.with_field(parse_field(line)), replacing=record)


def submit(user, marc, *, replacing=None, reason=""):
    """Submit a record, or a new version of `replacing`, for review, and return the change set."""
    return save_changes([change_to(marc, replacing=replacing)], user=user, reason=reason, submit=True)


def change_to(marc, *, replacing=None, format=AUTHORITY):
    base = Record.objects.get(pk=replacing.pk).current if replacing else None
    return Change(replacing.format if replacing else format, marc, base)


def forbid_field(tag):
    """Tighten the profile, so that each field with this tag is an error unless it has a `$6`."""
    fields = f"{{'{tag}': {{subfields: {{'6': {{required: true}}}}}}}}"
    replace_profile(f"formats: {{{AUTHORITY}: {{strict_imports: true, fields: {fields}}}}}")


def to_marcxml(record):
    return tostring(to_element(declaring_unicode(record)), encoding="unicode", pretty_print=True)
