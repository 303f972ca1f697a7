"""The editor's keys and special characters. The page lists them, and its script reads the keys from that list.

No key uses Ctrl with Alt, which is AltGr on French and Canadian keyboards, or a sign that is a dead key there.
"""

import unicodedata
from dataclasses import dataclass
from functools import cache

from django.template.loader import render_to_string
from django.utils.translation import gettext as _
from django.utils.translation import pgettext

_FIELD_MENU = ("change-tag", "move-field-up", "move-field-down", "change-code", "move-up", "move-down")
_COMBINING_ACCENTS = (
    "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u0309\u030a\u030b\u030c\u0310\u0313\u0315"
    "\u031b\u031c\u0323\u0324\u0325\u0326\u0327\u0328\u032e\u0331\u0332\u0333\u0360\u0361"
)


@dataclass
class Command:
    action: str
    keys: str
    """Alternatives with a space between them, each as a browser names its keys."""
    label: str

    @property
    def key_names(self) -> list[str]:
        names = {
            "Control": "Ctrl",
            "Shift": pgettext("key", "Shift"),
            "Enter": pgettext("key", "Enter"),
            "Delete": pgettext("key", "Delete"),
            "ArrowUp": "↑",
            "ArrowDown": "↓",
        }
        return [names.get(key, key) for key in self.keys.partition(" ")[0].split("+") if key]


def command_groups() -> dict[str, list[Command]]:
    return {
        _("Record"): [
            Command("save", "Control+S", _("Save or submit")),
            Command("check", "F8", _("Check")),
            Command("repair-all", "Shift+F8", _("Apply all certain repairs")),
            Command("propose-all", "Shift+F4", _("Accept the proposed codes and dates")),
            Command("undo", "Control+Z", pgettext("command", "Undo")),
            Command("redo", "Control+Shift+Z Control+Y", _("Redo")),
            Command("switch-view", "F2", _("Switch between the form and MARC text")),
            Command("copy", "Shift+F2", _("Copy the record as text")),
            Command("control-data", "Shift+F3", _("Open or close the control data")),
            Command("name-template", "", _("Save as a template…")),
        ],
        _("Fields and subfields"): [
            Command("new-field", "Control+Enter", _("New field, by tag or name")),
            Command("repeat-field", "Shift+Enter", _("Repeat the field")),
            Command("new-subfield", "Control+D", _("New subfield, then type its code")),
            Command("change-tag", "Control+Shift+Enter", _("Change the tag")),
            Command("change-code", "Control+Shift+D", _("Change the subfield code")),
            Command("remove-subfield", "Alt+Delete", _("Remove the subfield")),
            Command("remove-field", "Alt+Shift+Delete", _("Remove the field")),
            Command("move-up", "Alt+ArrowUp", _("Move the subfield left")),
            Command("move-down", "Alt+ArrowDown", _("Move the subfield right")),
            Command("move-field-up", "Alt+Shift+ArrowUp", _("Move the field up")),
            Command("move-field-down", "Alt+Shift+ArrowDown", _("Move the field down")),
            Command("parallel", "Shift+F9", _("Add a parallel 880")),
        ],
        _("Help"): [
            Command("look-up", "F3", _("Look up a heading or a code")),
            Command("side-panel", "F4", _("Go to the side panel, and back")),
            Command("characters", "F9", _("Special characters")),
            Command("help", "F1", _("Go to the field’s help, and back")),
            Command("keys", "? Shift+F1", _("List the keys (Shift+F1 while typing)")),
        ],
    }


def character_groups() -> dict[str, list[tuple[str, str]]]:
    """Each character with what its button shows."""
    visible = {
        _("French letters and signs"): "àâæçéèêëîïôœùûüÿÀÂÆÇÉÈÊËÎÏÔŒÙÛÜŸ«»’…–—",
        _("Other letters"): "áäåãíñóöøőúűßðþđłıčšžğşţāēīōūḥṣṭẓÁÄÅÑÖØÐÞĐŁİČŠŽʻʼʹʺ",
        _("Accents, typed after their letter"): _COMBINING_ACCENTS,
        _("Symbols"): "©℗®°±×·¿¡£€♭♯♮§¶†⁰¹²³₀₁₂₃αβγ",
    }
    groups = {
        name: [(one, f"◌{one}" if unicodedata.combining(one) else one) for one in characters]
        for name, characters in visible.items()
    }
    groups[_("Invisible characters")] = [
        ("\xa0", _("No-break space")),
        ("\x98", _("Start of non-sorting text")),
        ("\x9c", _("End of non-sorting text")),
        ("\u200e", _("Left-to-right mark")),
        ("\u200f", _("Right-to-left mark")),
        ("\u200c", _("Non-joiner")),
        ("\u200d", _("Joiner")),
    ]
    return groups


@cache
def dialogs(language: str) -> str:
    """Drawn once for each `language`, which must be the active one."""
    groups = command_groups()
    by_action = {command.action: command for group in groups.values() for command in group}
    menu = [by_action[action] for action in _FIELD_MENU]
    context = {"commands": groups, "field_commands": menu, "characters": character_groups()}
    return render_to_string("editor/_dialogs.html", context)
