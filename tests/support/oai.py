"""A mock OAI-PMH repository."""

from datetime import datetime, timedelta

from tests.support.records import to_marcxml


class Repository:
    """Two records a page, and a clock that moves an hour at each change and each reply."""

    def __init__(self):
        self.entries, self.calls, self.clock = {}, [], datetime(2026, 1, 1)
        self.granularity = "YYYY-MM-DDThh:mm:ssZ"
        self.prefixes = ["oai_dc", "MARC21plus-1-xml", "MARC21-xml"]
        self.faults = {}
        """By resumption token, what to do once in place of the reply. It is given that reply."""

    def put(self, record, name=None):
        """`record` may be XML, or None for a deletion."""
        identifier = f"oai:example.org:{name or record.control('001')}"
        self.entries.pop(identifier, None)
        self.entries[identifier] = (
            self._tick(),
            record if record is None or isinstance(record, str) else to_marcxml(record),
        )

    @property
    def lists(self):
        return [call for call in self.calls if call["verb"] == "ListRecords"]

    def __call__(self, path, asked):
        self.calls.append(asked)
        content = getattr(self, asked["verb"])(asked)
        reply = self.reply(content if content.startswith("<error") else f"<{asked['verb']}>{content}</{asked['verb']}>")
        return self.faults.pop(asked.get("resumptionToken"), lambda same: same)(reply)

    def reply(self, content):
        opening = '<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/">'
        return f"{opening}<responseDate>{self._tick()}</responseDate>{content}</OAI-PMH>"

    def Identify(self, asked):
        return f"<granularity>{self.granularity}</granularity>"

    def ListMetadataFormats(self, asked):
        return "".join(
            f"<metadataFormat><metadataPrefix>{name}</metadataPrefix></metadataFormat>" for name in self.prefixes
        )

    def ListSets(self, asked):
        return "<set><setSpec>authorities:genre</setSpec></set><set><setSpec>books</setSpec></set>"

    def GetRecord(self, asked):
        return (
            self._record(asked["identifier"])
            if asked["identifier"] in self.entries
            else '<error code="idDoesNotExist"/>'
        )

    def ListRecords(self, asked):
        if len(since := asked.get("from", "")) > len(self.granularity):
            return '<error code="badArgument"/>'
        names = [name for name, (time, _) in self.entries.items() if time >= asked.get("resumptionToken", since)]
        token = self.entries[names[2]][0] if names[2:] else ""
        page = "".join(map(self._record, names[:2]))
        return f"{page}<resumptionToken>{token}</resumptionToken>" if names else '<error code="noRecordsMatch"/>'

    def third_token(self):
        """That of the page which starts with the third record."""
        return list(self.entries.values())[2][0]

    def _record(self, identifier):
        time, xml = self.entries[identifier]
        header = f"<identifier>{identifier}</identifier><datestamp>{time}</datestamp></header>"
        if xml is None:
            return f'<record><header status="deleted">{header}</record>'
        return f"<record><header>{header}<metadata>{xml}</metadata></record>"

    def _tick(self):
        self.clock += timedelta(hours=1)
        return f"{self.clock:%Y-%m-%dT%H:%M:%SZ}"
