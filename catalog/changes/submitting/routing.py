"""Which reviewers a submission goes to. The queue, its count and the mail all ask here."""

from django.db.models import Exists, F, OuterRef, Q, QuerySet

from catalog.accounts.models import Role, User
from catalog.records.models import ChangeSet, PendingHeading


def reviewers() -> QuerySet[User]:
    return User.objects.filter(is_active=True).exclude(role=Role.CATALOGUER).order_by("username")


def deciders(change_set: ChangeSet) -> QuerySet[User]:
    """Those who may decide it: neither its author, nor the reviewer who corrected it."""
    return reviewers().exclude(pk__in=filter(None, [change_set.author_id, change_set.corrector_id]))


def is_assigned() -> Q:
    """An assignment lapses while its reviewer cannot decide, as after a deactivation."""
    own_work = Q(assignee=F("author")) | Q(corrector__isnull=False, assignee=F("corrector"))
    return Q(assignee__in=reviewers()) & ~own_work


def assignee_of(change_set: ChangeSet) -> User | None:
    return deciders(change_set).filter(pk=change_set.assignee_id).first() if change_set.assignee_id else None


def routed_to(user: User) -> Q:
    """The sets that are assigned to this reviewer, and those that are assigned to nobody and fit.

    Everything fits a reviewer who has no speciality. What fits no specialist goes to all.
    """
    fits = Q()
    if user.has_speciality:
        taken = Q(pk=0)
        for each in reviewers():
            if each.has_speciality:
                taken |= _fits(each) & ~Q(author=each) & ~Q(corrector=each)
        fits = _fits(user) | ~taken
    return Q(assignee=user) | (~is_assigned() & fits)


def recipients(change_set: ChangeSet) -> list[User]:
    """The reviewers in whose queue it is."""
    sets = ChangeSet.objects.filter(pk=change_set.pk)
    return [each for each in deciders(change_set) if sets.filter(routed_to(each)).exists()]


def _fits(user: User) -> Q:
    """One heading of the set has one of the reviewer's languages, one of the vocabularies and one of the kinds."""
    languages, vocabularies = Q(), Q()
    for language in user.review_languages:
        languages |= Q(vocabulary__endswith=f"/{language}")
    for source in user.review_vocabularies:
        vocabularies |= Q(vocabulary__startswith=f"{source}/")
    kinds = Q(kind__in=user.review_kinds) if user.review_kinds else Q()
    headings = PendingHeading.objects.filter(revision__change_set=OuterRef("pk"), role="heading")
    return Q(Exists(headings.filter(languages, vocabularies, kinds)))
