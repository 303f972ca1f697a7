"""The settings of docs/integrators/koha.md, given to Koha's Perl libraries in the way that it calls them."""

import os
import re
import subprocess
from pathlib import Path

import pytest

from catalog.changes.actions import publish_changes
from catalog.changes.change import deletion
from catalog.protocols.oai import harvest
from catalog.records.models import Record
from tests.support.records import authority, change_to

GUIDE = (Path(__file__).parents[3] / "docs/integrators/koha.md").read_text()
SETTINGS = dict(re.findall(r"^\| ([^|]+) \| `([^`]+)`", GUIDE, re.MULTILINE))
HEADINGS = [f"Poésie {n}" for n in range(7)]
PRELUDE = "use strict; use MARC::Record; use MARC::File::XML; binmode STDOUT, ':utf8';"
HARVEST = """
use XML::LibXSLT;
my ($address, $set, $prefix, $xslt) = @ARGV;
my $sheet = XML::LibXSLT->new->parse_stylesheet(XML::LibXML->load_xml(string => $xslt));
my $source = HTTP::OAI::Harvester->new(repository => HTTP::OAI::Identify->new(baseURL => $address, version => '2.0'));
my $list = $source->ListRecords(metadataPrefix => $prefix, set => $set, from => '');
die $list->message if $list->is_error;
while (my $item = $list->next) {
    if ($item->status) { print $item->status, "\\n"; next }
    my $xml = $sheet->output_as_chars($sheet->transform(XML::LibXML->load_xml(string => $item->metadata->dom)));
    print MARC::Record->new_from_xml($xml, 'UTF-8')->subfield(150, 'a'), "\\n";
}
"""
SEARCH = """
my ($address, $written, $query) = @ARGV;
my $options = ZOOM::Options->new;
$options->option(split /=/, $_, 2) for split /,/, "async=1,elementSetName=F,preferredRecordSyntax=USMARC,$written";
my $connection = ZOOM::Connection->create($options);
$connection->connect($address);
my $found = $connection->search(ZOOM::Query::CQL->new($query));
while (ZOOM::event([$connection])) { last if $connection->last_event == ZOOM::Event::ZEND }
$connection->check;
print MARC::Record->new_from_xml($found->record($_)->raw, 'UTF-8')->subfield(150, 'a'), "\\n" for 0 .. $found->size - 1;
"""


@pytest.fixture
def perl(live_server, admin, program):
    publish_changes([change_to(authority(f"150 ## $a{heading}")) for heading in HEADINGS], user=admin)

    def run(module, script, *arguments):
        command = [program("perl"), f"-M{module}", "-e", PRELUDE + script, *arguments]
        result = subprocess.run(command, capture_output=True, encoding="utf-8", timeout=60)
        if "Can't locate" in result.stderr and "@INC" in result.stderr and not os.environ.get("CI"):
            pytest.skip("Koha's Perl libraries are not installed")
        assert result.returncode == 0, result.stderr
        return result.stdout.splitlines()

    return run


def test_a_harvest_of_several_pages_arrives_whole(perl, live_server, admin, token, monkeypatch):
    monkeypatch.setattr(harvest, "PAGE_SIZE", 3)
    publish_changes([deletion(Record.objects.get(heading=HEADINGS[0]).current)], user=admin)
    address = SETTINGS["Endpoint"].replace("https", "http").replace("TOKEN", token)
    address = address.replace("autorites.example.org", live_server.url.removeprefix("http://"))
    stylesheet = GUIDE.split("```xml\n")[1].partition("```")[0]
    harvested = perl("HTTP::OAI", HARVEST, address, SETTINGS["Set"], SETTINGS["Data format"], stylesheet)
    assert harvested == [*HEADINGS[1:], "deleted"]


def test_a_search_finds_records(perl, live_server, token):
    options = SETTINGS["Additional SRU options"].replace("TOKEN", token)
    index = SETTINGS["SRU search fields mapping"].removeprefix("srchany=")
    assert perl("ZOOM", SEARCH, f"{live_server.url}/{SETTINGS['Database']}", options, f'{index}="poésie"') == HEADINGS
