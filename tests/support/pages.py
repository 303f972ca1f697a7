"""Read a page as a browser would, for tests that post real forms without one."""

from urllib.parse import urlencode

from lxml import html


def parse(response):
    return html.document_fromstring(response.content.decode())


def text_of(element):
    return " ".join(element.text_content().split())


def form_values(page, form_id="record-form"):
    """What a browser would send for the form, in page order."""
    values = {}
    for control in page.get_element_by_id(form_id).xpath(".//*[self::input or self::textarea or self::select][@name]"):
        if control.tag == "select":
            options = control.xpath(".//option[@selected]") or control.xpath(".//option")
            values[control.name] = options[0].get("value")
        elif control.tag == "textarea":
            values[control.name] = control.text or ""
        elif control.type not in ("checkbox", "radio") or control.checked:
            values[control.name] = control.get("value", "on" if control.type == "checkbox" else "")
    return values


def name_of(page, tag, code):
    """The name of the input of a field's first subfield with this code."""
    return page.xpath(f"//fieldset[@data-tag='{tag}']//*[@data-code='{code}']/@name")[0]


def post(client, url, values, **options):
    return client.post(url, urlencode(values), content_type="application/x-www-form-urlencoded", **options)


def confirmation(response):
    """What the button sends that confirms a change of the profile."""
    return {"confirmed": parse(response).xpath("//button[@name='confirmed']/@value")[0]}
